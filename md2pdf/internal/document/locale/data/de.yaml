hyphenation: de-1996
quotes: ["„", "“", "‚", "‘"]
labels:
  contents: Inhalt
  abstract: Zusammenfassung
  note: Hinweis
  tip: Tipp
  important: Wichtig
  warning: Warnung
  caution: Vorsicht
  to: An
  from: Von
  cc: Kopie
  date: Datum
  subject: Betreff
