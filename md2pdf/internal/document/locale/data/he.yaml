quotes: ["”", "”", "’", "’"]
labels:
  contents: תוכן העניינים
  abstract: תקציר
  note: הערה
  tip: עצה
  important: חשוב
  warning: אזהרה
  caution: זהירות
  to: אל
  from: מאת
  cc: העתק
  date: תאריך
  subject: נושא
  figure: איור
  table: טבלה
  equation: משוואה
  section: סעיף
  listing: קוד
  references: מקורות
  and: ו
  no-date: ללא תאריך
