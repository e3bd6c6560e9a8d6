package layout

import (
	"math"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// targets are the headings that links inside the document may lead to.
type targets struct {
	byPage  map[int][]*block
	byTitle map[string][]*block
}

// newTargets gives each heading its block in advance, since a link may come first.
func newTargets(blocks []*block) targets {
	t := targets{byPage: map[int][]*block{}, byTitle: map[string][]*block{}}
	for _, b := range blocks {
		if b.kind == Heading {
			key := titleKey(b.String())
			b.built = &doc.Block{}
			t.byPage[b.sheet.Number], t.byTitle[key] = append(t.byPage[b.sheet.Number], b), append(t.byTitle[key], b)
		}
	}
	return t
}

// at returns the heading at a link's destination, or nil.
func (t targets) at(to page.Place) *doc.Block {
	// Browsers name a destination after its heading, but place it roughly.
	for _, h := range t.byTitle[cue.Key(to.Name)] {
		if h.sheet.Number == to.Page && to.Name != "" {
			return h.built
		}
	}
	var best *doc.Block
	nearest := math.Inf(1)
	for _, h := range t.byPage[to.Page] {
		em, below := h.first().face.size, h.box.Y0-to.Y
		opensPage := math.IsInf(h.above, 1) && below > 0 && (to.Y == 0 || below < 12*em)
		if near := below > -h.box.Height()-2*em && below < 3*em; (near || opensPage) && math.Abs(below) < nearest {
			best, nearest = h.built, math.Abs(below)
		}
	}
	return best
}

// named returns the one heading that an entry of the contents names, or nil.
func (t targets) named(entry *block) *doc.Block {
	title := entry.String()
	title = title[:max(strings.LastIndexByte(title, ' '), 0)]
	candidates := t.byTitle[titleKey(title)]
	if len(candidates) == 1 {
		return candidates[0].built
	}
	for _, h := range candidates {
		if number, _, _ := strings.Cut(title, " "); strings.ContainsAny(number, "0123456789") && strings.HasPrefix(h.first().text, number+" ") {
			return h.built
		}
	}
	return nil
}
