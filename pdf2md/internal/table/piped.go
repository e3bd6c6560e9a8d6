package table

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

func isBar(w *text.Word) bool {
	return w.Text == "|" && !w.Is(text.Glued) || w.Text == "│" || w.Text == "║"
}

// bars counts the typed bars in a tier.
func (t tier) bars() int {
	n := 0
	for _, p := range t.phrases {
		n += p.bars()
	}
	return n
}

func (p *phrase) bars() (n int) {
	for i := range p.Words {
		if isBar(&p.Words[i]) {
			n++
		}
	}
	return n
}

// findPiped finds the tables that are typed, with bars between their cells.
// Their columns need not line up.
func (s *search) findPiped() {
	if !slices.ContainsFunc(s.phrases, func(p *phrase) bool { return p.bars() > 0 }) {
		return
	}
	for _, tiers := range s.freePanes() {
		for len(tiers) > 0 {
			bars, n := tiers[0].bars(), 1
			for bars > 0 && n < len(tiers) && (tiers[n].bars() == bars || tiers[n].isDashes()) &&
				tiers[n].box.Y0-tiers[n-1].box.Y1 < maxRowGapEms*s.em {
				n++
			}
			if n > 1 {
				s.tryPiped(tiers[:n])
			}
			tiers = tiers[n:]
		}
	}
}

// isDashes reports whether a tier is the line under a typed table's header.
func (t tier) isDashes() bool {
	return strings.Trim(t.String(), "-−=:+| ─│┼║") == ""
}

func (s *search) tryPiped(tiers []tier) {
	// Without a line of dashes, it takes this many rows and bars in each to
	// rule out a menu, a grammar or absolute values.
	const minRows, minBars = 3, 2
	box, phrases := boxOf(tiers), phrasesOf(tiers)
	rows := filter(tiers, func(t tier) bool { return !t.isDashes() })
	dashed := len(rows) < len(tiers) || len(s.inside(box, s.em).across) > 0
	if len(rows) < 2 || !dashed && (len(rows) < minRows || rows[0].bars() < minBars) ||
		feature.Share(phrases, (*phrase).isMono) > half && !s.typewritten || feature.Share(phrases, (*phrase).isMath) > some {
		return
	}
	var slots []*slot
	var decoration []*text.Line
	for r, t := range tiers {
		column := 0
		for _, whole := range t.phrases {
			for _, p := range whole.cut(nil, func(left, right *text.Word) bool { return isBar(left) || isBar(right) }) {
				last := len(slots) - 1
				switch {
				case t.isDashes() || len(p.Words) == 1 && isBar(&p.Words[0]):
					column, decoration = column+1, append(decoration, p.Line)
				case last >= 0 && slots[last].top == r && slots[last].first == column:
					slots[last].phrases = append(slots[last].phrases, p)
				default:
					slots = append(slots, &slot{reach{column, column}, r, r, []*phrase{p}})
				}
			}
		}
	}
	if t := newTable(box, slots, slots[0].top+1); t.Cols > 1 && len(t.row(0)) > 1 && 3*len(t.Cells) > 2*t.Rows*t.Cols {
		t.Decoration = decoration
		s.keep(t, phrases, declaredClues.Weigh(byBars))
	}
}
