hyphenation: nl
quotes: ["“", "”", "‘", "’"]
labels:
  contents: Inhoud
  abstract: Samenvatting
  note: Opmerking
  tip: Tip
  important: Belangrijk
  warning: Waarschuwing
  caution: Let op
  to: Aan
  from: Van
  cc: Cc
  date: Datum
  subject: Onderwerp
  figure: Figuur
  table: Tabel
  equation: Vergelijking
  section: Paragraaf
  listing: Listing
  references: Literatuur
  and: en
  no-date: z.d.
