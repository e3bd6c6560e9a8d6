// Package document builds the tree that is printed: checked HTML with its
// title, contents, ids, links and images settled. It needs no browser, and
// knows no output format.
package document

import (
	"context"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

// Source is one Markdown file.
type Source struct {
	// Path is absolute, or empty for text that is in no file.
	Path string
	// Label starts the messages about this file when it is one of several.
	Label    string
	Fields   source.Fields
	Markdown string
	Syntax   markdown.Syntax
	Loader   resource.Loader
}

// Document is one or more sources as one tree. Images, formulas and diagrams
// say where they came from in data-place, as the start of a message.
type Document struct {
	Meta     Meta
	Locale   locale.Locale
	Body     *html.Node
	Headings []Heading
	// ContentsInText says that the contents stand within an article, where the author marked their place.
	ContentsInText bool
	Messages       []diag.Message
}

// Heading is an entry of the outline.
type Heading struct {
	// Depth is 1 for the top sections, whatever their tag, and 0 for the title.
	Depth int
	ID    string
	// Text includes the section's number.
	Text string
}

// part is a source on its way into the document.
type part struct {
	Source
	doc     *Document
	article *html.Node
	// ids maps the ids that the source's links use to the document's.
	ids map[string]string
}

// Build joins the sources. The first one's front matter speaks for them all.
// Links to other Markdown files get linkExtension, such as ".pdf".
func Build(ctx context.Context, sources []Source, settings *appearance.Settings, language locale.Locale, linkExtension string) (*Document, error) {
	d := &Document{Locale: language}
	main, ids := dom.New(atom.Main, ""), uniqueIDs{}
	var parts []*part
	for _, s := range sources {
		p := &part{Source: s, doc: d}
		if err := p.parse(); err != nil {
			return nil, err
		}
		p.embedFiles(ctx)
		p.shapeBlocks()
		tidyText(p.article)
		if len(parts) > 0 {
			p.addChapterTitle(ctx)
		}
		p.assignIDs(ids)
		dom.Append(main, p.article)
		parts = append(parts, p)
	}
	links := newLinker(parts, linkExtension)
	for _, p := range parts {
		links.resolve(p)
	}
	title := d.takeTitle(ctx, links, settings.Cover, ids)
	citing := withTitleBlock(title, parts)
	d.cite(citing, ids)
	resolveEquations(parts, ids)
	sections := outline(main, settings)
	d.crossReference(citing)
	d.Body = dom.New(atom.Body, "", title, d.placeContents(main, sections, settings, ids), main)
	if settings.BreakBeforeH1 {
		dom.AddClass(d.Body, "break-before-h1")
	}
	d.Headings = listHeadings(d.Body, sections)
	setDirections(d.Body, language.RightToLeft)
	return d, ctx.Err()
}

func (p *part) parse() error {
	markup, messages, err := markdown.ToHTML(p.Markdown, markdown.Options{
		Syntax: p.Syntax, Quotes: p.doc.Locale.Quotes, Labels: p.doc.Locale.Labels, Fields: p.Fields, Path: p.Path, Files: p.Loader,
	})
	if err != nil {
		return fmt.Errorf("%s%w", p.place(nil), err)
	}
	for _, m := range messages {
		p.report(nil, m)
	}
	p.article = dom.New(atom.Article, "")
	nodes, err := html.ParseFragment(strings.NewReader(escapeStrayTags(markup)), p.article)
	if err != nil {
		return diag.Errorf(conversion.CodeNestedTooDeeply, "%sits blocks or HTML tags nest too deeply (%w); close the tags that are left open", p.place(nil), err)
	}
	dom.Append(p.article, nodes...)
	keepLightImages(p.article)
	p.sanitise(p.article)
	return nil
}

// place starts a message about a node, which may be nil.
func (p *part) place(node *html.Node) string {
	place := ""
	if p.Label != "" {
		place = p.Label + ": "
	}
	if node != nil && dom.Has(node, "data-line") {
		place += fmt.Sprintf("line %s: ", dom.Get(node, "data-line"))
	}
	return place
}

func (p *part) report(node *html.Node, m diag.Message) {
	m.Text = p.place(node) + m.Text
	p.doc.Messages = append(p.doc.Messages, m)
}
