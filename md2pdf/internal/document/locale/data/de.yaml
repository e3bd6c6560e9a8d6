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
  figure: Abbildung
  table: Tabelle
  equation: Gleichung
  section: Abschnitt
  listing: Listing
  references: Literatur
  and: und
  no-date: o. J.
