package feature

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// IsLong reports whether a line is as long as one of prose in a narrow column.
// Every other test of prose is built on this one.
func IsLong(l *text.Line) bool {
	const minEms, minWords = 10, 4
	if l.Box.Width() <= minEms*l.Size() {
		return false
	}
	return len(l.Words) >= minWords || slices.ContainsFunc(l.Words, hasNoSpaces)
}

// hasNoSpaces reports whether a word is in a script that does not part its words.
func hasNoSpaces(w text.Word) bool {
	first := cue.First(w.Text)
	return text.IsIdeographic(first) || text.IsUnspaced(first)
}

// ProseShare is the share of a column's lines that are long, or 0 if few of
// those start in the middle of a sentence.
func ProseShare(column []*text.Line) float64 {
	const minRunOnShare = 0.3
	long, runOn := 0, 0
	for _, l := range column {
		if !IsLong(l) {
			continue
		}
		if long++; cue.ContinuesSentence(l.Words[0].Text) {
			runOn++
		}
	}
	if long == 0 || float64(runOn) < minRunOnShare*float64(long) {
		return 0
	}
	return float64(long) / float64(len(column))
}

// IsProse reports whether a line is part of a paragraph: a sentence, a caption, a
// credit or an item, or a line that one of these runs over.
func (p *Page) IsProse(l *text.Line) bool {
	if p.prose == nil {
		isProse := make([]bool, len(p.Lines))
		p.findParagraphs(isProse)
		p.findFirstLines(isProse)
		p.prose = make(map[*text.Line]bool, Count(isProse, func(is bool) bool { return is }))
		for i, line := range p.Lines {
			if isProse[i] {
				p.prose[line] = true
			}
		}
	}
	return p.prose[l]
}

// The next line of a paragraph is among the next few by baseline.
const lookAhead = 12

func (p *Page) findParagraphs(isProse []bool) {
	for i, l := range p.Lines {
		if l.Turn != page.Upright {
			continue
		}
		if isProse[i] = isProse[i] || p.isProseAlone(l); !isProse[i] && !isWorded(l) {
			continue
		}
		for j := i + 1; j < min(i+1+lookAhead, len(p.Lines)); j++ {
			if next := p.Lines[j]; Follows(l, next) && (isProse[i] || wrapsTo(l, next)) {
				isProse[i], isProse[j] = true, true
			}
		}
	}
}

// isWorded reports whether a line is long, and neither figures nor capitals.
func isWorded(l *text.Line) bool {
	if !IsLong(l) {
		return false
	}
	s := l.String()
	return cue.Letters(s) > len(s)/4 && !cue.AllCaps(s)
}

// isProseAlone reports whether a line is prose whatever stands around it.
func (p *Page) isProseAlone(l *text.Line) bool {
	s := l.String()
	isSentence := (p.isBodyLine(l) || cue.EndsSentence(s)) && isWorded(l)
	standsOut := l.Style.Bold || l.Size() > 0.93*p.Em
	return isSentence || cue.IsCaption(s) || cue.IsCredit(s) || standsOut && cue.IsAlert(s) || p.isItem(l)
}

// wrapsTo reports whether a long line evidently goes on in the one below it.
func wrapsTo(l, next *text.Line) bool {
	const minMeasureEms = 13 // a narrower pair may be the label of a diagram's box
	isWide := min(l.Box.Width(), next.Box.Width()) > minMeasureEms*l.Size()
	return math.Abs(next.Box.X0-l.Box.X0) < 2*l.Size() && (isWide || cue.EndsSentence(next.Words[len(next.Words)-1].Text))
}

func (p *Page) isBodyLine(l *text.Line) bool {
	const minWords = 7
	return l.Size() > 0.93*p.Em && l.Size() < 1.25*p.Em && len(l.Words) >= minWords
}

func (p *Page) isBodySize(l *text.Line) bool { return math.Abs(l.Size()-p.Em) < 0.07*p.Em }

func (p *Page) isItem(l *text.Line) bool {
	if len(l.Words) == 1 {
		return false
	}
	_, counted := cue.ParseCounter(l.Words[0].Text)
	// A legend has bullets too, but they are drawn.
	isTyped := !l.Words[0].Is(text.Drawn) && l.Size() > 0.93*p.Em
	isBulleted := text.IsBullet(l.Words[0].Text) && (isTyped || len(l.Words) > 2 && p.isBodySize(l))
	return isBulleted || counted && len(l.Words) > 2 && l.Size() > 0.75*p.Em
}

// findFirstLines adds the first lines of paragraphs that are in pieces, none of which looks like prose.
func (p *Page) findFirstLines(isProse []bool) {
	for i, l := range slices.Backward(p.Lines) {
		if !p.isBodySize(l) || l.Turn != page.Upright {
			continue
		}
		for j := max(i-2, 0); j < min(i+1+lookAhead, len(p.Lines)) && !isProse[i]; j++ {
			isProse[i] = isProse[j] && p.Lines[j].Style == l.Style && leadsInto(l, p.Lines[j])
		}
	}
}

// leadsInto reports whether l lies right above next, or right beside it.
func leadsInto(l, next *text.Line) bool {
	em, pitch := l.Size(), next.Baseline-l.Baseline
	if math.Abs(pitch) <= 0.3*em {
		return l.Box.OverlapX(next.Box) > -2*em
	}
	isAbove := pitch > 0 && pitch < 1.45*em && next.Box.Grow(em, 2*em).Contains(l.Box)
	return isAbove && !cue.IsCaption(next.String()) && !cue.IsCredit(next.String())
}

// Follows reports whether next could be the following line of l's paragraph, or the rest of l's own line.
func Follows(l, next *text.Line) bool {
	em, pitch := l.Size(), next.Baseline-l.Baseline
	switch {
	case next.Turn != page.Upright || pitch > 1.6*em || math.Abs(next.Size()-em) > 0.15*em:
		return false
	case pitch < 0.3*em:
		return -l.Box.OverlapX(next.Box) < 3*em && len(l.Words) <= 3
	default:
		return math.Abs(next.Box.X0-l.Box.X0) < 2.5*em || math.Abs(next.Box.MidX()-l.Box.MidX()) < em
	}
}
