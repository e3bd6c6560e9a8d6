package document

import (
	"cmp"
	"path/filepath"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
)

// Meta describes a document. Its values are as the author typed them.
type Meta struct {
	// Title falls back to the first heading, then to the file's name.
	Title                                     string
	Subtitle, Author, Date, Subject, Keywords string
}

// takeTitle sets the metadata, and returns the title block or nil.
func (d *Document) takeTitle(parts []*part, cover bool, ids uniqueIDs) *html.Node {
	first := parts[0]
	line := func(keys ...string) string { return strings.Join(strings.Fields(first.Fields.Get(keys...)), " ") }
	d.Meta = Meta{
		Title: line("title"), Subtitle: line("subtitle"), Author: line("author", "authors"), Date: line("date"),
		Subject: line("subtitle", "subject", "description"), Keywords: line("keywords", "tags"),
	}
	heading := first.titleHeading(d.Meta.Title, len(parts) == 1)
	if heading != nil {
		dom.AddClass(heading, "title")
	}
	shown := d.Meta.Title != "" || cover
	d.Meta.Title = cmp.Or(d.Meta.Title, first.fallbackTitle())
	switch {
	case heading != nil && (cover || dom.Content(first.article)[0] == heading):
	case heading == nil && shown && d.Meta.Title != "":
		heading = dom.Set(dom.New(atom.H1, "title", dom.NewText(d.Meta.Title)), "id", ids.take("title"))
	default:
		heading = nil // there is none, or it is part of the author's own layout
	}

	block := dom.New(atom.Header, "title-block", heading)
	for _, field := range [][2]string{
		{"subtitle", d.Meta.Subtitle}, {"author", d.Meta.Author},
		{"from", strings.Join(first.Fields["from"], "\n")}, {"to", strings.Join(first.Fields["to"], "\n")}, {"cc", line("cc")},
		{"date", d.Meta.Date}, {"abstract", line("abstract")},
	} {
		if name, value := field[0], field[1]; value != "" {
			label := d.Locale.Labels[strings.Replace(name, "author", "from", 1)]
			dom.Append(block, dom.Set(dom.New(atom.P, name, dom.NewText(value)), "data-label", label))
		}
	}
	if block.FirstChild == nil {
		return nil
	}
	if heading != nil {
		dom.Set(heading, "data-label", d.Locale.Labels["subject"])
	}
	if cover {
		dom.AddClass(block, "cover")
	}
	return block
}

// titleHeading returns the heading that is the title and no section: a first
// one that repeats the front matter's title or, lacking that, the only H1.
func (p *part) titleHeading(title string, alone bool) *html.Node {
	headings := dom.Find(p.article, dom.HeadingTags...)
	switch {
	case len(headings) == 0 || dom.HeadingLevel(headings[0]) != 1:
		return nil
	case title != "" && sameWords(title, headingText(headings[0])):
		return headings[0]
	case title == "" && alone && len(dom.Find(p.article, atom.H1)) == 1:
		return headings[0]
	}
	return nil
}

func sameWords(a, b string) bool {
	letters := func(s string) string { return strings.ReplaceAll(markdown.Slug(s), "-", "") }
	return letters(a) == letters(b)
}

func (p *part) fallbackTitle() string {
	for _, heading := range dom.Find(p.article, atom.H1) {
		if text := headingText(heading); text != "" {
			return text
		}
	}
	if p.Path == "" {
		return ""
	}
	return strings.TrimSuffix(filepath.Base(p.Path), filepath.Ext(p.Path))
}

// addChapterTitle keeps the title in the front matter of a book's later file, as its heading.
func (p *part) addChapterTitle() {
	if title := p.Fields.Get("title"); title != "" && p.titleHeading(title, false) == nil {
		p.article.InsertBefore(dom.New(atom.H1, "", dom.NewText(title)), p.article.FirstChild)
	}
}
