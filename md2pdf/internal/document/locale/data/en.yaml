# Another language's file is named by its tag, and takes from this one what it leaves out.
hyphenation: en-us # a file of patterns in the npm package hyphen
quotes: ["“", "”", "‘", "’"]
labels:
  contents: Contents
  abstract: Abstract
  note: Note
  tip: Tip
  important: Important
  warning: Warning
  caution: Caution
  to: To
  from: From
  cc: Cc
  date: Date
  subject: Subject
  figure: Figure
  table: Table
  equation: Equation
  section: Section
  listing: Listing
  references: References
  and: and
  no-date: n.d.
