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
