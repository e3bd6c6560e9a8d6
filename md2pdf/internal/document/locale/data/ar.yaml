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
