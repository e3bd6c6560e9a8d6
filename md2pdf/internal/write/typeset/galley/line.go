package galley

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// line is the units between two breaks.
type line struct {
	*text
	units []unit
	notes []*wordproc.Note
	// slack is the room that is left, and offset how much of it lies before the text.
	slack, offset float64
}

// line returns the units from a place to a break, and shapes anew a word that is cut at either end.
func (t *text) line(start place, end spot, hyphenated bool) line {
	l, stop := line{text: t, units: t.lineUnits[:0]}, end.end
	for i := start.unit; i < stop.unit || i == stop.unit && stop.offset > 0; i++ {
		u := t.units[i]
		isLast := i == stop.unit || i == stop.unit-1 && stop.offset == 0
		isCut := i == start.unit && start.offset > 0 || i == stop.unit
		if u.kind == wordUnit && (isCut || isLast && hyphenated) {
			characters := u.word.Text
			if i == stop.unit {
				characters = characters[:stop.offset]
			}
			if i == start.unit {
				characters = characters[start.offset:]
			}
			if isLast && hyphenated {
				characters = strings.TrimSuffix(characters, softHyphen) + "-"
			}
			t.measureUnit(&u, characters)
		}
		if u.span.note != nil {
			l.notes, u.span.note = append(l.notes, u.span.note), nil
		}
		l.units = append(l.units, u)
	}
	t.lineUnits = l.units
	return l
}

// A line whose spaces would have to take more than this many times their stretch is left short.
const loosest = 6

// arrange shares out the room that the line leaves, and puts its units in order from left to right.
func (l *line) arrange(room float64, align string, last bool) {
	l.slack = room
	stretch, shrink := 0.0, 0.0
	for i := range l.units {
		l.slack, shrink = l.slack-l.units[i].width, shrink+l.units[i].shrink()
		if i+1 < len(l.units) {
			stretch += l.units[i].stretch()
		}
	}
	switch {
	case align == "center":
		l.offset = max(l.slack, 0) / 2
	case align == "right" && !l.rightToLeft:
		l.offset = max(l.slack, 0)
	case align == "justify" && l.slack < 0 && shrink > 0:
		l.spread(l.slack/shrink, (*unit).shrink)
	case align == "justify" && !last && stretch > 0 && l.slack <= stretch*loosest:
		l.spread(l.slack/stretch, (*unit).stretch)
	}
	l.reorder()
}

func (l *line) spread(share float64, give func(*unit) float64) {
	for i := range l.units[:len(l.units)-1] {
		l.units[i].width += share * give(&l.units[i])
	}
	l.slack = 0
}

// reorder is rule L2 of Unicode's bidirectional algorithm.
func (l *line) reorder() {
	highest := int8(0)
	for i := range l.units {
		highest = max(highest, l.units[i].level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(l.units); start++ {
			end := start
			for end < len(l.units) && l.units[end].level >= level {
				end++
			}
			slices.Reverse(l.units[start:end])
			start = end
		}
	}
}

// row places the line in a frame. The indent is at its start, and the reserved room at its end.
func (l *line) row(fr *frame, indent, reserved float64) *Row {
	size, font := l.base.Size, l.base.Face.Primary
	leading := size * fr.look.Leading
	above := (leading + (font.Ascent-font.Descent)*size) / 2
	below, x := leading-above, fr.x+indent+l.offset
	if l.rightToLeft {
		x = fr.x + reserved + l.slack - l.offset
	}
	aboveEms, belowEms := above/size, below/size
	row := &Row{Pieces: make([]Piece, 0, len(l.units))}
	for _, u := range l.units {
		if u.span.anchor != "" {
			row.Anchors = append(row.Anchors, u.span.anchor)
			continue
		}
		if object := u.span.object; object != nil {
			above, below = max(above, object.Above), max(below, object.Below)
		} else if larger := u.span.pen.Size; larger > size {
			above, below = max(above, aboveEms*larger), max(below, belowEms*larger)
		}
		row.Pieces = append(row.Pieces, Piece{X: x, Width: u.width, Pen: u.span.pen, Word: u.word, Object: u.span.object})
		x += u.width
	}
	row.Baseline, row.Height = above, above+below
	return row
}
