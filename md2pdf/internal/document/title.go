package document

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
)

// Meta describes a document. Its values are as the author typed them, less any markup.
type Meta struct {
	// Title falls back to the first heading, then to the file's name.
	Title                                     string
	Subtitle, Author, Date, Subject, Keywords string
}

// takeTitle sets the metadata, and returns the title block or nil.
func (d *Document) takeTitle(ctx context.Context, links linker, cover bool, ids uniqueIDs) *html.Node {
	first := links.parts[0]
	title, subtitle := first.lineField(ctx, "title").settle(links, ids), first.lineField(ctx, "subtitle").settle(links, ids)
	abstract := first.blockField(ctx, "abstract").settle(links, ids)
	line := func(keys ...string) string { return strings.Join(strings.Fields(first.Fields.Get(keys...)), " ") }
	d.Meta = Meta{
		Title: title.plain, Subtitle: subtitle.plain, Author: line("author", "authors"), Date: line("date"),
		Subject: cmp.Or(subtitle.plain, line("subject", "description")), Keywords: line("keywords", "tags"),
	}
	heading := first.titleHeading(d.Meta.Title, len(links.parts) == 1)
	if heading != nil {
		dom.AddClass(heading, "title")
	}
	shown := d.Meta.Title != "" || cover
	d.Meta.Title = cmp.Or(d.Meta.Title, first.fallbackTitle())
	switch {
	case heading != nil && (cover || dom.Content(first.article)[0] == heading):
	case heading == nil && shown && d.Meta.Title != "":
		heading = cmp.Or(title.element(atom.H1, "title"), dom.New(atom.H1, "title", dom.NewText(d.Meta.Title)))
		dom.Set(heading, "id", ids.take("title"))
	default:
		heading = nil // there is none, or it is part of the author's own layout
	}

	block := dom.New(atom.Header, "title-block")
	if cover {
		dom.Append(block, first.coverImage(ctx))
	}
	dom.Append(block, heading)
	for _, entry := range []struct {
		name  string
		value field
	}{
		{"subtitle", subtitle}, {"author", first.typedField(d.Meta.Author)},
		{"from", first.typedField(strings.Join(first.Fields["from"], "\n"))}, {"to", first.typedField(strings.Join(first.Fields["to"], "\n"))},
		{"cc", first.typedField(line("cc"))}, {"date", first.typedField(d.Meta.Date)}, {"abstract", abstract},
	} {
		if element := entry.value.element(atom.P, entry.name); element != nil {
			label := d.Locale.Labels[strings.Replace(entry.name, "author", "from", 1)]
			dom.Append(block, dom.Set(element, "data-label", label))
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
func (p *part) addChapterTitle(ctx context.Context) {
	if title := p.lineField(ctx, "title"); title.plain != "" && p.titleHeading(title.plain, false) == nil {
		p.article.InsertBefore(title.element(atom.H1, ""), p.article.FirstChild)
	}
}
