// Package formula finds the mathematics among a page's lines, and writes it as LaTeX.
//
// The lines near a sign of maths are cut into nodes: symbols and words.
// Structures then take in their parts, from the inside out: accents, limits,
// roots and fractions, matrices. What is left makes rows, with scripts. A
// stretch of a row that has evidence enough is a formula, and a row that stands
// apart with little else is a display.
package formula

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Found is a page with its formulas read.
type Found struct {
	// Lines have one Math word for each formula, which owns all its glyphs.
	Lines []*text.Line
	// Art is what is drawn, without the bars and signs of the formulas.
	Art page.Art

	reader   *reader
	passages map[*text.Line]*passage
	// given are the displays that came with their TeX.
	given []*region.Proposal
}

type reader struct {
	*fonts
	body   *page.Style
	nodes  pool
	bars   []stroke
	tokens map[*text.Line][]token
	count  int // of the tokens
	spare  []token
}

// Find reads the formulas among lines that are sorted by baseline. It changes
// neither the lines nor the art, and returns nil if there are none.
func Find(lines []*text.Line, art page.Art, body page.Style) *Found {
	if found := readSources(lines, art); found != nil {
		return found
	}
	r := &reader{fonts: newFonts(body), body: &body}
	candidates := r.survey(lines)
	if len(candidates) == 0 {
		return nil
	}
	r.tokens = make(map[*text.Line][]token, len(candidates))
	leaves := spareLeaves.Get().(*[]node)
	r.nodes = r.read(leaves, candidates...)
	r.buildStructures(art)
	passages := r.findPassages(lines)
	if len(passages) == 0 {
		clear(*leaves)
		spareLeaves.Put(leaves)
		return nil
	}
	found := &Found{Lines: r.rebuild(lines, passages), Art: without(art, passages), reader: r, passages: map[*text.Line]*passage{}}
	for _, p := range passages {
		found.passages[p.line] = p
	}
	return found
}

// spareLeaves has the zeroed nodes of pages that proved to have no formula, as most do.
var spareLeaves = sync.Pool{New: func() any { return new([]node) }}

// read cuts lines into nodes, which it keeps in memory that is zeroed or new.
func (r *reader) read(memory *[]node, lines ...*text.Line) pool {
	count := 0
	for _, l := range lines {
		r.spare = r.spare[:0]
		for i := range l.Words {
			r.spare = r.split(r.spare, l, &l.Words[i])
		}
		r.tokens[l], count = slices.Clone(r.spare), count+len(r.spare)
	}
	*memory = slices.Grow((*memory)[:0], count)[:count]
	leaves, owned, nodes := *memory, make([]*token, count), make(pool, 0, count)
	for _, l := range lines {
		tokens := r.tokens[l]
		for i := range tokens {
			at := len(nodes)
			tokens[i].index, r.count = r.count, r.count+1
			owned[at], leaves[at].tokens = &tokens[i], owned[at:at+1:at+1]
			r.readLeaf(&leaves[at])
			nodes = append(nodes, &leaves[at])
		}
	}
	return nodes
}

func (r *reader) buildStructures(art page.Art) {
	bars, posts := strokesOf(art.Rules, r.em)
	r.bars = bars
	r.nodes.measureTall()
	if r.drawsSigns {
		r.nodes.addDrawnSigns(posts, art.Shapes)
	}
	r.nodes.joinOverlays()
	r.nodes.joinLigatures()
	r.nodes.joinFallingDots()
	r.nodes.placeAccents()
	r.nodes.placeLimits()
	for _, bar := range bars {
		r.readBar(bar)
	}
	r.nodes.readMatrices()
	r.readBraces()
}

func (r *reader) findPassages(lines []*text.Line) []*passage {
	// As between lines: a wider gap is a gutter, or parts the cells of a table.
	const maxGapEms = 0.95
	rows := slices.DeleteFunc(rowsOf(r.nodes, maxGapEms), func(row *row) bool { return !row.items.hasText() })
	passages := make([]*passage, len(rows))
	for i, row := range rows {
		seq, _ := seqRange(row.items)
		r.shedNoteMarks(row)
		passages[i] = &passage{row: row, seq: seq, spans: r.stretches(row.items)}
	}
	slices.SortStableFunc(passages, func(a, b *passage) int { return cmp.Compare(a.seq, b.seq) })

	// The halves of a formula that a line's end has broken are weighed together.
	isBroken := make([]bool, len(passages)+1)
	for i := 1; i < len(passages); i++ {
		isBroken[i] = r.runsOn(passages[i-1], passages[i])
	}
	tags := slices.DeleteFunc(slices.Clone(lines), func(l *text.Line) bool { return !isTag(l) })
	for i, p := range passages {
		if p.isNumberedEquation(tags, lines) {
			continue
		}
		p.spans = slices.DeleteFunc(p.spans, func(s span) bool {
			isHalf := s.start == 0 && isBroken[i] || s.end == len(p.items) && isBroken[i+1]
			return !isHalf && !r.isFormula(p.items[s.start:s.end])
		})
	}
	return slices.DeleteFunc(passages, func(p *passage) bool { return len(p.spans) == 0 })
}

// isNumberedEquation reports whether a row relates variables and has a number
// beside it, which is evidence enough in fonts that give none.
func (p *passage) isNumberedEquation(tags, lines []*text.Line) bool {
	if len(tags) == 0 || len(p.spans) == 0 || !p.items.hasClass(relation) || !p.items.hasClass(variable) {
		return false
	}
	first, last := seqRange(p.items)
	return len(p.items.where(isProse)) <= 2 && slices.ContainsFunc(tags, func(l *text.Line) bool {
		return near(l.Baseline, p.base, p.size/2) && l.Box.X0 > p.last().right() && isDrawnNext(first, last, l, lines)
	})
}

// runsOn reports whether a formula goes on from the end of one row to the start of the next.
func (f *fonts) runsOn(a, b *passage) bool {
	if len(a.spans) == 0 || len(b.spans) == 0 || b.base < a.base+b.size/2 || b.base > a.base+2.5*b.size {
		return false
	}
	end, start := a.spans[len(a.spans)-1], b.spans[0]
	return end.end == len(a.items) && start.start == 0 && a.last().is(binary, relation, punctuation) && end.end-end.start > 1 &&
		f.isFormula(slices.Concat(a.items[end.start:], b.items[:start.end]))
}

// without returns the art that is no part of the passages' formulas.
func without(art page.Art, passages []*passage) page.Art {
	used := map[page.Rect]bool{}
	for _, p := range passages {
		for _, s := range p.spans {
			for _, mark := range whole(p.items[s.start:s.end]...).marks {
				used[mark] = true
			}
		}
	}
	if len(used) == 0 {
		return art
	}
	art.Rules = slices.DeleteFunc(slices.Clone(art.Rules), func(r page.Rule) bool { return used[r.Box] })
	art.Shapes = slices.DeleteFunc(slices.Clone(art.Shapes), func(s page.Shape) bool { return used[s.Box] })
	return art
}
