// Package typeset is the built-in engine, which prints with no browser. It sets
// wordproc's paragraphs as a galley, cuts that into pages, and paints them.
package typeset

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/paginate"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
	"github.com/mdbridge/mdbridge/themes"
)

// Typesetter keeps the themes that it has read and the words that it has shaped, for
// the next document. Several goroutines may use it at once. Its zero value is ready.
type Typesetter struct {
	mu   sync.Mutex
	idle []*workshop
	// expected closes when the workshop that Expect began is among the idle ones.
	expected chan struct{}
}

// workshop is what one document at a time uses, and leaves for the next one with the same stylesheets.
type workshop struct {
	sheets []string
	theme  *theme.Theme
	styles *wordproc.Styles
	shaper *shape.Shaper
}

// Print sets a document, and adds its warnings to the input's. The browser draws what only one can, if there is one.
func (t *Typesetter) Print(ctx context.Context, e *export.Input, browser *printer.Printer) (*pdffile.File, error) {
	w := t.take(e)
	e.Reader, e.Style = export.Reader{Pages: true, Draws: drawsWhole}, w.theme.Style
	e.Appearance.Stylesheets = append(slices.Clip(e.Appearance.Stylesheets), diagramsOnPaper)
	if err := e.Prepare(ctx, browser); err != nil {
		return nil, err
	}
	file, err := w.print(ctx, e)
	t.leave(w)
	return file, err
}

func (t *Typesetter) leave(w *workshop) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.idle = append(t.idle, w)
}

func (t *Typesetter) take(e *export.Input) *workshop {
	t.awaitExpected()
	sheets := allSheets(e.Sheet, e.Appearance.Stylesheets)
	// A stylesheet's fonts are files of the document, whose addresses mean nothing to the next one.
	isShareable := !hasFonts(sheets)
	t.mu.Lock()
	if i := slices.IndexFunc(t.idle, func(w *workshop) bool { return slices.Equal(w.sheets, sheets) }); i >= 0 && isShareable {
		defer t.mu.Unlock()
		w := t.idle[i]
		t.idle = slices.Delete(t.idle, i, i+1)
		return w
	}
	t.idle = slices.Delete(t.idle, 0, min(1, len(t.idle))) // the new one takes its place
	t.mu.Unlock()
	library := &typeface.Library{}
	if !isShareable {
		library.Declare(strings.Join(e.Appearance.Stylesheets, "\n"), e.File)
	}
	return newWorkshop(sheets, e.Sheet.TextWidth(), library, rareCharacters(texts(e.Document.Body)))
}

func allSheets(sheet appearance.Sheet, stylesheets []string) []string {
	return slices.Concat([]string{themes.Base(), sheet.CSS()}, stylesheets)
}

func hasFonts(sheets []string) bool {
	return slices.ContainsFunc(sheets, func(sheet string) bool { return strings.Contains(sheet, "@font-face") })
}

func newWorkshop(sheets []string, textWidth float64, library *typeface.Library, rare []rune) *workshop {
	go typeface.Expect(rare)
	w := &workshop{sheets: sheets, theme: theme.New(sheets), shaper: shape.New(library)}
	w.warm(library, rare)
	w.styles = wordproc.NewStyles(w.theme.Style, textWidth)
	return w
}

func (w *workshop) print(ctx context.Context, e *export.Input) (*pdffile.File, error) {
	language := e.Document.Locale
	p := &press{Input: e, theme: w.theme}
	p.settleColumns()
	p.setter = &galley.Setter{
		Document: wordproc.BuildWith(e, w.styles), Theme: w.theme, Shaper: w.shaper, Root: &canvas.Tag{Role: "Document"},
		Language: language.Tag, Hyphenation: language.Hyphenation, RightToLeft: language.RightToLeft,
		Width: e.Sheet.TextWidth(), Height: e.Sheet.TextHeight(), ColumnWidth: p.columnWidth, CodeColumns: e.Appearance.CodeColumns,
	}
	rows, err := p.setter.Set(ctx, e.Document.Body)
	if err != nil {
		return nil, err
	}
	p.pages = paginate.Paginate(rows, paginate.Layout{Height: e.Sheet.TextHeight(), Columns: p.columns, NoteGap: noteGapEms * w.theme.Body.Size})
	p.findAnchors()
	p.firstBoxes, p.otherBoxes = e.Appearance.Running(e.Fields)
	p.document = canvas.New(e.Sheet.Width, e.Sheet.Height, p.setter.Root)
	for i := range p.pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p.paintPage(i)
		p.pages[i].Columns = nil // a long document's rows are most of its memory
	}
	p.warnOfMissing()
	file := p.document.Finish(language.Tag, language.RightToLeft)
	file.SetBookmarks(printer.Bookmarks(e.Document.Headings, p.document.Places()))
	return file, nil
}

// press paints the pages of one document.
type press struct {
	*export.Input
	theme    *theme.Theme
	setter   *galley.Setter
	pages    []paginate.Page
	document *canvas.Document
	// pageOf has the page of each anchor, from 1.
	pageOf map[string]int
	// firstBoxes has the header and the footer of the first page, and otherBoxes those of the rest.
	firstBoxes, otherBoxes appearance.Boxes

	columns                int
	columnWidth, columnGap float64
}

// settleColumns gives the text the columns that the theme asks for, as far as they fit.
func (p *press) settleColumns() {
	const narrowestEms = 10
	width, wanted := p.Sheet.TextWidth(), p.theme.Style.Variable("--columns")
	p.columnGap = p.theme.Part(p.theme.Body, "main").ColumnGap
	fitting := func(column float64) int { return int((width + p.columnGap) / (column + p.columnGap)) }
	if count, err := strconv.Atoi(wanted); err == nil {
		p.columns = count
	} else if least, isLength := computed.Points(wanted, p.theme.Body.Size); isLength && least > 0 {
		p.columns = fitting(least)
	}
	p.columns = max(min(p.columns, fitting(narrowestEms*p.theme.Body.Size)), 1)
	p.columnWidth = (width - p.columnGap*float64(p.columns-1)) / float64(p.columns)
}

func (p *press) findAnchors() {
	p.pageOf = map[string]int{}
	for i, page := range slices.Backward(p.pages) {
		for _, column := range page.Columns {
			for _, row := range slices.Concat(column.Rows, column.Notes) {
				for _, anchor := range row.Anchors {
					p.pageOf[anchor] = i + 1
				}
			}
		}
	}
}

// fileWith returns the article of the first file that has a character, or nil.
func (p *press) fileWith(character rune) *html.Node {
	for _, article := range dom.Find(p.Document.Body, atom.Article) {
		if strings.ContainsRune(dom.Text(article), character) {
			return article
		}
	}
	return nil
}

func (p *press) warnOfMissing() {
	const mostShown = 8
	missing := p.document.Missing()
	if len(missing) == 0 {
		return
	}
	var shown []string
	for _, r := range missing[:min(len(missing), mostShown)] {
		shown = append(shown, fmt.Sprintf("%c (%[1]U)", r))
	}
	list := strings.Join(shown, ", ")
	if len(missing) > mostShown {
		list += fmt.Sprintf(" and %d more", len(missing)-mostShown)
	}
	p.Warn(conversion.CodeMissingGlyph, p.fileWith(missing[0]),
		"no font has %s, so boxes are printed; install one that does, such as Debian's fonts-noto-core, fonts-noto-cjk or fonts-noto-color-emoji", list)
}
