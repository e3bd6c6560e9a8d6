quotes: ["«", "»", "“", "”"]
labels:
  contents: المحتويات
  abstract: الملخص
  note: ملاحظة
  tip: نصيحة
  important: مهم
  warning: تحذير
  caution: تنبيه
  to: إلى
  from: من
  cc: نسخة
  date: التاريخ
  subject: الموضوع
  figure: شكل
  table: جدول
  equation: معادلة
  section: قسم
  listing: شيفرة
  references: المراجع
  and: و
  no-date: د.ت.
