hyphenation: es
quotes: ["«", "»", "“", "”"]
labels:
  contents: Índice
  abstract: Resumen
  note: Nota
  tip: Consejo
  important: Importante
  warning: Advertencia
  caution: Precaución
  to: Para
  from: De
  cc: Cc
  date: Fecha
  subject: Asunto
  figure: Figura
  table: Tabla
  equation: Ecuación
  section: Sección
  listing: Listado
  references: Referencias
  and: "y"
  no-date: s. f.
