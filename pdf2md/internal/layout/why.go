package layout

import "github.com/mdbridge/mdbridge/pdf2md/internal/clue"

// Why is filled in when Options.Explain asks for it.
type Why struct {
	Text string
	// Chosen gave the text its kind, and RunnerUp is the strongest other guess. Either may be zero.
	Chosen, RunnerUp clue.Evidence
	// Joints parted it from the text before it, or joined it to that.
	Joints []clue.Evidence
}

var noEvidence clue.Evidence

// note records a guess at a block's kind, and reports whether it wins.
func (b *block) note(evidence clue.Evidence) bool {
	if evidence.Wins() {
		b.why.noteLoser(b.why.Chosen)
		b.why.Chosen = evidence
	} else {
		b.why.noteLoser(evidence)
	}
	return evidence.Wins()
}

func (w *Why) noteLoser(evidence clue.Evidence) {
	if evidence != noEvidence && (w.RunnerUp == noEvidence || evidence.Score > w.RunnerUp.Score) {
		w.RunnerUp = evidence
	}
}

// noteJoint records a guess about where a block starts, and reports whether it wins.
func (s *survey) noteJoint(b *block, evidence clue.Evidence) bool {
	if s.opts.Explain && evidence != noEvidence {
		b.why.Joints = append(b.why.Joints, evidence)
	}
	return evidence.Wins()
}
