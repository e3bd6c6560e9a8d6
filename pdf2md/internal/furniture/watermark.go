package furniture

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// mark is a line that may be a watermark.
type mark struct {
	*leaf
	line *text.Line
}

var watermarkClues = clue.NewTable("watermark", 2.5,
	clue.For(1.5, "is slanted", (*mark).isSlanted),
	clue.For(1.25, "is pale on the paper", (*mark).isPale),
	clue.For(1.25, "is huge", (*mark).isHuge),
	clue.For(1.5, "is large, and lies across other text", (*mark).crossesText),
)

func (l *leaf) findWatermarks() {
	for _, line := range l.sheet.Lines {
		if line.Size() < l.em || line.Turn != page.Slanted && line.Size() <= hugeEms*l.em {
			continue
		}
		if evidence := watermarkClues.Weigh(&mark{l, line}); evidence.Wins() {
			l.watermarks = append(l.watermarks, propose(evidence, Piece{Watermark, true}, line))
			l.lines = slices.DeleteFunc(slices.Clone(l.lines), func(o *text.Line) bool { return o == line })
		}
	}
}

const hugeEms = 4

func (m *mark) isSlanted() bool { return m.line.Turn == page.Slanted }

func (m *mark) isHuge() bool { return m.line.Size() > hugeEms*m.em }

// isPale leaves out light text on a picture or a dark fill, which is there to be read.
func (m *mark) isPale() bool {
	const minLightness = 0.72
	box := m.line.Box
	isOnFill := slices.ContainsFunc(m.sheet.Fills, func(f page.Fill) bool { return f.Box.Contains(box) && f.Color.Lightness() < minLightness })
	isOnImage := slices.ContainsFunc(m.sheet.Images, func(i page.Image) bool { return i.Box.Contains(box) })
	return m.line.Style.Color.Lightness() > minLightness && !isOnFill && !isOnImage
}

// crossesText needs two lines under the mark, since a subtitle may be tucked into the box of its title.
func (m *mark) crossesText() bool {
	return m.line.Size() > 1.8*m.em && feature.Count(m.sheet.Lines, func(l *text.Line) bool {
		return l.Turn == page.Upright && l.Size() < m.line.Size()/1.5 && min(l.Box.OverlapX(m.line.Box), l.Box.OverlapY(m.line.Box)) > l.Size()/2
	}) > 1
}
