package text

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A gutter is wider than nearly any space that justification makes.
	minGutterEms = 0.95
	// Pieces that were not drawn in a row join only across an ordinary space.
	maxSpaceEms = 0.55
	// Kerning pulls a letter back by less than this.
	maxKernEms = 0.35
	// Baselines closer than this are one.
	baselineSlackEms = 0.2
	// Scripts sit within this distance of their line's baseline.
	maxScriptShiftEms = 0.62
	// A greater step in size is a drop cap or another text, not a script.
	maxSizeStep = 2.1
	// A glyph this near to its twin was drawn twice, for bold or a shadow.
	maxTwinOffsetEms = 0.12
)

// char is a glyph in the frame where it is upright.
type char struct {
	x0, x1, y, size float64
	r               rune
	run             int32
	spaced          bool // a space was drawn before it
	trails          bool // a later letter of a ligature, or an accent
	marks           Marks
	reading         int32 // which furigana it has, if any
}

// piece is chars on one baseline, from left to right.
type piece struct {
	chars           []char
	x0, x1, y, size float64
	seq             int
}

func (r *Reader) readChars(p *page.Page, g *group) {
	glyphs := 0
	for _, index := range g.runs {
		glyphs += len(p.Runs[index].Glyphs)
	}
	if r.chars = r.chars[:0]; cap(r.chars) < glyphs {
		const roomForFullerPage = 4096
		r.chars = make([]char, 0, glyphs+roomForFullerPage)
	}
	r.has = contents{}
	spaced, isDingbats := false, false
	var style *page.Style
	var leader *char // the last char, if it is a mark that may lie on the next
	for _, index := range g.runs {
		run := &p.Runs[index]
		if run.Style != style {
			style, isDingbats = run.Style, r.isDingbatFont(run.Style.Font)
		}
		for i, glyph := range run.Glyphs {
			letter := glyph.Rune
			if isDingbats {
				letter = dingbatRune(letter, style.Font)
				r.has.note(letter)
			} else if letter < ' ' || letter > '~' {
				letter = normalRune(letter, style.Font)
				r.has.note(letter)
			}
			if glyph.Advance == 0 && i > 0 && !spaced && r.repeatsHyphen(letter, glyph, run.Glyphs[i-1]) {
				continue
			}
			if letter == ' ' || letter == ignored {
				spaced = spaced || letter == ' '
				continue
			}
			x, y := float64(glyph.X), float64(glyph.Y)
			if run.Turn != page.Upright {
				x, y = upright(x, y, run, p.Box)
			}
			// It is filled in place, since copying a char for each glyph is slow.
			n := len(r.chars)
			r.chars = r.chars[:n+1]
			c := &r.chars[n]
			c.x0, c.x1, c.y, c.size = x, x+float64(glyph.Advance), y, run.Style.Size
			c.r, c.run, c.spaced, c.trails, c.marks, c.reading = letter, int32(index), spaced, false, 0, 0
			if i == 0 && index > 0 && !g.hidden && isCutOffBy(&p.Runs[index-1], glyph) {
				c.spaced, c.marks = true, AfterClip
			}
			if isFullWidth(letter) && glyph.Advance > 0 && c.x1-c.x0 < c.size/2 {
				c.x1 = c.x0 + c.size // the width came from a stand-in font
			}
			mark := leader
			if leader = nil; glyph.Advance == 0 && mayLead(letter) {
				leader = new(*c)
			} else if mark != nil && c.bears(mark) {
				r.chars[n-1], *c = trail(*c, *mark)
			}
			if glyph.Advance == 0 && n > 0 && !spaced && isOver(*c, r.chars[n-1]) {
				c.x0, c.x1, c.y, c.trails = r.chars[n-1].x0, r.chars[n-1].x1, r.chars[n-1].y, true
			}
			spaced = false
		}
	}
	if r.has.unmapped {
		nameLargeSymbols(r.chars, p.Runs)
	}
}

// isCutOffBy reports whether a run is the clipped end of a text, and would lie under the next glyph to be drawn.
func isCutOffBy(run *page.Run, next page.Glyph) bool {
	if run.Visibility != page.Clipped || len(run.Glyphs) == 0 {
		return false
	}
	first, last := run.Glyphs[0], run.Glyphs[len(run.Glyphs)-1]
	isTwin := first.X == next.X && first.Rune == next.Rune
	return !isTwin && math.Abs(float64(last.Y-next.Y)) < run.Style.Size/2 && last.X+last.Advance/2 > next.X
}

// contents says which kinds of chars a page has, of those that need passes of their own.
type contents struct{ unmapped, rightToLeft, kana bool }

func (c *contents) note(r rune) {
	c.unmapped = c.unmapped || IsUnmapped(r)
	c.rightToLeft = c.rightToLeft || isRightToLeft(r)
	c.kana = c.kana || isReading(r)
}

// repeatsHyphen reports whether a glyph is a further hyphen in the spelling of
// the last one. Some fonts list every kind of hyphen that a glyph serves for.
func (r *Reader) repeatsHyphen(letter rune, glyph, before page.Glyph) bool {
	if !isHyphen(letter) || len(r.chars) == 0 || glyph.X != before.X || glyph.Y != before.Y {
		return false
	}
	last := &r.chars[len(r.chars)-1]
	if !isHyphen(last.r) {
		return false
	}
	last.r = min(last.r, letter) // it is soft only if all are
	return true
}

func isOver(c, base char) bool {
	slack := maxKernEms * base.size
	return c.x0 > base.x0-slack && c.x0 < base.x1+slack && math.Abs(c.y-base.y) < base.size
}

// splitPieces cuts the chars, in drawing order, wherever the pen jumps.
func (r *Reader) splitPieces() []piece {
	r.pieces = r.pieces[:0]
	for start := 0; start < len(r.chars); {
		first := r.chars[start]
		p := piece{x0: first.x0, x1: first.x1, y: first.y, size: first.size, seq: int(first.run)<<16 | min(len(r.pieces), 1<<16-1)}
		end := start + 1
		for ; end < len(r.chars); end++ {
			last, c := &r.chars[end-1], &r.chars[end]
			if !p.plainlyContinues(last, c) && !p.continues(last, c) {
				break
			}
			if c.x1 > p.x1 {
				p.x1 = c.x1
			}
			if c.size >= p.size && !isAccent(c.r) {
				p.y, p.size = c.y, c.size
			}
		}
		p.chars = r.chars[start:end:end]
		r.pieces, start = append(r.pieces, p), end
	}
	return r.pieces
}

// plainlyContinues is a quick test that holds for most letters.
func (p *piece) plainlyContinues(last, next *char) bool {
	return next.y == p.y && next.size == p.size && last.size == p.size && next.r != last.r &&
		next.x0 > last.x0+0.1*p.size && next.x0-p.x1 <= minGutterEms*p.size
}

func (p *piece) continues(last, next *char) bool {
	if next.trails {
		return true
	}
	em := max(last.size, next.size)
	shift := math.Abs(next.y - p.y)
	switch {
	case next.x0-p.x1 > minGutterEms*em, shift > maxScriptShiftEms*max(p.size, next.size):
		return false
	case isAccent(last.r) || isAccent(next.r):
		return next.x0 > last.x0-em
	case next.r == last.r && isTwin(last, next):
		return false
	case em > maxSizeStep*min(last.size, next.size) && next.size < last.size && p.x0 == last.x0:
		return false // after a drop cap
	case last.size < 0.9*p.size && shift > baselineSlackEms*em/2:
		return next.x0 > p.x1-2*p.size // a subscript below a superscript
	default:
		return next.x0 > last.x1-maxKernEms*em || next.x0 > last.x0+0.1*em
	}
}

func isTwin(a, b *char) bool {
	near := min(maxTwinOffsetEms*a.size, (a.x1-a.x0)/2)
	return a.r == b.r && math.Abs(a.x0-b.x0) <= near && math.Abs(a.y-b.y) <= maxTwinOffsetEms*a.size
}

// mergePieces joins the pieces of a line that were drawn out of order, and
// counts the glyphs that were drawn twice.
func mergePieces(pieces []piece) (merged []piece, duplicates int) {
	slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(a.y, b.y) })
	merged = pieces[:0]
	for len(pieces) > 0 {
		n := 1
		for n < len(pieces) && pieces[n].y-pieces[0].y <= baselineSlackEms*min(pieces[0].size, pieces[n].size) {
			n++
		}
		row := pieces[:n]
		slices.SortStableFunc(row, func(a, b piece) int { return cmp.Compare(a.x0, b.x0) })
		for i := range row {
			if i == 0 || !merged[len(merged)-1].absorb(&row[i], &duplicates) {
				merged = append(merged, row[i])
			}
		}
		pieces = pieces[n:]
	}
	return attachScripts(merged, &duplicates), duplicates
}

// attachScripts joins note marks and indexes that were drawn apart from their line.
func attachScripts(pieces []piece, duplicates *int) []piece {
	const (
		maxScriptChars = 6
		maxNeighbours  = 64 // bounds the search on a page of scattered labels
	)
	largest := 0.0
	for i := range pieces {
		largest = max(largest, pieces[i].size)
	}
	for i := range pieces {
		script := &pieces[i]
		if len(script.chars) > maxScriptChars || script.size >= maxScriptSize*largest {
			continue
		}
		for j := max(i-maxNeighbours, 0); j < min(i+maxNeighbours, len(pieces)); j++ {
			host := &pieces[j]
			isScript := script.size < maxScriptSize*host.size && math.Abs(script.y-host.y) < 0.5*host.size
			if isScript && host.chars != nil && host.absorb(script, duplicates) {
				script.chars = nil
				break
			}
		}
	}
	return slices.DeleteFunc(pieces, func(p piece) bool { return p.chars == nil })
}

// absorb adds another piece's chars, if they are near and fit between its own.
func (p *piece) absorb(other *piece, duplicates *int) bool {
	small, large := min(p.size, other.size), max(p.size, other.size)
	if max(other.x0-p.x1, p.x0-other.x1) > maxSpaceEms*small || large > maxSizeStep*small {
		return false
	}
	// Only the chars from the other's left edge on can collide with it.
	keep := len(p.chars)
	for keep > 0 && p.chars[keep-1].x1 > other.x0 {
		keep--
	}
	woven, twins, ok := weave(p.chars[keep:], other.chars)
	if !ok {
		return false
	}
	*duplicates += twins
	p.chars = append(p.chars[:keep], woven...)
	p.x0, p.x1, p.seq = min(p.x0, other.x0), max(p.x1, other.x1), min(p.seq, other.seq)
	if other.size > p.size {
		p.y, p.size = other.y, other.size
	}
	return true
}

// weave merges two series of chars by position. It fails when two different
// letters cover each other, since they then belong to different texts.
func weave(a, b []char) (woven []char, twins int, ok bool) {
	if len(a) == 0 {
		return b, 0, true
	}
	woven = make([]char, 0, len(a)+len(b))
	take := func(from *[]char) {
		for first := true; len(*from) > 0 && (first || (*from)[0].trails); first = false {
			woven, *from = append(woven, (*from)[0]), (*from)[1:]
		}
	}
	for len(a) > 0 && len(b) > 0 {
		switch {
		case isTwin(&a[0], &b[0]):
			twin := a[0]
			twin.marks |= Overprinted
			woven, a, b, twins = append(woven, twin), a[1:], b[1:], twins+1
		case collide(&a[0], &b[0]):
			return nil, 0, false
		case a[0].x0+a[0].x1 <= b[0].x0+b[0].x1:
			take(&a)
		default:
			take(&b)
		}
	}
	return append(append(woven, a...), b...), twins, true
}

func collide(a, b *char) bool {
	shared := min(a.x1, b.x1) - max(a.x0, b.x0)
	return shared > 0.6*min(a.x1-a.x0, b.x1-b.x0) && shared > 0.15*a.size && !isAccent(a.r) && !isAccent(b.r)
}
