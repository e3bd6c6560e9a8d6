package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/numbering"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// survey is what the document usually does.
type survey struct {
	opts Options
	body page.Style
	// typewritten says that the running text is monospaced, so that is no sign of code.
	typewritten bool
	// pitches gives, by size, the distance between a paragraph's baselines in ems.
	pitches map[float64]float64
	// margins are the left edges of the text on even and odd pages.
	margins [2]float64
	// lineNumbers are where the pages number their lines.
	lineNumbers numbering.Margins
	words       *vocabulary
	tags        tagging
}

// newSurvey finds the body style, which is all that the search for furniture needs.
func newSurvey(sheets []*text.Sheet, opts Options) *survey {
	body := bodyStyle(sheets)
	return &survey{opts: opts, body: body, typewritten: body.Mono && !feature.IsMostlyCode(allLines(sheets)), words: &vocabulary{sheets: sheets}}
}

func allLines(sheets []*text.Sheet) (lines []*text.Line) {
	for _, sheet := range sheets {
		lines = append(lines, sheet.Lines...)
	}
	return lines
}

// measure completes the survey.
func (s *survey) measure(sheets []*text.Sheet, workers int) {
	s.tags = surveyTags(sheets)
	s.measurePitches(sheets)
	s.measureMargins(sheets)
	s.lineNumbers = numbering.FindMargins(sheets, s.body.Size, s.typewritten)
	s.words.prepare(workers)
}

// bodyStyle is the style of most running text. Long lines count for more than
// the cells and labels that may outnumber them, and listings for little.
func bodyStyle(sheets []*text.Sheet) page.Style {
	var styles tally[page.Style]
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			ems := l.Box.Width() / l.Size()
			weight := ems * min(ems, 20) * l.Size()
			if l.Style.Mono {
				weight /= 8
			}
			if l.Style.Bold || l.Style.Italic {
				weight /= 3
			}
			if l.Turn == page.Upright {
				styles.add(*l.Style, weight)
			}
		}
	}
	body, weight := styles.best()
	if weight == 0 {
		return page.Style{Size: 10}
	}
	// A title page has no body text to measure: a few large lines are not it.
	const usualEmsPerSheet, minBodyLines = 50, 5
	usual := min(sheets[0].Box.Width(), sheets[0].Box.Height()) / usualEmsPerSheet
	if body.Size > 1.3*usual && sheets[0].Box.Height() > sheets[0].Box.Width() && countLines(sheets, body) < minBodyLines && len(styles.entries) > 1 {
		return page.Style{Font: body.Font, Size: usual}
	}
	return body
}

func countLines(sheets []*text.Sheet, style page.Style) (count int) {
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			if *l.Style == style {
				count++
			}
		}
	}
	return count
}

// measurePitches looks at lines that evidently run on to the next.
func (s *survey) measurePitches(sheets []*text.Sheet) {
	const lookAhead = 6 // lines of other columns lie between
	samples := map[float64][]float64{}
	for _, sheet := range sheets {
		for i, l := range sheet.Lines {
			if l.Box.Width() < 10*l.Size() || l.Style.Mono != s.typewritten || cue.EndsSentence(l.Words[len(l.Words)-1].Text) {
				continue
			}
			for _, next := range sheet.Lines[i+1 : min(i+1+lookAhead, len(sheet.Lines))] {
				if next.Box.OverlapX(l.Box) <= 0 {
					continue
				}
				pitch := (next.Baseline - l.Baseline) / l.Size()
				if next.Size() == l.Size() && pitch > 0.8 && pitch < maxPitchEms && cue.ContinuesSentence(next.Words[0].Text) && next.Box.Width() < 1.3*l.Box.Width() {
					samples[l.Size()] = append(samples[l.Size()], pitch)
				}
				break
			}
		}
	}
	s.pitches = map[float64]float64{}
	for size, pitches := range samples {
		slices.Sort(pitches)
		s.pitches[size] = pitches[(len(pitches)-1)*2/5]
	}
}

// pitch is the usual distance between baselines for text of a size, in ems.
func (s *survey) pitch(size float64) float64 {
	const usualPitchEms = 1.25
	if pitch, known := s.pitches[size]; known {
		return pitch
	}
	return max(usualPitchEms, min(s.pitches[s.body.Size], 1.5))
}

func (s *survey) measureMargins(sheets []*text.Sheet) {
	var edges [2]tally[float64]
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			if l.Box.Width() > 15*l.Size() && l.Box.X0 < sheet.Box.MidX()*0.8 {
				edges[sheet.Number%2].add(math.Round(l.Box.X0), 1)
			}
		}
	}
	for side := range edges {
		_, most := edges[side].best()
		s.margins[side] = math.Inf(1)
		for _, edge := range edges[side].entries {
			if edge.weight > most/4 {
				s.margins[side] = min(s.margins[side], edge.key)
			}
		}
	}
	if math.IsInf(max(s.margins[0], s.margins[1]), 1) {
		known := min(s.margins[0], s.margins[1])
		s.margins = [2]float64{known, known}
	}
}
