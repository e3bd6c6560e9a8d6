hyphenation: it
quotes: ["«", "»", "“", "”"]
labels:
  contents: Indice
  abstract: Sommario
  note: Nota
  tip: Suggerimento
  important: Importante
  warning: Avviso
  caution: Attenzione
  to: A
  from: Da
  cc: Cc
  date: Data
  subject: Oggetto
  figure: Figura
  table: Tabella
  equation: Equazione
  section: Sezione
  listing: Listato
  references: Bibliografia
  and: e
  no-date: s.d.
