package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// A block with this much evidence is a heading.
	headingScore = 4.0
	// One with this much is a heading if others in its style are.
	doubtfulScore  = 2.5
	maxHeadingRows = 4
)

// look is a heading style.
type look struct {
	face
	caps bool
}

func lookOf(b *block) look {
	l := look{b.first().face, cue.AllCaps(b.first().text) || b.first().Words[0].Is(text.Display)}
	l.size = math.Round(2*l.size) / 2
	return l
}

// findHeadings decides which blocks are headings, and how deep each is.
func (s *survey) findHeadings(blocks []*block, outline []page.Bookmark) []*block {
	scores := make([]float64, len(blocks))
	support := map[look]float64{}
	for i, b := range blocks {
		if scores[i] = s.headingEvidence(blocks, i); scores[i] >= doubtfulScore {
			support[lookOf(b)] += vote(scores[i])
		}
	}
	for i, b := range blocks {
		if scores[i] >= doubtfulScore && scores[i]+min(support[lookOf(b)]-vote(scores[i]), headingScore-doubtfulScore) >= headingScore {
			b.kind = Heading
		}
	}
	s.demoteBylines(blocks)
	blocks = joinTitles(blocks, s.body.Size)
	assignLevels(blocks, matchOutline(blocks, outline))
	return blocks
}

// vote is what a candidate adds to the evidence of the others in its style.
func vote(score float64) float64 {
	switch {
	case score >= headingScore:
		return 0.75
	case score >= headingScore-1:
		return 0.4
	default:
		return 0
	}
}

// headingEvidence weighs the signs that a block is a heading.
func (s *survey) headingEvidence(blocks []*block, at int) float64 {
	b := blocks[at]
	if len(b.rows) == 0 || s.isPlain(b.first()) || !mayBeHeading(b) {
		return 0
	}
	title, f := b.String(), b.first().face
	var next *block
	if at+1 < len(blocks) {
		next = blocks[at+1]
	}
	ratio := f.size / s.body.Size
	section := cue.ParseSection(title)
	large := ratio > 1.12
	bold := f.bold && !s.body.Bold
	length := wordCount(title)

	var e evidence
	e.add(ratio > 1.06, 1)
	e.add(large, 1.5)
	e.add(ratio > 1.3, 1.5)
	e.add(ratio > 1.7, 1)
	e.add(ratio < 0.93, -1)
	e.add(ratio < 0.8, -1)
	e.add(bold, 2.5)
	e.add(f.italic && !s.body.Italic && !bold, 1.75)
	e.add(lookOf(b).caps && cue.Letters(title) > 4, 1.5)
	e.add(f.color != s.body.Color && b.first().Words[0].Link == nil, 1)
	e.add(family(f.font) != family(s.body.Font) && b.first().mono < 1, 0.75)
	e.add(b.first().Words[0].Is(text.Underlined) && b.first().Words[0].Link == nil, 1.5)
	if e == 0 && section.Depth < 2 && section.Scheme == "" {
		return 0
	}
	e.add(section.Depth > 0, 1)
	e.add(section.Depth > 1 || section.Scheme != "", 1)
	e.add(b.above > b.below+0.2*f.size && b.above > 0.7*f.size, 1)
	e.add(b.first().Words[0].Link != nil && b.first().Words[0].Link.URI != "" && ratio < 1.5, -2)
	e.add(b.above < 0.35*f.size && !large, -2)
	e.add(next != nil && opensText(next, f), 1)
	e.add(length <= 8, 0.5)
	e.add(length > 14, -1.5)
	e.add(length > 24, -2)
	e.add(len(b.rows) > 2 && ratio < 1.3, -1)
	e.add(strings.ContainsRune(".,;。，", cue.Last(b.last().body)) && (section.Depth == 0 || length > 8), -3)
	e.add(cue.Last(title) == ':' || cue.Last(title) == '：', -2)
	e.add(cue.StartsLower(title) && b.first().mono == 0 && length > 1, -2)
	e.add(slices.ContainsFunc(b.rows, func(r *row) bool { return !r.uniform }) && !(large || bold && section.Depth > 0), -3)
	e.add(b.first().mono == 1 && !large, -2)
	e.add(hasWideGap(b.first()), -2)
	e.add(b.kind == Term && !large, -3)
	e.add(s.tags.headings && b.tag != nil, -2)
	e.add(strings.ContainsRune("([", cue.First(title)) && strings.ContainsRune(")]", cue.Last(title)) && section.Depth == 0, -3)
	e.add(b.col.aside && !lookOf(b).caps, -2)
	e.add(len(b.rows) > 1 && b.first().breaks && ratio < 1.12 && section.Depth == 0, -1.5)
	e.add(next != nil && isTitleOf(b, next) && (!large || next.kind == Figure && at > 1), -5)
	e.add(!large && b.kind == Item && isListItem(blocks, at), -4)
	e.add(!large && at > 0 && blocks[at-1].kind == Caption && b.above < f.size, -3)
	return float64(e)
}

// isPlain is a quick test for a row of body text that starts like a sentence.
func (s *survey) isPlain(r *row) bool {
	first := r.Words[0]
	return r.face == face{s.body.Font, s.body.Size, s.body.Color, s.body.Bold, s.body.Italic} && r.mono < 1 &&
		first.Marks == 0 && unicode.IsLower(cue.Last(first.Text))
}

type evidence float64

func (e *evidence) add(holds bool, weight evidence) {
	if holds {
		*e += weight
	}
}

func mayBeHeading(b *block) bool {
	if b.tagged || b.footer || b.pictured || len(b.rows) > maxHeadingRows || b.kind != Paragraph && b.kind != Term && (b.kind != Item || !b.first().marker.counts()) {
		return false
	}
	title := b.String()
	letters := cue.Letters(title)
	return letters > 1 && 3*letters > utf8.RuneCountInString(strings.TrimLeft(title, "0123456789. ")) && !cue.IsAlert(title) && !cue.IsCredit(title) && !cue.IsAddress(title) && !strings.Contains(title, "=")
}

// wordCount counts two ideographs as a word.
func wordCount(s string) int {
	halves := 2
	for _, r := range s {
		if r == ' ' {
			halves += 2
		} else if text.IsIdeographic(r) {
			halves++
		}
	}
	return halves / 2
}

// family is a font's name without its weight and slant.
func family(font string) string { return font[:min(len(font), 2)] }

// opensText reports whether a block could be the first below a heading in face f.
func opensText(b *block, f face) bool {
	if len(b.rows) == 0 {
		return b.kind == Table
	}
	other := b.first().face
	return (other.size < 1.03*f.size || b.first().full) && (b.first().full || b.kind != Paragraph || b.endsSentence() || other.size < 0.95*f.size) || cue.ParseSection(b.first().text).Depth > 1
}

// hasWideGap reports whether a row has a tab stop after more than its number.
func hasWideGap(r *row) bool {
	for i := 3; i < len(r.Words); i++ {
		if r.Words[i].Box.X0-r.Words[i-1].Box.X1 > 2*r.face.size {
			return true
		}
	}
	return false
}

// isTitleOf reports whether b is centred over a table or a figure, as its caption.
func isTitleOf(b, next *block) bool {
	em := b.first().face.size
	return (next.kind == Table || next.kind == Figure) && math.Abs(b.box.MidX()-next.box.MidX()) < em && b.box.X0 > next.box.X0+em && (b.first().face.color == 0 || next.kind == Figure)
}

// isListItem reports whether a numbered line has its text hanging below it, or
// its sibling right beside it.
func isListItem(blocks []*block, at int) bool {
	b := blocks[at]
	for _, i := range [...]int{at - 1, at + 1} {
		if i >= 0 && i < len(blocks) && blocks[i].kind == Item && blocks[i].first().marker.counter.Format == b.first().marker.counter.Format {
			return true
		}
	}
	if at+1 == len(blocks) || blocks[at+1].kind != Paragraph || blocks[at+1].indent() < b.first().face.size {
		return false
	}
	return math.Abs(blocks[at+1].box.X0-b.first().marker.textX) < 0.1*b.first().face.size
}
