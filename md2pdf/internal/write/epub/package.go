package epub

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

const navigationFile = "nav.xhtml"

// addNavigation lists the headings for the reader's menu. With --toc it is also a page, after the title.
func (b *book) addNavigation() {
	entries := slices.DeleteFunc(slices.Clone(b.Document.Headings), func(h document.Heading) bool {
		return b.homes[h.ID] == "" || h.Depth > b.Appearance.TOCDepth
	})
	if len(entries) == 0 {
		entries = []document.Heading{{ID: "top", Text: b.Title()}}
	}
	label := b.Document.Locale.Labels["contents"]
	var nav strings.Builder
	fmt.Fprintf(&nav, `<nav epub:type="toc" class="toc"><h2>%s</h2>`+"\n", export.EscapeXML(label))
	depth := 0
	for _, entry := range entries {
		next := min(max(entry.Depth, 1), depth+1)
		if next > depth {
			nav.WriteString("<ol>")
		} else {
			nav.WriteString(strings.Repeat("</li></ol>", depth-next) + "</li>\n")
		}
		depth = next
		fmt.Fprintf(&nav, `<li><a href="%s">%s</a>`, export.EscapeXML(b.addressOf(entry.ID, "")), export.EscapeXML(entry.Text))
	}
	nav.WriteString(strings.Repeat("</li></ol>", depth) + "</nav>")
	b.addPage(navigationFile, label, "nav", nav.String())
	if b.Appearance.TOC && !b.Document.ContentsInText {
		place := slices.Index(b.spine, b.chapters[0].name)
		if b.hasTitlePage {
			place++
		}
		b.spine = slices.Insert(b.spine, place, navigationFile)
	}
}

func (b *book) packageDocument() string {
	var opf strings.Builder
	fmt.Fprintf(&opf, `<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id" xml:lang="%s">`+"\n", export.EscapeXML(b.Document.Locale.Tag))
	opf.WriteString(b.metadata() + "<manifest>\n")
	for _, item := range b.items {
		fmt.Fprintf(&opf, `<item id="%s" href="%s" media-type="%s"`, itemID(item.name), item.name, export.EscapeXML(item.mediaType))
		if item.properties != "" {
			fmt.Fprintf(&opf, ` properties="%s"`, item.properties)
		}
		opf.WriteString("/>\n")
	}
	opf.WriteString("</manifest>\n<spine")
	if b.Document.Locale.RightToLeft {
		opf.WriteString(` page-progression-direction="rtl"`)
	}
	opf.WriteString(">\n")
	for _, name := range b.spine {
		fmt.Fprintf(&opf, `<itemref idref="%s"/>`+"\n", itemID(name))
	}
	return opf.String() + "</spine>\n</package>\n"
}

func itemID(name string) string { return strings.ReplaceAll(name, "/", "-") }

func (b *book) metadata() string {
	var m strings.Builder
	put := func(element string, values ...string) {
		for _, value := range values {
			if name, _, _ := strings.Cut(element, " "); value != "" {
				fmt.Fprintf(&m, "<%s>%s</%s>\n", element, export.EscapeXML(value), name)
			}
		}
	}
	front := b.FrontMatter
	put(`dc:identifier id="id"`, b.identifier())
	put("dc:title", b.Title())
	put("dc:language", b.Document.Locale.Tag)
	put("dc:creator", slices.Concat(front["author"], front["authors"])...)
	put("dc:description", cmp.Or(front.Get("description", "abstract"), b.Document.Meta.Subject))
	put("dc:subject", slices.Concat(front["keywords"], front["tags"])...)
	put("dc:publisher", front.Get("publisher"))
	put("dc:rights", front.Get("rights"))
	// EPUB demands a time of change, and the clock's would make each run differ.
	modified := time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)
	if !b.Date.IsZero() {
		modified = b.Date.UTC()
		put("dc:date", b.Date.Format(time.DateOnly))
	}
	put(`meta property="dcterms:modified"`, modified.Format(time.RFC3339))
	for _, item := range b.items {
		if item.properties == "cover-image" { // as EPUB 2 readers look for it
			fmt.Fprintf(&m, `<meta name="cover" content="%s"/>`+"\n", itemID(item.name))
		}
	}
	return `<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">` + "\n" + m.String() + "</metadata>\n"
}

// identifier is the front matter's, or else a UUID that comes from the content.
func (b *book) identifier() string {
	if given := b.FrontMatter.Get("identifier"); given != "" {
		return given
	}
	if isbn := b.FrontMatter.Get("isbn"); isbn != "" {
		return "urn:isbn:" + isbn
	}
	hash := sha256.New()
	for _, item := range b.items {
		hash.Write(item.data)
	}
	sum := hash.Sum(nil)
	sum[6], sum[8] = sum[6]&0x0f|0x80, sum[8]&0x3f|0x80 // version 8, the custom kind
	return fmt.Sprintf("urn:uuid:%x-%x-%x-%x-%x", sum[:4], sum[4:6], sum[6:8], sum[8:10], sum[10:16])
}
