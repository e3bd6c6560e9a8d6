package layout

import (
	"context"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/furniture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const maxHeadingRows = 4

// The other headings in a style add no more than this to a block's score.
const maxPeersWeight = 2

// look is the style of a heading.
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
	err := s.eachTitle(ctx, titles, func(t *title) {
		t.readWording()
		t.evidence = headingClues.Weigh(t)
	})
	if err != nil {
		return nil, err
	}
	votes := map[look]float64{}
	for _, t := range titles {
		if v := vote(t.evidence.Score); v > 0 {
			votes[t.look] += v
		}
	}
	likely := slices.DeleteFunc(titles, func(t *title) bool { return t.evidence.Score < -maxPeersWeight && !s.opts.Explain })
	err = s.eachTitle(ctx, likely, func(t *title) {
		if t.peers = votes[t.look] - vote(t.evidence.Score); t.peers > 0 {
			t.evidence = headingClues.Weigh(t)
		}
	})
	if err != nil {
		return nil, err
	}
	for _, t := range likely {
		if t.note(t.evidence) {
			t.kind = Heading
		}
	}
	s.readFrontMatter(blocks)
	blocks = s.joinTitles(blocks)
	assignLevels(blocks, matchOutline(blocks, outline))
	return blocks, nil
}

// eachTitle shares a long document's titles among the cores, so a clue must change nothing.
func (s *survey) eachTitle(ctx context.Context, titles []*title, do func(*title)) error {
	return inShares(ctx, titles, blocksPerTask, s.opts.Workers, func(share []*title) {
		for _, t := range share {
			do(t)
		}
	})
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

// titles returns the blocks that may be headings, with what the whole document shows of each.
func (s *survey) titles(blocks []*block) (titles []*title) {
	reserved, heads := s.reservedStyles(blocks), furniture.LargeHeads{}
	for i, b := range blocks {
		if len(b.rows) == 0 || !mayBeHeading(b) || b.first().plain {
			continue
		}
		t := &title{survey: s, block: b, wording: b.String(), face: b.first().face, isReserved: reserved[s.styleOf(b)], heads: heads}
		if i > 0 {
			t.previous = blocks[i-1]
		}
		if i+1 < len(blocks) {
			t.next = blocks[i+1]
		}
		heads.Count(t.asFurniture())
		titles = append(titles, t)
	}
	return titles
}

func (t *title) asFurniture() furniture.Title {
	return furniture.Title{Wording: t.wording, Size: t.face.size, Box: t.box, Paper: t.sheet.Box}
}

// readWording measures a title by itself.
func (t *title) readWording() {
	t.words, t.ratio, t.section = wordCount(t.wording), t.face.size/t.body.Size, cue.ParseSection(t.wording)
	t.look = lookOf(t.block)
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
		if !b.isText() && b.kind != Term || b.first().mono == 1 || b.first().plain {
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
