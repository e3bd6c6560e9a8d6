// Package field proposes the printed forms among a page's lines, and reads each
// as fields: a label, and then its value.
//
// A frame of rules or a run of lines with leaders is weighed as a form. A form's
// lines are cut into pieces, each printed or typed; labels that wrap are joined;
// and each value goes to the label before it or above it.
package field

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A page with more rules than this is a drawing.
const maxRules = 5000

// Propose offers the forms of a page.
func Propose(p *feature.Page) (proposals []*region.Proposal) {
	const minRules = 4
	if p.Scanned || len(p.Rules) > maxRules {
		return nil
	}
	runs := findLedRuns(p)
	if len(runs) == 0 && len(p.Rules) < minRules {
		return nil
	}
	s := &search{on: p, ruling: readRuling(p.Rules, p.Em)}
	s.frames = s.findFrames()
	s.weighRuns(runs)
	s.weighInputs()
	s.weighFrames()
	for _, area := range s.spread() {
		if form := newSheet(p, &s.ruling, area.Grow(s.slack, s.slack)); form.print != nil && !form.isRightToLeft() {
			box := area.Union(feature.Bounds(form.lines))
			proposals = append(proposals, &region.Proposal{Evidence: s.evidenceIn(area), Box: box, Lines: form.lines, Content: form.read()})
		}
	}
	return proposals
}

// search is the state of the search on one page.
type search struct {
	ruling
	on     *feature.Page
	frames []page.Rect
	found  []finding
}

// finding is an area that is evidently a form.
type finding struct {
	box      page.Rect
	evidence clue.Evidence
}

// note keeps an area if the evidence wins, and reports whether it does.
func (s *search) note(box page.Rect, evidence clue.Evidence) bool {
	if evidence.Wins() {
		s.found = append(s.found, finding{box, evidence})
	}
	return evidence.Wins()
}

func (s *search) weighRuns(runs []page.Rect) {
	for _, run := range runs {
		if l := newLedLines(s.on, &s.ruling, run); l != nil {
			s.note(l.bounds, ledClues.Weigh(l))
		}
	}
}

func (s *search) weighInputs() {
	for _, in := range findInputs(s.on, &s.ruling, s.frames) {
		if s.note(in.bounds, inputClues.Weigh(in)) {
			s.inputs = append(s.inputs, in.boxes...)
		}
	}
}

func (s *search) weighFrames() {
	var doubtful []*boxes
	for _, frame := range s.frames {
		if b := newBoxes(s.on, &s.ruling, frame); b != nil && !s.note(frame, boxClues.Weigh(b)) {
			doubtful = append(doubtful, b)
		}
	}
	for _, b := range doubtful {
		if b.hasCompany = len(s.found) > 0; b.hasCompany {
			s.note(b.box, boxClues.Weigh(b))
		}
	}
}

// evidenceIn returns that of the first finding in an area that spread has made.
func (s *search) evidenceIn(area page.Rect) clue.Evidence {
	return s.found[slices.IndexFunc(s.found, func(f finding) bool { return area.Contains(f.box) })].evidence
}

// spread joins the findings that are near each other, and the frames that
// carry a large form on, though they show too little themselves.
func (s *search) spread() (forms []page.Rect) {
	const maxGapEms, maxStepEms, minPageShare = 10, 6, 0.2
	for _, f := range s.found {
		forms = addMerged(forms, f.box, 0, maxGapEms*s.on.Em)
	}
	carriesOn := func(frame page.Rect) bool {
		return slices.ContainsFunc(forms, func(form page.Rect) bool {
			return form.Touches(frame) || form.Height() > minPageShare*s.on.Box.Height() && form.Grow(0, maxStepEms*s.on.Em).Touches(frame)
		})
	}
	for at := slices.IndexFunc(s.frames, carriesOn); at >= 0; at = slices.IndexFunc(s.frames, carriesOn) {
		forms = addMerged(forms, s.frames[at], 0, maxStepEms*s.on.Em)
		s.frames = slices.Delete(s.frames, at, at+1)
	}
	return forms
}

func (s *sheet) isRightToLeft() bool {
	return feature.Share(s.pieces, func(p *piece) bool { return text.RightToLeft(p.Words) }) > 0.5
}
