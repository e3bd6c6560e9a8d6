package text

import (
	"cmp"
	"math"
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const redactionMark = "[redacted]"

// markRedactions turns each black bar that stands for words into a word of its
// line. The bar leaves the art, and text that lies on it is covered.
func markRedactions(p *page.Page) {
	if len(p.Blackouts) == 0 {
		return
	}
	s := newBarSurvey(p)
	bars := s.redactions()
	p.Blackouts = nil
	if len(bars) == 0 {
		return
	}
	marks := map[int][]page.Run{} // by the run that they follow
	for _, b := range bars {
		for _, baseline := range s.baselinesOf(b) {
			mark, after := s.mark(b, baseline)
			marks[after] = append(marks[after], mark)
		}
	}
	runs := marks[-1]
	for i := range p.Runs {
		run := &p.Runs[i]
		runs = append(run.AppendParts(runs, func(glyph int) bool {
			return slices.ContainsFunc(bars, func(b *bar) bool { return s.isLostOn(b, run, run.Glyphs[glyph]) })
		}), marks[i]...)
	}
	p.Runs = runs
	p.Fills = slices.DeleteFunc(slices.Clone(p.Fills), func(f page.Fill) bool {
		return f.Color.IsBlack() && slices.ContainsFunc(bars, func(b *bar) bool { return b.Contains(s.upright(f.Box)) })
	})
}

// baselinesOf gives the lines that a bar is part of: those of the text under it,
// or else beside it, or else one of its own.
func (s *barSurvey) baselinesOf(b *bar) []float64 {
	letters := slices.DeleteFunc(slices.Clone(s.rowOf(b.Rect)), func(l letter) bool { return b.hidesText && !b.Holds(l.body()) })
	if !b.isTall() && len(letters) > 0 {
		return []float64{slices.MinFunc(letters, func(l, m letter) int { return cmp.Compare(b.distanceTo(l), b.distanceTo(m)) }).y}
	}
	var baselines []float64
	for _, l := range letters {
		if len(baselines) == 0 || l.y-baselines[len(baselines)-1] > maxScriptShiftEms*b.style.Size {
			baselines = append(baselines, l.y)
		}
	}
	if len(baselines) == 0 {
		return []float64{min(b.MidY(), b.Y0+b.style.Size) + bodyRiseEms*b.style.Size}
	}
	return baselines
}

// mark returns the run that stands for a bar on a baseline, and the index of the run to put it after.
func (s *barSurvey) mark(b *bar, baseline float64) (mark page.Run, after int) {
	em := b.style.Size
	line := page.Rect{X0: b.X0, Y0: baseline - 2*bodyRiseEms*em, X1: b.X1, Y1: baseline}
	left, right := s.neighbours(line)
	mark = page.Run{Style: b.style, Turn: s.turn}
	after = s.runBefore(line)
	if right != nil && right.x0-b.X1 < minGutterEms*em {
		line.X1, mark.Tag = right.x0-spaceTo(right, right.x0-b.X1), s.page.Runs[right.run].Tag
	}
	if left != nil && b.X0-left.x1 < minGutterEms*em {
		line.X0, mark.Tag = left.x1+spaceTo(left, b.X0-left.x1), s.page.Runs[left.run].Tag
	}
	for _, l := range s.rowOf(line) {
		if b.Holds(l.body()) {
			mark.Tag = s.page.Runs[l.run].Tag
		}
	}
	direction := [...][2]float64{page.Upright: {1, 0}, page.Downward: {0, 1}, page.Inverted: {-1, 0}, page.Upward: {0, -1}}[s.turn]
	mark.DirX, mark.DirY = direction[0], direction[1]
	start := s.turn.Undo(page.Rect{X0: line.X0, Y0: baseline, X1: line.X0, Y1: baseline}, s.page.Box)
	// As in a ligature, the first letter has all the width.
	glyph := page.Glyph{X: float32(start.X0), Y: float32(start.Y0), Advance: float32(max(line.Width(), bodyRiseEms*em))}
	for _, glyph.Rune = range redactionMark {
		mark.Glyphs, glyph.Advance = append(mark.Glyphs, glyph), 0
	}
	return mark, after
}

// spaceTo is the room between a mark and a letter. A bar often swallows the spaces
// around its words, but punctuation that touches it had none.
func spaceTo(l *letter, gap float64) float64 {
	const spaceEms, touchEms = 0.4, 0.2
	if unicode.IsPunct(l.r) && l.r != ':' && gap < touchEms*l.size {
		return 0
	}
	return spaceEms * l.size
}

// runBefore finds the nearest text to the left of a box or above it, or gives -1.
func (s *barSurvey) runBefore(box page.Rect) int {
	run, least := -1, math.Inf(1)
	for _, l := range s.letters {
		body := l.body()
		if body.Y0 > box.Y1 {
			continue
		}
		if distance := max(-box.OverlapX(body), 0) + max(-box.OverlapY(body), 0); l.x0 < box.X0+l.size && distance < least {
			run, least = l.run, distance
		}
	}
	return run
}
