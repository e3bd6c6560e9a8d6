package layout

import (
	"context"
	"math"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const maxHeadingRows = 4

// The other headings in a style add no more than this to a block's score.
const maxPeersWeight = 2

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
func (s *survey) findHeadings(ctx context.Context, blocks []*block, outline []page.Bookmark) ([]*block, error) {
	titles := s.titles(blocks)
	alone, err := s.weighTitles(ctx, titles)
	if err != nil {
		return nil, err
	}
	votes := map[look]float64{}
	for i, t := range titles {
		votes[lookOf(t.block)] += vote(alone[i].Score)
	}
	var likely []title
	for i, t := range titles {
		if alone[i].Score >= -maxPeersWeight || s.opts.Explain {
			t.peers = votes[lookOf(t.block)] - vote(alone[i].Score)
			likely = append(likely, t)
		}
	}
	withPeers, err := s.weighTitles(ctx, likely)
	if err != nil {
		return nil, err
	}
	for i, t := range likely {
		if t.note(withPeers[i]) {
			t.kind = Heading
		}
	}
	s.readFrontMatter(blocks)
	blocks = s.joinTitles(blocks)
	assignLevels(blocks, matchOutline(blocks, outline))
	return blocks, nil
}

// weighTitles shares a long document's titles among the cores, so a clue must change nothing.
func (s *survey) weighTitles(ctx context.Context, titles []title) ([]clue.Evidence, error) {
	const titlesPerWorker = 200
	evidence := make([]clue.Evidence, len(titles))
	workers := min(s.opts.Workers, len(titles)/titlesPerWorker)
	err := parallel.Each(ctx, len(titles), workers, func(_, i int) { evidence[i] = headingClues.Weigh(&titles[i]) })
	return evidence, err
}

// vote is how much a block with a score vouches for the others in its style.
func vote(score float64) float64 {
	switch {
	case score > 0:
		return 1
	case score > -1:
		return 0.5
	default:
		return 0
	}
}

// titles measures the blocks that may be headings.
func (s *survey) titles(blocks []*block) (titles []title) {
	reserved := s.reservedStyles(blocks)
	for i, b := range blocks {
		if len(b.rows) == 0 || !mayBeHeading(b) || s.isPlain(b.first()) {
			continue
		}
		t := title{survey: s, block: b, wording: b.String(), face: b.first().face}
		t.words, t.ratio, t.section = wordCount(t.wording), t.face.size/s.body.Size, cue.ParseSection(t.wording)
		t.isReserved = reserved[s.styleOf(b)]
		if i > 0 {
			t.previous = blocks[i-1]
		}
		if i+1 < len(blocks) {
			t.next = blocks[i+1]
		}
		titles = append(titles, t)
	}
	markRecurring(titles)
	return titles
}

// styleOf is a block's type. A font of its own is one style in all its sizes.
func (s *survey) styleOf(b *block) face {
	f := b.first().face
	if f.font != s.body.Font {
		f.size = 0
	}
	return f
}

// reservedStyles finds the styles that the document keeps for short lines
// above its text. That shows a heading in a font whose name tells nothing.
func (s *survey) reservedStyles(blocks []*block) map[face]bool {
	const minUses, minShare = 3, 0.6
	uses, titles := map[face]int{}, map[face]int{}
	for i, b := range blocks {
		if !b.isText() && b.kind != Term || b.first().mono == 1 || s.isPlain(b.first()) {
			continue
		}
		style := s.styleOf(b)
		uses[style]++
		isTitle := len(b.rows) <= 2 && b.first().uniform && !b.endsSentence() && !cue.StartsLower(b.first().text) && cue.Letters(b.first().text) > 2
		if isTitle && s.leadsToText(blocks[i+1:], style) {
			titles[style]++
		}
	}
	reserved := map[face]bool{}
	for style, count := range titles {
		reserved[style] = count >= minUses && float64(count) >= minShare*float64(uses[style])
	}
	return reserved
}

// leadsToText reports whether running text in another style comes next, or after one short line.
func (s *survey) leadsToText(later []*block, style face) bool {
	for _, b := range later[:min(2, len(later))] {
		if len(b.rows) == 0 || s.styleOf(b) == style {
			return false
		}
		if b.first().full && len(b.rows) > 1 || b.endsSentence() {
			return true
		}
	}
	return false
}

// isPlain is a quick test for a row of body text that starts like a sentence.
func (s *survey) isPlain(r *row) bool {
	first := r.Words[0]
	return r.face == face{s.body.Font, s.body.Size, s.body.Color, s.body.Bold, s.body.Italic} && r.mono < 1 &&
		first.Marks == 0 && unicode.IsLower(cue.Last(first.Text))
}

func mayBeHeading(b *block) bool {
	isText := b.kind == Paragraph || b.kind == Term || b.kind == Item && b.first().marker.counts()
	return isText && !b.tagged && !b.footer && !b.pictured && !b.first().IsPair && len(b.rows) <= maxHeadingRows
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

// markRecurring finds the words that head three pages or more, away from their text.
// A slide's title is no such head, though the next slide may repeat it.
func markRecurring(titles []title) {
	const minPages, topShare = 3, 0.1
	type place struct {
		wording string
		y       int
	}
	placeOf := func(t *title) place { return place{t.wording, int(t.box.Y0 / t.face.size)} }
	pages := map[place]int{}
	for i := range titles {
		if t := &titles[i]; t.box.Y1 < topShare*t.sheet.Box.Height() && t.sheet.Box.Height() > t.sheet.Box.Width() {
			pages[placeOf(t)]++
		}
	}
	for i := range titles {
		titles[i].recurs = pages[placeOf(&titles[i])] >= minPages
	}
}
