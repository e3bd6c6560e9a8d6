// Package export readies a document for a writer other than the browser: it reads the
// theme, checks the images, and has a browser draw what only one can.
package export

import (
	"cmp"
	"context"
	"slices"
	"time"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
	"github.com/mdbridge/mdbridge/themes"
)

// Input is what the writer of a format works from.
type Input struct {
	printer.Job
	Reader Reader
	// Date is zero if neither the document nor SOURCE_DATE_EPOCH gives one.
	Date        time.Time
	FrontMatter source.Fields
	// Cover is the image that the front matter names, if the format has a use for it.
	Cover *picture.Picture

	// Prepare sets the rest.

	Style *computed.Style
	// Pictures has the image of each img element.
	Pictures map[*html.Node]picture.Picture
	// MathFonts names the fonts that the typeset formulas use.
	MathFonts []string
	Messages  []diag.Message

	equations int // numbered so far
}

// Reader says what the programs that open a format can show.
type Reader struct {
	// Web is a browser, which shows all, on the theme's own paper.
	Web              bool
	MathML, SVG, GIF bool
	// VectorBeside is a reader that shows SVG only if it is a recent one.
	VectorBeside bool
	// Fonts is a word processor that takes the faces that a file carries.
	Fonts bool
	// Pages is the built-in engine, which brings its own Style and prints on the theme's paper.
	Pages bool
	// Draws, if set, reports whether the writer itself can draw all of an SVG file.
	// The other files go to a browser or, without one, to the writer all the same.
	Draws func(svg []byte) bool
}

// Prepare leaves in the document only what the reader can show. Each formula
// becomes markup, a math element or an img, or else has the class "source".
func (e *Input) Prepare(ctx context.Context, browser *printer.Printer) error {
	e.showControls()
	if !e.Reader.Web {
		dropBacklinks(e.Document.Body)
		orderTables(e.Document.Body)
	}
	for i, sheet := range e.Appearance.Stylesheets {
		e.Appearance.Stylesheets[i] = e.WithImports(sheet)
	}
	if !e.Reader.Pages {
		e.readStyle()
	}
	// Word processors print no page colour, e-book readers choose their own, and the browser draws on white.
	if !e.Reader.Web && e.Style.Color("--paper").Dark() {
		e.Appearance.Stylesheets = append(e.Appearance.Stylesheets, computed.LightColors())
		if !e.Reader.Pages {
			e.readStyle()
		}
	}
	e.readPictures()
	return e.draw(ctx, browser)
}

func (e *Input) readStyle() {
	e.Style = computed.Read(slices.Concat([]string{themes.Base()}, e.Appearance.Stylesheets)...)
}

// Warn adds a warning. The node, which may be nil, says where.
func (e *Input) Warn(code diag.Code, node *html.Node, format string, args ...any) {
	m := diag.Warnf(code, format, args...)
	m.Text = place(node) + m.Text
	e.Messages = append(e.Messages, m)
}

func place(node *html.Node) string {
	if node == nil {
		return ""
	}
	return dom.Get(node, "data-place")
}

// Title returns the document's title, for the formats that must have one.
func (e *Input) Title() string { return cmp.Or(e.Document.Meta.Title, "Untitled") }
