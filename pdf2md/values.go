package pdf2md

// The values of [Options.To].
const (
	ToMarkdown = "markdown"
	ToText     = "text"
	ToJSON     = "json"
	ToChunks   = "chunks"
)

// The values of [Options.Tables].
const (
	TablesPipe = "pipe"
	TablesHTML = "html"
	TablesNone = "none"
)

// The values of [Options.OCR].
const (
	OCRAuto   = "auto"
	OCRImages = "images"
	OCRForce  = "force"
)

// The values of [Options.OCREngine].
const (
	OCREngineTesseract = "tesseract"
	OCREngineOCRmyPDF  = "ocrmypdf"
)

// The values of [Options.Images].
const (
	ImagesNone    = "none"
	ImagesExtract = "extract"
	ImagesEmbed   = "embed"
)

// The values of [Options.ChunkBy].
const (
	ChunkByHeading = "heading"
	ChunkByPage    = "page"
)
