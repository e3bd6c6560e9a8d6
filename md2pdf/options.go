package md2pdf

import (
	"cmp"
	"strconv"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
)

// Options are a user's choices. The zero value gives a good PDF. A choice of
// appearance that is empty or nil is left to the front matter, then to the theme.
type Options struct {
	// To is the format: "pdf", "html", "docx", "epub" or "rtf". Empty means the one
	// that the extension of Batch.Output names, else that of Defaults, else "pdf".
	To string

	// Theme is the name of a built-in theme, or the path of a CSS file.
	Theme string
	// CSS lists stylesheets that apply after the theme.
	CSS []string

	// PageSize is A4, Letter, Legal, A5, A3, or a size such as "6x9in".
	PageSize string
	// Landscape turns the sheet on its side.
	Landscape *bool
	// Margin is tight, normal, loose, or one to four CSS lengths.
	Margin string

	// TOC adds a table of contents, with TOCDepth levels.
	TOC      *bool
	TOCDepth int
	// NumberSections numbers the headings.
	NumberSections *bool
	// PageNumbers numbers the pages.
	PageNumbers *bool
	// Cover gives the title a page of its own.
	Cover *bool
	// BreakBeforeH1 starts a page at each first-level heading.
	BreakBeforeH1 *bool
	// Header and Footer are "centre", "left|right", "left|centre|right" or "none",
	// with {{title}}, {{subtitle}}, {{author}}, {{date}}, {{chapter}}, {{page}} and {{pages}}.
	Header, Footer string
	// Lang is a tag such as "pt-BR". It sets hyphenation, direction, quotation marks and labels.
	Lang string
	// Defaults gives the choices above for when neither these options nor the front
	// matter do. Its CSS applies before theirs, and its other fields are not used.
	Defaults *Options

	// Dialect is the Markdown that is read: "auto", which is every dialect that we
	// know, or "gfm", which is GitHub's alone. Empty means "auto".
	Dialect string
	// HardBreaks keeps the line ends within a paragraph.
	HardBreaks bool

	// Merge has ConvertAll join its inputs into one file.
	Merge bool

	// Root is the folder under which a document's files may be read. Empty means
	// its Git repository, else the working folder if that holds it, else its own folder.
	Root string
	// AllowRemote fetches images, stylesheets and fonts from the network.
	AllowRemote bool

	// Engine is what prints a PDF: [EngineAuto], [EngineBrowser] or [EngineBuiltin]. Empty means the first.
	Engine string
	// Browser is the name or path of a Chromium-based browser. Empty means the best one installed.
	Browser string
	// NoSandbox turns the browser's sandbox off, for containers where it cannot start.
	NoSandbox bool
	// Timeout bounds the reading of one document, and then the engine's work on it.
	// Zero means five minutes.
	Timeout time.Duration
	// MaxSize is the most bytes that [ConvertAll] reads of an input. Zero means 1 GB.
	MaxSize int64
}

func (o Options) timeout() time.Duration { return cmp.Or(o.Timeout, limit.DefaultTime) }

func (o Options) syntax() markdown.Syntax {
	return markdown.Syntax{OnlyGFM: o.Dialect == DialectGFM, HardBreaks: o.HardBreaks}
}

// choices returns the options of appearance that are set, under their names in front matter.
func (o Options) choices() map[string]string {
	choices := map[string]string{"page-size": o.PageSize, "margin": o.Margin, "header": o.Header, "footer": o.Footer}
	if o.TOCDepth != 0 {
		choices["toc-depth"] = strconv.Itoa(o.TOCDepth)
	}
	for key, value := range map[string]*bool{
		"landscape": o.Landscape, "toc": o.TOC, "number-sections": o.NumberSections,
		"page-numbers": o.PageNumbers, "cover": o.Cover, "break-before-h1": o.BreakBeforeH1,
	} {
		if value != nil {
			choices[key] = strconv.FormatBool(*value)
		}
	}
	return choices
}

// Result is one converted document.
type Result struct {
	// Output is the file, in the options' format.
	Output []byte
	// Messages holds the warnings.
	Messages []Message
}

// Message is a warning or a note, with a stable code. See [conversion.Message].
type Message = conversion.Message

// Error is a failure with a stable code; find it with errors.As. See [conversion.Error].
type Error = conversion.Error

type (
	// Batch says where results go and how a run behaves. See [conversion.Batch].
	Batch = conversion.Batch
	// Outcome is what became of one input. See [conversion.Outcome].
	Outcome = conversion.Outcome
	// Progress says how far a run is.
	Progress = conversion.Progress
	// Summary counts a run's outcomes.
	Summary = conversion.Summary
)
