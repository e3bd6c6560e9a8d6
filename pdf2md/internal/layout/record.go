package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pair"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sidebar"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// placePairs gives each joined label and value to the sidebar that holds it, and returns the others.
func placePairs(chosen []*region.Proposal) (free []*text.Line) {
	for _, proposal := range chosen {
		lines, _ := proposal.Content.(pair.Joined)
		for _, l := range lines {
			at := slices.IndexFunc(chosen, func(box *region.Proposal) bool { return box.Content == sidebar.Sidebar{} && box.Box.Holds(l.Box) })
			if at < 0 {
				free = append(free, l)
			} else {
				chosen[at].Lines = append(chosen[at].Lines, l)
			}
		}
	}
	return free
}

// isField reports whether a row is a label and its value.
func (r *row) isField() bool { return r.IsPair || cue.IsField(r.text) }

// isRecord reports whether a column's rows are facts, as on a receipt. Their author
// ended each of them, even those that reach the margin.
func isRecord(rows []*row) bool {
	const minRows, minFacts, maxRunOn = 3, 0.34, 0.15
	runsOn := func(r *row) bool { return cue.ContinuesSentence(r.text) }
	statesFact := func(r *row) bool { return r.isField() || cue.EndsInFigure(r.body) }
	return len(rows) >= minRows && feature.Share(rows, runsOn) < maxRunOn && feature.Share(rows, statesFact) > minFacts
}

// isNextPair reports whether the row is the label below the last in a stack.
func (j *joint) isNextPair() bool {
	return j.row.IsPair && j.open.first().IsPair && j.row.Baseline-j.last.Baseline < maxPitchEms*j.row.face.size
}

// partsFields reports whether a label and its value stand on either side of the joint.
func (j *joint) partsFields() bool {
	if j.row.IsPair || j.flows {
		return j.row.IsPair
	}
	return j.last.IsPair || !feature.IsLong(j.last.Line) && j.row.isField() && j.last.isField()
}

func (j *joint) touchesTypedRule() bool {
	return cue.IsTypedRule(j.row.text) || cue.IsTypedRule(j.last.text)
}

// isFact reports whether the first of a record's rows is complete in itself.
func isFact(rows []*row) bool {
	const maxWords = 8
	r := rows[0]
	return (len(r.Words) <= maxWords || r.IsPair) && !isUnfinished(r) && (len(rows) == 1 || !cue.StartsLower(rows[1].text))
}
