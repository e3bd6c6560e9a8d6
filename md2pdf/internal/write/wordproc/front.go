package wordproc

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

func (b *builder) heading(node *html.Node, s scope) {
	name := fmt.Sprint("heading ", dom.HeadingLevel(node))
	// A title that was the document's only top heading stays a heading, so that it leads Word's navigation pane.
	isTopHeading := dom.Has(node, "data-slug") && !b.Appearance.Cover && b.FrontMatter.Get("title") == ""
	if dom.HasClass(node, "title") && !isTopHeading {
		name = "Title"
	}
	s = b.restyled(s, name)
	number := dom.SectionNumber(node)
	if number != nil {
		b.paragraph(s).Number = dom.Text(number)
	}
	for child := range node.ChildNodes() {
		if child != number {
			b.node(child, s)
		}
	}
}

// numberedLevels returns the level of heading at each depth of the section numbers, or nil if they do not match one to one.
func numberedLevels(body *html.Node) []int {
	var levels []int
	depths := map[int]int{}
	for _, node := range dom.Find(body) {
		level, depth := dom.HeadingLevel(node), 0
		if level == 0 || dom.HasClass(node, "toc-title") {
			continue
		}
		if number := dom.SectionNumber(node); number != nil {
			depth = strings.Count(dom.Text(number), ".") + 1
		} else if dom.HasClass(node, "title") && !dom.Has(node, "data-slug") {
			continue
		}
		if depth == len(levels)+1 {
			levels = append(levels, level)
		}
		known, seen := depths[level]
		levelHasTwoDepths, skipsDepth := seen && known != depth, depth > len(levels)
		if levelHasTwoDepths || skipsDepth || depth > 0 && levels[depth-1] != level {
			return nil
		}
		depths[level] = depth
	}
	return levels
}

// Shares of a cover's height, as in the base stylesheet.
const (
	// CoverImageShare is the most that its image takes.
	CoverImageShare = 0.36
	// The space above its title, or above its image.
	coverDrop, coverImageDrop = 0.26, 0.06
)

func (b *builder) coverImage(frame *html.Node, s scope) {
	s = b.restyled(s, "Normal")
	s.align = new(b.style("Title").Align)
	for _, node := range dom.Find(frame, atom.Img) {
		image := &Image{Picture: b.Pictures[node], Description: dom.Get(node, "alt")}
		image.Width, image.Height = b.Size(node, s.width, b.Sheet.TextHeight()*CoverImageShare)
		b.add(Run{Image: image}, s)
		b.open.After = b.style("Title").Size
	}
	b.close()
}

// bareTitleBlock leaves the labels and the spaces to the theme. An address keeps its lines.
func (b *builder) bareTitleBlock(block *html.Node, s scope) {
	for _, node := range dom.Content(block) {
		if dom.Among("from to cc", dom.Get(node, "class")) {
			b.add(Run{Text: dom.Text(node)}, b.within(s, node))
			b.close()
		} else {
			b.node(node, s)
		}
	}
}

func (b *builder) titleBlock(block *html.Node, s scope) {
	if b.Reader.Pages {
		b.bareTitleBlock(block, s)
		return
	}
	start, drop := len(b.blocks), coverDrop
	for _, node := range dom.Content(block) {
		label := dom.Get(node, "data-label")
		switch class := dom.Get(node, "class"); class {
		case "cover-image":
			b.coverImage(node, s)
			drop = coverImageDrop
		case "abstract":
			b.text(label, b.restyled(s, "Abstract Title"))
			b.close()
			fallthrough
		case "subtitle", "author", "date":
			b.block(node, b.restyled(s, capital(class)))
		case "from", "to", "cc":
			b.add(Run{Format: Format{Bold: true}, Text: label + ": "}, b.restyled(s, "Normal"))
			b.add(Run{Text: dom.Text(node)}, s)
			b.close()
		default:
			b.node(node, s)
		}
	}
	paragraphs := b.paragraphsFrom(start)
	if len(paragraphs) > 0 && dom.HasClass(block, "cover") {
		paragraphs[0].Before, b.pageBreak = b.Sheet.TextHeight()*drop, true
	} else if len(paragraphs) > 1 {
		b.last().After = s.style.Size * 2
	}
}

// contents lists the headings as links. Only the word processor knows their pages, so those fields start empty.
func (b *builder) contents(nav *html.Node, s scope) {
	if b.Reader.Pages {
		b.bookmark(nav.FirstChild)
	}
	b.children(nav.FirstChild, b.restyled(b.within(s, nav.FirstChild), "TOC Heading"))
	b.close()
	start, levels := len(b.blocks), &b.doc.ContentsLevels
	for _, entry := range dom.Find(nav, atom.A) {
		id, _ := export.Target(entry)
		level := dom.HeadingLevel(b.byID[id])
		*levels = [2]int{min(cmp.Or(levels[0], level), level), max(levels[1], level)}
		line := b.restyled(b.within(s, entry.Parent), strings.Replace(dom.Get(entry.Parent, "class"), "-", " ", 1))
		line.format.Link = Link{Bookmark: bookmarkName(id)}
		b.children(entry, line)
		b.add(Run{Format: line.format, Text: "\t"}, line)
		b.add(Run{Format: line.format, Field: `PAGEREF ` + bookmarkName(id) + ` \h`}, line)
		for i, run := range b.open.Runs {
			if b.open.Runs[i].Color = ""; run.Style == b.style("Hyperlink") {
				b.open.Runs[i].Style = nil
			}
		}
		b.close()
	}
	if entries := b.paragraphsFrom(start); len(entries) > 0 {
		entries[0].OpensContents, b.last().ClosesContents = true, true
	}
	if b.pageBreak = dom.HasClass(nav, "own-page"); !b.pageBreak {
		b.gap = b.blockGap() * 2
	}
}

// ContentsField returns the instruction that makes the contents anew.
func (d *Document) ContentsField() string {
	return fmt.Sprintf(`TOC \o "%d-%d" \h \z`, d.ContentsLevels[0], d.ContentsLevels[1])
}

func (b *builder) margins(boxes appearance.Boxes) Margins {
	return Margins{Header: b.running("header", boxes[:3]), Footer: b.running("footer", boxes[3:])}
}

// chapterField has the word processor repeat the latest heading of the top sections' level.
func (b *builder) chapterField() Run {
	for _, heading := range b.Document.Headings {
		if node := b.byID[heading.ID]; heading.Depth == 1 && node != nil && !dom.HasClass(node, "toc-title") {
			return Run{Field: fmt.Sprint("STYLEREF ", dom.HeadingLevel(node)), Text: heading.Text}
		}
	}
	return Run{}
}

// running sets the three parts of a header or a footer at its style's tabs.
func (b *builder) running(style string, parts [][]appearance.Piece) *Paragraph {
	p := &Paragraph{Style: b.style(style)}
	tabs := ""
	for _, part := range parts {
		for _, piece := range part {
			p.Runs, tabs = append(p.Runs, Run{Text: tabs + piece.Text}), ""
			if piece.Counter == appearance.Chapter {
				p.Runs = append(p.Runs, b.chapterField())
			} else if piece.Counter != "" {
				p.Runs = append(p.Runs, Run{Field: map[string]string{"page": "PAGE", "pages": "NUMPAGES"}[piece.Counter], Text: "1"})
			}
		}
		tabs += "\t"
	}
	p.Runs = splitDirections(joinRuns(p.Runs), false)
	return p
}
