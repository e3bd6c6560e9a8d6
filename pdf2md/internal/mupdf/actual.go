package mupdf

// #include "reader.h"
import "C"

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// No cluster or ligature has more glyphs.
	maxClusterGlyphs = 8
	// No word has more.
	maxWordGlyphs = 40
	// A glyph that is further from a baseline is on another line.
	maxLineShiftEms = 0.7
)

// spelt stands in a mark's actual once text has taken its place.
const spelt = C.NONE - 1

// passage is all that one ActualText stands for, as indexes of runs and marks.
type passage struct {
	text        string
	runs, marks []int
}

// useActualText puts each ActualText in place of what it stands for.
func (r *Reader) useActualText(runs []page.Run, actual []C.int, tags tagTable) []page.Run {
	marks := unsafe.Slice(r.c.marks.at, r.c.marks.len)
	passages := r.passages(runs, actual, marks)
	if len(passages) == 0 {
		return runs
	}
	var drawings []*passage
	for _, p := range passages {
		switch {
		case strings.TrimSpace(p.text) == "" && len(p.runs) == 0:
		case len(p.runs) == 0:
			drawings = append(drawings, p)
		default:
			p.replaceGlyphs(runs)
		}
	}
	runs = slices.DeleteFunc(runs, func(run page.Run) bool { return len(run.Glyphs) == 0 })
	for _, p := range drawings {
		runs = r.spellDrawing(p, runs, marks, tags)
	}
	return runs
}

func (r *Reader) passages(runs []page.Run, actual []C.int, marks []C.md_mark) (all []*passage) {
	byText := map[C.int]*passage{}
	at := func(text C.int) *passage {
		if byText[text] == nil {
			byText[text] = &passage{text: r.string(text)}
			all = append(all, byText[text])
		}
		return byText[text]
	}
	partlyHidden := map[*passage]bool{}
	for i, text := range actual {
		if text == C.NONE {
			continue
		}
		p := at(text)
		p.runs = append(p.runs, i)
		partlyHidden[p] = partlyHidden[p] || runs[i].Visibility != runs[p.runs[0]].Visibility
	}
	for i := range marks {
		if text := marks[i].actual; text != C.NONE {
			at(text).marks = append(at(text).marks, i)
		}
	}
	// The text would give away the part that is hidden.
	return slices.DeleteFunc(all, func(p *passage) bool { return partlyHidden[p] })
}

func (p *passage) replaceGlyphs(runs []page.Run) {
	first := &runs[p.runs[0]]
	origin := first.Glyphs[0]
	var start, end float64
	var shown []rune
	broken := false
	for _, i := range p.runs {
		for _, g := range runs[i].Glyphs {
			shown = append(shown, g.Rune)
			along, across := offset(first, origin, g)
			if math.Abs(across) > maxLineShiftEms*first.Style.Size {
				broken = true
			} else {
				start, end = min(start, along), max(end, along+float64(g.Advance))
			}
		}
	}
	if !p.isBetterThan(shown, broken) {
		return
	}
	if last := p.runs[len(p.runs)-1]; broken {
		closeUp(runs, last)
	}
	for _, i := range p.runs {
		runs[i].Glyphs = nil
	}
	origin.X, origin.Y = origin.X+float32(start*first.DirX), origin.Y+float32(start*first.DirY)
	origin.Advance = float32(end - start)
	first.Glyphs = ligature(p.text, origin)
}

// isBetterThan holds for a cluster, a word, or glyphs that cannot be read. Any
// longer ActualText may be a paraphrase or out of date, and has no lines or styles.
func (p *passage) isBetterThan(shown []rune, broken bool) bool {
	unknown := 0
	for _, c := range shown {
		if c == utf8.RuneError || unicode.Is(unicode.Co, c) {
			unknown++
		}
	}
	switch {
	case p.text == "" || p.text == string(shown) && len(shown) > maxClusterGlyphs:
		return false
	case !broken && isShuffled(p.text, shown):
		return false
	case 2*unknown > len(shown), len(shown) <= maxClusterGlyphs && !broken:
		return true
	default:
		return len(shown) <= maxWordGlyphs && len(strings.Fields(p.text)) == 1 && (broken || len(strings.Fields(string(shown))) == 1)
	}
}

// isShuffled reports whether a text has just the plain characters that are shown.
// PowerPoint writes such a text with no spaces, and in any order.
func isShuffled(text string, shown []rune) bool {
	sorted := func(runes []rune) []rune {
		return slices.DeleteFunc(slices.Sorted(slices.Values(runes)), unicode.IsSpace)
	}
	isPlain := !slices.ContainsFunc(shown, func(c rune) bool { return c > unicode.MaxASCII })
	return isPlain && len(shown) > 0 && slices.Equal(sorted([]rune(text)), sorted(shown))
}

// offset is where a glyph lies from another, along a run's baseline and across it.
func offset(run *page.Run, from, g page.Glyph) (along, across float64) {
	dx, dy := float64(g.X-from.X), float64(g.Y-from.Y)
	return dx*run.DirX + dy*run.DirY, dy*run.DirX - dx*run.DirY
}

// closeUp widens the letter after the end of a broken word over that end, so that
// its line does not look indented.
func closeUp(runs []page.Run, last int) {
	run := &runs[last]
	end := run.Glyphs[len(run.Glyphs)-1]
	start := run.Glyphs[slices.IndexFunc(run.Glyphs, func(g page.Glyph) bool { return g.Y == end.Y })]
	for i := last + 1; i < len(runs); i++ {
		at := slices.IndexFunc(runs[i].Glyphs, func(g page.Glyph) bool { return g.Rune != ' ' })
		if at < 0 {
			continue
		}
		next := &runs[i].Glyphs[at]
		if gap, across := offset(run, end, *next); gap > 0 && gap < 2*run.Style.Size && math.Abs(across) < maxLineShiftEms*run.Style.Size {
			along, _ := offset(run, start, *next)
			next.X, next.Y, next.Advance = start.X, start.Y, next.Advance+float32(along)
		}
		return
	}
}

// ligature spells a text in the place of one glyph.
func ligature(text string, g page.Glyph) (glyphs []page.Glyph) {
	for _, g.Rune = range text {
		glyphs, g.Advance = append(glyphs, g), 0
	}
	return glyphs
}

// spellDrawing adds a run for letters that are drawn as shapes or as an image. A
// text that could not be read in that space describes the drawing, and is left out.
func (r *Reader) spellDrawing(p *passage, runs []page.Run, marks []C.md_mark, tags tagTable) []page.Run {
	const capHeightEms, minLetterEms, maxHeightEms, maxInlineEms = 0.7, 0.15, 2.0, 1.6
	var box page.Rect
	for _, i := range p.marks {
		box = box.Union(rect(marks[i].box))
	}
	run := page.Run{Tag: tags.at(marks[p.marks[0]].tag), DirX: 1}
	style := page.Style{Size: box.Height() / capHeightEms}
	origin := page.Glyph{X: float32(box.X0), Y: float32(box.Y1), Advance: float32(box.Width())}
	at, neighbour, follows := nearestGlyph(runs, box)
	textSize := style.Size
	if at >= 0 {
		textSize, style.Font = runs[at].Style.Size, runs[at].Style.Font
		if isInline := box.Height() < maxInlineEms*textSize && math.Abs(float64(neighbour.Y)-box.Y1) < maxLineShiftEms*textSize; isInline {
			style, origin.Y = *runs[at].Style, neighbour.Y
		}
	}
	letters := float64(utf8.RuneCountInString(p.text))
	if box.Width() < letters*minLetterEms*textSize {
		return runs
	}
	// Letters are over a third as wide as their size.
	style.Size = max(math.Round(min(style.Size, max(textSize, 3*box.Width()/letters))*10), 1) / 10
	// A picture that is much more than its words stays beside them.
	if box.Height() <= maxHeightEms*style.Size {
		for _, i := range p.marks {
			marks[i].actual = spelt
		}
	}
	run.Style, run.Glyphs = r.intern(style), ligature(strings.Join(strings.Fields(p.text), " "), origin)
	if follows {
		at++
	}
	return slices.Insert(runs, max(at, 0), run)
}

// nearestGlyph gives the index of the run that is nearest to a box, or -1, and
// whether the box comes after that run's start.
func nearestGlyph(runs []page.Run, box page.Rect) (at int, nearest page.Glyph, follows bool) {
	at, least := -1, math.Inf(1)
	for i := range runs {
		for _, g := range runs[i].Glyphs {
			spot := page.Rect{X0: float64(g.X), Y0: float64(g.Y), X1: float64(g.X + g.Advance), Y1: float64(g.Y)}
			if distance := max(-box.OverlapX(spot), 0) + max(-box.OverlapY(spot), 0); distance < least {
				at, nearest, least = i, g, distance
			}
		}
	}
	if at < 0 {
		return at, nearest, false
	}
	start := runs[at].Glyphs[0]
	isBelow, isAbove := box.Y0 > float64(start.Y), box.Y1 < float64(start.Y)-runs[at].Style.Size/2
	return at, nearest, isBelow || !isAbove && box.X0 > float64(start.X)
}
