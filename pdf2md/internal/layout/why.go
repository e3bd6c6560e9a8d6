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

// explanation returns where a block's reasons are kept, or nil if nobody has asked for them.
func (b *block) explanation() *Why {
	if b.why == nil && b.account.explains {
		b.why = &Why{}
	}
	return b.why
}

// note records a guess at a block's kind, and reports whether it wins.
func (b *block) note(evidence clue.Evidence) bool {
	switch why := b.explanation(); {
	case why == nil:
	case evidence.Wins():
		why.noteLoser(why.Chosen)
		why.Chosen = evidence
	default:
		why.noteLoser(evidence)
	}
	return evidence.Wins()
}

func (w *Why) noteLoser(evidence clue.Evidence) {
	if evidence != noEvidence && (w.RunnerUp == noEvidence || evidence.Score > w.RunnerUp.Score) {
		w.RunnerUp = evidence
	}
}

// noteJoint records a guess about where a block starts, and reports whether it wins.
func (b *block) noteJoint(evidence clue.Evidence) bool {
	if why := b.explanation(); why != nil && evidence != noEvidence {
		why.Joints = append(why.Joints, evidence)
	}
	return evidence.Wins()
}
