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

// The values of [Options.Engine].
const (
	// EngineAuto prints with a browser where one works, and otherwise with the built-in engine.
	EngineAuto = "auto"
	// EngineBrowser prints with a browser, and fails without one.
	EngineBrowser = "browser"
	// EngineBuiltin prints with mdbridge's own typesetter.
	EngineBuiltin = "builtin"
)
