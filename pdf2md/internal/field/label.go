package field

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// joinNumbers puts the number of a form's line at the start of its label.
func (s *sheet) joinNumbers() {
	for _, label := range slices.Clone(s.pieces) {
		if !label.isLabel() {
			continue
		}
		label.numbered = startsWithNumber(label.Words)
		for {
			number := s.leftOf(label.Box, anyPiece)
			if number == nil || !s.isNumberOf(number, label) {
				break
			}
			s.remove(number)
			label.append(number, label)
			label.numbered = true
		}
	}
}

func (s *sheet) isNumberOf(number, label *piece) bool {
	const maxGapEms = 3.2
	isNear := label.Box.X0-number.Box.X1 <= maxGapEms*label.Size()
	return isNear && !number.typed && isLineNumber(strings.TrimLeft(number.text, "▶►→ ")) && !s.isEcho(number)
}

// isEcho reports whether a number repeats that of its line, before the line's blank.
func (s *sheet) isEcho(number *piece) bool {
	label := s.leftOf(number.Box, (*piece).isLabel)
	followsLeader := label != nil && label.led && s.leftOf(number.Box, anyPiece) == label
	return followsLeader && s.hasWall(number.Box.X1, number.Box.X1+2*number.Size(), number.Box.MidY())
}

// append makes p the words of two pieces, at its own height.
func (p *piece) append(first, second *piece) {
	line := *p.Line
	line.Words, line.Box.X0, line.Box.X1 = slices.Concat(first.Words, second.Words), first.Box.X0, second.Box.X1
	p.Line, p.text, p.led = &line, line.String(), second.led
}

// joinPhrases makes one piece of the printed words that only a space parts, and of a section's number and name.
func (s *sheet) joinPhrases() {
	const maxSpaceEms, maxTitleGapEms = 1.3, 2.5
	for _, p := range slices.Clone(s.pieces) {
		if !p.isLabel() || p.boxed || p.numbered {
			continue
		}
		left := s.leftOf(p.Box, anyPiece)
		if left == nil || !left.isLabel() || left.led || math.Abs(p.Baseline-left.Baseline) > p.Size()/3 {
			continue
		}
		gap := (p.Box.X0 - left.Box.X1) / min(p.Size(), left.Size())
		isSpace := gap < maxSpaceEms && !s.hasWall(left.Box.X1-left.Size(), p.Box.MidX(), p.Box.MidY())
		isTitle := gap < maxTitleGapEms && len(left.Words) > 1 && s.areSetAsTitle(left, p)
		if isSpace || isTitle {
			s.remove(p)
			left.append(left, p)
		}
	}
}

// areSetAsTitle reports whether a section's number and its name both stand out, or the number is on a tab and the name bold.
func (s *sheet) areSetAsTitle(number, name *piece) bool {
	return s.standsOut(number) && s.standsOut(name) || name.Style.Bold && s.isOnBar(number) && !s.isOnBar(name)
}

// wrapsTo reports whether a label goes on in the one below it.
func (s *sheet) wrapsTo(upper, lower *piece) bool {
	const solidPitchEms, maxPitchEms, maxIndentEms = 1.35, 1.9, 5
	isOpen := upper.owner != nil && upper.owner.label[len(upper.owner.label)-1] == upper && !upper.led
	if !isOpen || lower.boxed || lower.numbered && !isSequel(upper, lower) {
		return false
	}
	em, pitch := max(upper.Size(), lower.Size()), lower.Baseline-upper.Baseline
	isCentred, isFlushRight := math.Abs(lower.Box.MidX()-upper.Box.MidX()) < em, math.Abs(lower.Box.X1-upper.Box.X1) < em/4
	isAligned := math.Abs(lower.Box.X0-upper.Box.X0) < maxIndentEms*em || isCentred || isFlushRight && pitch < solidPitchEms*em
	if pitch > maxPitchEms*em || !isAligned || upper.Box.OverlapX(lower.Box) <= 0 || min(upper.Size(), lower.Size()) < 0.8*em {
		return false
	}
	if cue.StartsLower(lower.text) {
		return true
	}
	if upper.boxed && lower.Box.X0 < upper.Words[1].Box.X0-em/2 {
		return false
	}
	next := s.rightOf(upper.Box)
	isAnswered := next != nil && !next.isLabel() && next.Box.X0 < upper.cell.X1 && !isLevel(next.Box, lower.Box)
	if own := s.rightOf(lower.Box); own == nil || own.isLabel() || own.Box.X0 > lower.cell.X1 {
		isAnswered = isAnswered && !lower.endsInColon() && cue.First(lower.text) != '(' // the value was typed a little high
	}
	isLong := feature.IsLong(upper.Line)
	isFull := isLong || upper.Box.Width()+lower.Words[0].Box.Width()+em > upper.cell.Width()
	isSetAlike := upper.Style.Bold == lower.Style.Bold || isLong
	return !isAnswered && isSetAlike && !upper.endsInColon() && (pitch < solidPitchEms*em || isFull)
}

// isSequel reports whether the number that starts a line is only a part of the sentence above.
func isSequel(upper, lower *piece) bool {
	first := upper.owner.label[0]
	isIndented := lower.Box.X0 > first.Box.X0+lower.Size()
	return first.numbered && isIndented && cue.Digits(lower.Words[0].Text) > 0 && !cue.EndsSentence(upper.text)
}

func startsWithNumber(words []text.Word) bool {
	if len(words) < 2 || !isLineNumber(words[0].Text) || cue.StartsLower(words[1].Text) {
		return false
	}
	return cue.Digits(words[0].Text) > 0 || words[0].Bold() && !words[1].Bold()
}
