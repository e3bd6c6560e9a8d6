package pdf2md

import (
	"cmp"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

// Options are a user's choices. The zero value gives good Markdown.
type Options struct {
	// Pages selects pages, as in "1-3,7,10-". Empty means all.
	Pages string
	// PageBreaks puts <!-- page N --> where each page starts.
	PageBreaks bool
	// KeepFurniture keeps running heads, footers and page numbers.
	KeepFurniture bool
	// NoFrontMatter omits the YAML front matter.
	NoFrontMatter bool
	// FigureText keeps the text in charts and diagrams, such as axis labels.
	FigureText bool
	// NoComments omits the comments that hold figures' labels, and what looks
	// like a running head but is printed once. Their text is then lost.
	NoComments bool
	// NoMath leaves formulas as the text that they are made of, not as LaTeX.
	NoMath bool
	// Tables is how tables are written: "pipe" (or empty) for GFM tables, "html"
	// to keep merged cells, or "none" for plain lines.
	Tables string

	// OCR recognises text with an installed engine: "auto" on the pages that need
	// it, "images" also in the pictures on other pages, or "force" on all pages.
	// Empty means none, though a scan's own text layer is always used.
	OCR string
	// OCRLanguages are Tesseract's names for the languages, as in "eng+por". Empty means "eng".
	OCRLanguages string
	// OCRDPI is the resolution at which pages are drawn for OCR. Zero means 300.
	OCRDPI int
	// OCREngine is "tesseract" (or empty) or "ocrmypdf".
	OCREngine string

	// Images is what becomes of pictures and charts: "none" (or empty), "extract"
	// for links to [Result.Assets], or "embed" for data addresses.
	Images string
	// ImageDPI is the resolution at which charts are drawn. Zero means 150.
	ImageDPI int
	// AssetsDir is the folder that the links to extracted images name, relative
	// to the output. Empty means NAME_assets. [ConvertAll] chooses its own.
	AssetsDir string
	// Annotations adds readers' highlights, and their comments as footnotes.
	Annotations bool

	// To is the output's format: "markdown" (or empty), "text", "json" or "chunks".
	To string
	// ChunkSize is the most characters that a chunk's text has. Zero is no limit.
	ChunkSize int
	// ChunkBy is where chunks are cut: "heading" (or empty) or "page".
	ChunkBy string
	// Stats fills in [Result.Stats], and the Stats of each [Outcome].
	Stats bool

	// Password opens an encrypted PDF. It is the user's or the owner's.
	Password string
	// From lists, with commas, the kinds of file that [ConvertAll] takes from a
	// folder: "pdf" (or empty), "epub", "xps", "mobi", "fb2", "docx", "image" or
	// "all". A file that is named is read whatever its kind.
	From string
	// CacheDir is a folder in which results are kept and reused. Empty means no cache.
	CacheDir string

	// Timeout bounds the work on one document. Zero means five minutes, or three
	// hours with OCR and in [Draw]. It is noticed between MuPDF's steps, and not
	// within one.
	Timeout time.Duration
	// MaxSize is the most bytes that a document may have. Zero means 1 GB.
	MaxSize int64
	// MaxPages is the most pages that it may have, selected or not. Zero means 100,000.
	MaxPages int
	// MaxPixels is for each image that must be drawn. Zero means a thousand million.
	MaxPixels int64
	// MaxDecompressed is the most bytes that MuPDF may hold unpacked, for each
	// core at work. Zero means 1 GB.
	MaxDecompressed int64
	// MaxStack bounds nesting, by the bytes of stack that it takes. Zero means
	// 1 MB. Near the size of a thread's stack, it no longer prevents a crash.
	MaxStack int64
}

// Validate returns an [*Error] with the code "usage" if an option is wrong.
func (o Options) Validate() error {
	switch render.TableStyle(o.Tables) {
	case "", render.PipeTables, render.HTMLTables, render.NoTables:
	default:
		return diag.Errorf(diag.Usage, "unknown table style %q; use pipe, html or none", o.Tables)
	}
	_, fromErr := inputExtensions(o.From)
	return cmp.Or(pagerange.Validate(o.Pages), fromErr, o.validateLimits(), o.validateOutput(), o.ocr().Validate(), o.validateImages())
}

func (o Options) ocr() recognise.Options {
	return recognise.Options{Mode: recognise.Mode(o.OCR), Languages: o.OCRLanguages, DPI: o.OCRDPI, Engine: o.OCREngine}
}

// Result is one converted document.
type Result struct {
	// Output is the Markdown, or the format that [Options.To] names.
	Output []byte
	// Assets are the extracted images, for the caller to put in [Options.AssetsDir].
	Assets []Asset
	// Messages holds the warnings, and notes on what was left out.
	Messages []Message
	// Stats is nil unless [Options.Stats] asks for it.
	Stats *Stats
}

// Stats counts what a document holds.
type Stats = conversion.Stats

// Message is a warning or a note, with a stable code. See [conversion.Message].
type Message = conversion.Message

// Error is a failure with a stable code; find it with errors.As. See [conversion.Error].
type Error = conversion.Error
