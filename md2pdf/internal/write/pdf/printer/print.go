package printer

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/browser"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
	"github.com/mdbridge/mdbridge/themes"
)

const (
	// The first Chromium that prints headers, footers and page numbers from CSS.
	oldestBrowser = 131

	linkPrefix = browser.Origin + "/link/?"
)

// Job is all that it takes to print a document.
type Job struct {
	Document   *document.Document
	Appearance *appearance.Settings
	Sheet      appearance.Sheet
	Assets     resource.Assets
	// Fields fill the placeholders of headers and footers.
	Fields map[string]string
}

// page is the argument of the page script's show.
type page struct {
	Lang          string   `json:"lang"`
	Dir           string   `json:"dir"`
	Hyphenation   string   `json:"hyphenation"`
	Styles        []string `json:"styles"`
	BodyClass     string   `json:"bodyClass"`
	HTML          string   `json:"html"`
	TextWidth     float64  `json:"textWidth"`
	CodeColumns   int      `json:"codeColumns"`
	RunningText   string   `json:"runningText"`
	LinkPrefix    string   `json:"linkPrefix"`
	FormulaPrefix string   `json:"formulaPrefix"`
}

func (t *tab) print(ctx context.Context, job Job) (*pdffile.File, []diag.Message, error) {
	messages, err := t.show(ctx, job)
	if err != nil {
		return nil, nil, err
	}
	file, err := t.printWithContents(ctx, job)
	if err != nil {
		return nil, nil, err
	}
	file.SetBookmarks(Bookmarks(job.Document.Headings, file.Destinations()))
	file.RelativeLinks(linkPrefix)
	file.CleanPages()
	file.RepairTags()
	if version := t.Browser().Version; version > 0 && version < oldestBrowser {
		messages = append(messages, diag.Warnf(conversion.CodeOldBrowser, "Chromium %d prints no headers, footers or page numbers; update it to %d or later", version, oldestBrowser))
	}
	return file, messages, nil
}

func (t *tab) show(ctx context.Context, job Job) ([]diag.Message, error) {
	markup, err := bodyHTML(job.Document)
	if err != nil {
		return nil, err
	}
	language := job.Document.Locale
	sheets := slices.Concat([]string{themes.Base(), job.Sheet.CSS() + job.Appearance.RunningCSS(job.Fields)}, job.Appearance.Stylesheets)
	p := page{
		Lang: language.Tag, Dir: language.Direction(), Hyphenation: language.Hyphenation,
		Styles: append([]string{fonts.Faces(strings.Join(sheets, "") + styleText(job))}, sheets...),
		HTML:   markup, BodyClass: dom.Get(job.Document.Body, "class"),
		TextWidth: job.Sheet.TextWidth(), RunningText: job.Appearance.RunningText(job.Fields),
		LinkPrefix: linkPrefix, FormulaPrefix: pdffile.FormulaPrefix, CodeColumns: job.Appearance.CodeColumns,
	}
	reply, err := call(ctx, t, "show", p)
	if err != nil {
		return nil, err
	}
	var problems []problem
	err = json.Unmarshal(reply, &problems)
	return warnings(problems), err
}

// styleText returns the other CSS that may name a bundled font: imported sheets and the document's own.
func styleText(job Job) string {
	var text strings.Builder
	for _, asset := range job.Assets {
		if strings.HasPrefix(asset.ContentType, "text/css") {
			text.Write(asset.Data)
		}
	}
	for _, node := range dom.Find(job.Document.Body) {
		if text.WriteString(dom.Get(node, "style")); node.Data == "style" {
			text.WriteString(dom.Text(node))
		}
	}
	return text.String()
}

// bodyHTML adds an unseen link to each heading, as only linked ids become destinations in the PDF.
func bodyHTML(doc *document.Document) (string, error) {
	var markup strings.Builder
	markup.WriteString(`<div style="display:none!important">`)
	for _, heading := range doc.Headings {
		fmt.Fprintf(&markup, `<a href="%s"></a>`, html.EscapeString(document.Fragment(heading.ID)))
	}
	markup.WriteString("</div>")
	for node := range doc.Body.ChildNodes() {
		if err := html.Render(&markup, node); err != nil {
			return "", err
		}
	}
	return markup.String(), nil
}

// printWithContents prints until the contents give the pages that the headings
// are on. That takes two prints, unless a theme lets the numbers move the text.
func (t *tab) printWithContents(ctx context.Context, job Job) (*pdffile.File, error) {
	const mostPrints = 4
	shown := map[string]int{}
	for prints := 1; ; prints++ {
		data, err := t.Print(ctx)
		if err != nil {
			return nil, err
		}
		file, err := pdffile.Parse(data)
		if err != nil || !job.Appearance.TOC || prints == mostPrints {
			return file, err
		}
		pages := map[string]int{}
		for id, place := range file.Destinations() {
			pages[id] = place.Page
		}
		if maps.Equal(pages, shown) {
			return file, nil
		}
		shown = pages
		if _, err := call(ctx, t, "numberContents", pages); err != nil {
			return nil, err
		}
	}
}

// call runs a function of the page script.
func call[T page | board | map[string]int](ctx context.Context, t *tab, function string, argument T) ([]byte, error) {
	encoded, err := json.Marshal(argument)
	if err != nil {
		return nil, err
	}
	return t.Evaluate(ctx, function+"("+string(encoded)+")")
}

// Bookmarks puts the title beside the top sections, not above them, so that they show at once.
func Bookmarks(headings []document.Heading, places map[string]pdffile.Destination) []pdffile.Bookmark {
	var marks []pdffile.Bookmark
	for _, heading := range headings {
		if place, printed := places[heading.ID]; printed {
			marks = append(marks, pdffile.Bookmark{Title: heading.Text, Level: max(1, heading.Depth), To: place})
		}
	}
	return marks
}
