hyphenation: fr
quotes: ["«\u00a0", "\u00a0»", "“", "”"]
labels:
  contents: Table des matières
  abstract: Résumé
  note: Remarque
  tip: Astuce
  important: Important
  warning: Avertissement
  caution: Attention
  to: À
  from: De
  cc: Cc
  date: Date
  subject: Objet
  figure: Figure
  table: Tableau
  equation: Équation
  section: Section
  listing: Listing
  references: Références
  and: et
  no-date: s. d.
