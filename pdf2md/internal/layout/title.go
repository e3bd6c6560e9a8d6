package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// twoParts is two blocks that may be one heading.
type twoParts struct {
	*survey
	start, rest *block
}

var restOfHeadingClues = clue.NewTable("rest of a heading", 0,
	clue.For(clue.Decisive, "is the number below the word for a chapter", twoParts.isChapterNumber),
	clue.Against(clue.Decisive, "is no heading, or has its own number", func(h twoParts) bool {
		return h.rest.kind != Heading || cue.ParseSection(h.rest.first().text).Depth > 0
	}),
	clue.For(clue.Decisive, "is the title below a chapter's number", func(h twoParts) bool { return isChapterLabel(h.start.String()) }),
	clue.For(clue.Decisive, "is the second part of the document's title", twoParts.areOneTitle),
	clue.Against(clue.Decisive, "stands apart from the heading above", twoParts.standApart),
	clue.For(1, "is in the same type", func(h twoParts) bool {
		return h.start.last().face == h.rest.first().face && !endsCapitals(h.start.last(), h.rest.first())
	}),
	clue.For(1, "both are in display type", twoParts.areDisplay),
	clue.For(1, "is a subtitle after a colon", twoParts.isSubtitle),
)

// joinTitles makes one heading of a label such as "Chapter 2" and the title
// below it, and of a title whose lines were spaced like paragraphs.
func (s *survey) joinTitles(blocks []*block) []*block {
	joined := blocks[:0]
	for _, b := range blocks {
		if n := len(joined) - 1; n >= 0 && mayStartHeading(joined[n], b) && b.noteJoint(restOfHeadingClues.Weigh(twoParts{s, joined[n], b})) {
			joined[n].kind = Heading
			joined[n].absorb(b)
			continue
		}
		joined = append(joined, b)
	}
	return joined
}

func mayStartHeading(start, b *block) bool {
	if start.sheet != b.sheet || len(start.rows) == 0 || len(start.rows) > maxTitleRows || len(b.rows) == 0 {
		return false
	}
	return (start.kind == Heading || start.kind == Paragraph) && (b.kind == Heading || start.isOneWord())
}

func (b *block) isOneWord() bool { return len(b.rows) == 1 && len(b.first().Words) == 1 }

func isChapterLabel(s string) bool {
	title, isLabel := cue.Chapter(s)
	return isLabel && title == ""
}

func (h twoParts) isChapterNumber() bool {
	return h.start.isOneWord() && isChapterLabel(h.start.String()+" "+h.rest.first().text)
}

func (h twoParts) sizes() (start, rest float64) {
	return h.start.last().face.size, h.rest.first().face.size
}

// isWithin reports whether the rest is in line with the heading, and less than so many ems below it.
func (h twoParts) isWithin(ems float64) bool {
	size, other := h.sizes()
	aligned := math.Abs(h.start.box.X0-h.rest.box.X0) < size/4 || math.Abs(h.start.box.MidX()-h.rest.box.MidX()) < size/2
	return h.start.kind == Heading && !h.start.tagged && aligned && h.rest.above < ems*max(size, other)
}

func (h twoParts) standApart() bool { return !h.isWithin(0.9) }

// areOneTitle allows blank lines in large type on the first page, unless the rest opens a section.
func (h twoParts) areOneTitle() bool {
	const maxGapEms, minSizeEms = 2.5, 1.5
	f := h.rest.first().face
	opensText := h.rest.below < 2*f.size || cue.IsSectionName(h.rest.String())
	return h.start.sheet.Number == 1 && h.start.last().face == f && f.size > minSizeEms*h.body.Size && h.isWithin(maxGapEms) && !opensText
}

func (h twoParts) areDisplay() bool {
	size, other := h.sizes()
	small, large := min(size, other), max(size, other)
	alike := h.start.last().face.font == h.rest.first().face.font && small > 0.6*large || small > 0.94*large
	return small > 1.6*h.body.Size && alike
}

func (h twoParts) isSubtitle() bool {
	size, other := h.sizes()
	return cue.Last(h.start.last().text) == ':' && other > 0.65*size
}

// A paper's title may be long, and set in a narrow column.
const maxTitleRows, minPaperTitleWords = 7, 6

// findTitle returns the index of the title among a first page's blocks, or -1.
// It is in the largest type, unless that is the short name of a journal.
func (s *survey) findTitle(blocks []*block) int {
	const minSizeEms = 1.25
	mayBeTitle := func(b *block) bool {
		isText := b.kind == Paragraph || b.kind == Term
		return b.kind == Heading || isText && len(b.rows) <= maxTitleRows && b.first().face.size > minSizeEms*s.body.Size && readsAsTitle(b)
	}
	title := -1
	for i, b := range blocks {
		if mayBeTitle(b) && (title < 0 || b.first().face.size > 1.02*blocks[title].first().face.size) {
			title = i
		}
	}
	prose := slices.IndexFunc(blocks, s.isProse)
	if prose < 0 && slices.ContainsFunc(blocks, isByline) {
		prose = len(blocks) // a paper's cover
	}
	for i := title + 1; title >= 0 && i < prose; i++ {
		name, b := blocks[title], blocks[i]
		isLonger := wordCount(b.String()) >= max(minPaperTitleWords, wordCount(name.String())+1)
		isMasthead := name.box.Y1 < name.sheet.Box.Height()/6 && wordCount(name.String()) <= minPaperTitleWords && cue.ParseSection(name.String()).Depth == 0
		if mayBeTitle(b) && isLonger && isMasthead && b.first().face.size > minSizeEms*s.body.Size && !isByline(b) {
			return i
		}
	}
	return title
}

func readsAsTitle(b *block) bool {
	const minWords = 4
	words := b.String()
	isRemark := cue.Stop(words) == '.' || cue.First(words) == '(' || cue.StartsLower(words)
	return wordCount(words) >= minWords && !isRemark && !b.pictured && !cue.HasDetails(words) && !isByline(b)
}

// isProse reports whether a block is a paragraph of sentences, in no larger type than an abstract's.
func (s *survey) isProse(b *block) bool {
	const minWords = 20
	if !b.isText() || len(b.rows) < 2 || !b.first().full || b.first().face.size > 1.25*s.body.Size {
		return false
	}
	return wordCount(b.String()) >= minWords && (b.endsSentence() || len(b.rows) > 4) && !isByline(b) && !b.first().Words[0].Is(text.Super)
}
