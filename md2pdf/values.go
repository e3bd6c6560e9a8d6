package md2pdf

// The values of [Options.To].
const (
	ToPDF  = "pdf"
	ToHTML = "html"
	ToDOCX = "docx"
	ToEPUB = "epub"
	ToRTF  = "rtf"
)

// The values of [Options.Dialect].
const (
	DialectAuto = "auto"
	DialectGFM  = "gfm"
)

// The named values of [Options.PageSize].
const (
	PageA3     = "A3"
	PageA4     = "A4"
	PageA5     = "A5"
	PageLetter = "Letter"
	PageLegal  = "Legal"
)

// The named values of [Options.Margin].
const (
	MarginTight  = "tight"
	MarginNormal = "normal"
	MarginLoose  = "loose"
)
