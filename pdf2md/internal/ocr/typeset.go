package ocr

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Typeset returns a page for each of a document's scans, which it uses up. Their
// text is visible and level, with one baseline and one size to a line.
func Typeset(scans []*Scan) []*page.Page {
	for _, s := range scans {
		extendListings(s.lines)
	}
	findInlineCode(scans)
	snapSizes(scans)
	findBold(scans)
	pages := make([]*page.Page, len(scans))
	shared := styles{}
	for i, s := range scans {
		for _, l := range s.lines {
			l.findItalics()
			l.mend()
			l.addBearings()
		}
		alignEdges(s.lines)
		pages[i] = s.page(shared)
	}
	return pages
}

// addBearings widens each word from its ink to the space that type takes.
func (l *line) addBearings() {
	// Words stay this far apart, or they would read as one.
	const minSpaceEms = 0.18
	if l.upward {
		return
	}
	for i, w := range l.words {
		left, right := bearingEms*l.size, bearingEms*l.size
		if n := len(w.marks); w.mono && n > 0 && l.pitch > 0 {
			left, right = max(l.pitch-w.marks[0].Width(), 0)/2, max(l.pitch-w.marks[n-1].Width(), 0)/2
		}
		w.box.X0, w.box.X1 = w.box.X0-left, w.box.X1+right
		if i > 0 {
			before := &l.words[i-1].box
			before.X1 = max(min(before.X1, w.box.X0-minSpaceEms*l.size), before.MidX())
		}
	}
}

// alignEdges gives one margin to the lines that start or end at nearly the same
// place, and one baseline to those that lie at nearly the same height.
func alignEdges(lines []*line) {
	const reachEms = 0.16
	var starts, ends, baselines []sample
	var sizes []float64
	for _, l := range lines {
		if l.upward {
			continue
		}
		first, last := &l.words[0].box, &l.words[len(l.words)-1].box
		starts = append(starts, sample{value: first.X0, weight: 1, set: func(x float64) { first.X0 = min(x, first.MidX()) }})
		ends = append(ends, sample{value: last.X1, weight: 1, set: func(x float64) { last.X1 = max(x, last.MidX()) }})
		baselines = append(baselines, sample{value: l.baseline, weight: float64(len(l.words)), set: func(y float64) { l.baseline = y }})
		sizes = append(sizes, l.size)
	}
	for _, samples := range [...][]sample{starts, ends, baselines} {
		snap(samples, reachEms*middleMean(sizes))
	}
}

// page turns the text back to the side that it lay on, but leaves it level.
func (s *Scan) page(shared styles) *page.Page {
	upright := s.pose.turn.Rect(s.box, s.box)
	back := page.Upright.After(s.pose.turn)
	p := &page.Page{Number: s.number, Box: s.box, Art: s.art.Turned(back, upright)}
	for _, l := range s.lines {
		for i, w := range l.words {
			p.Runs = append(p.Runs, l.runs(w, i > 0, shared)...)
		}
	}
	for i := range p.Runs {
		run := &p.Runs[i]
		run.Turn = run.Turn.After(back)
		run.DirX, run.DirY = [...]float64{1, 0, -1, 0}[run.Turn], [...]float64{0, 1, 0, -1}[run.Turn]
		for j, g := range run.Glyphs {
			x, y := back.Point(float64(g.X), float64(g.Y), upright)
			run.Glyphs[j].X, run.Glyphs[j].Y = float32(x), float32(y)
		}
	}
	return p
}

// runs spreads a word's letters over its box.
func (l *line) runs(w *word, spaced bool, shared styles) []page.Run {
	const scriptSize, scriptRiseEms = 0.7, 0.35
	advance := func(r rune) float64 { return advanceEms(r) / w.widthEms() }
	if w.mono {
		advance = func(rune) float64 { return 1 / float64(len(w.letters)) }
	}
	var runs []page.Run
	done, code := 0.0, len(w.letters)
	if l.precedesProse(w) {
		code = len([]rune(strings.TrimRight(string(w.letters), ".,;:")))
	}
	for i, r := range w.letters {
		glyph := page.Glyph{X: float32(w.box.X0 + done*w.box.Width()), Y: float32(l.baseline), Advance: float32(advance(r) * w.box.Width()), Rune: r}
		style, turn := shared.of(w, l.size), page.Upright
		if w.mono && i >= code {
			style = shared.of(&word{}, l.size)
		}
		switch {
		case l.upward:
			glyph = page.Glyph{X: float32(l.baseline), Y: float32(w.box.Y1 - done*w.box.Height()), Advance: float32(advance(r) * w.box.Height()), Rune: r}
			turn = page.Upward
		case unicode.IsDigit(r) && l.isRaised(w, i):
			style, glyph.Y = shared.of(w, scriptSize*l.size), glyph.Y-float32(scriptRiseEms*l.size)
		}
		if i == 0 || style != runs[len(runs)-1].Style {
			runs = append(runs, page.Run{Style: style, Turn: turn})
		}
		run := &runs[len(runs)-1]
		if i == 0 && spaced {
			run.Glyphs = append(run.Glyphs, page.Glyph{X: glyph.X, Y: glyph.Y, Rune: ' '})
		}
		run.Glyphs, done = append(run.Glyphs, glyph), done+advance(r)
	}
	return runs
}

// precedesProse reports whether a word ends a stretch of code in a sentence. The
// punctuation at its end is then the sentence's.
func (l *line) precedesProse(w *word) bool {
	next := slices.Index(l.words, w) + 1
	return next < len(l.words) && !l.words[next].mono || next == len(l.words) && !l.isMono()
}
