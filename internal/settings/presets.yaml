# The built-in presets. A file's preset of the same name takes the place of one.
presets:
  paper:
    md2pdf: {theme: academic, number-sections: true}
    pdf2md: {page-breaks: true}
  slides:
    md2pdf: {theme: slides}
    pdf2md: {page-breaks: true, figure-text: true}
  scan:
    pdf2md: {ocr: true}
  llm:
    pdf2md: {page-breaks: true, figure-text: true, chunk-size: 2000}
