package render

import (
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// anchors knows the id that GitHub gives each heading. Most documents link to
// no heading, so the ids are made on first use.
type anchors struct {
	document *doc.Document
	made     sync.Once
	ids      map[*doc.Block]string
	repeats  map[string]int // has a key for each id that is taken
}

// address returns "#id", or "" for a block that has no id.
func (a *anchors) address(heading *doc.Block) string {
	a.made.Do(func() {
		a.ids, a.repeats = map[*doc.Block]string{}, map[string]int{}
		s := &splitter{} // the caller's own is in the middle of a text
		a.collect(s, a.document.Blocks)
		for _, note := range a.document.Notes {
			a.collect(s, note.Blocks)
		}
	})
	if id := a.ids[heading]; id != "" {
		return "#" + id
	}
	return ""
}

func (a *anchors) collect(s *splitter, blocks []*doc.Block) {
	for _, b := range blocks {
		if b.Kind == doc.Heading && !isEmpty(b) {
			a.ids[b] = a.claim(slug(s, b.Text))
		}
		a.collect(s, b.Children)
	}
}

// claim numbers a repeated slug: "intro", "intro-1", "intro-2".
func (a *anchors) claim(slug string) string {
	id := slug
	for {
		if _, taken := a.repeats[id]; !taken {
			a.repeats[id] = 0
			return id
		}
		a.repeats[slug]++
		id = slug + "-" + strconv.Itoa(a.repeats[slug])
	}
}

// slug keeps a heading's words in lower case, with a hyphen for each space.
func slug(s *splitter, text doc.Text) string {
	var written strings.Builder
	for _, r := range s.splitLine(text) {
		written.WriteString(r.text)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ' || r == '-':
			return '-'
		case unicode.In(r, unicode.L, unicode.M, unicode.Nd, unicode.Nl, unicode.Pc):
			return unicode.ToLower(r)
		default:
			return -1
		}
	}, written.String())
}
