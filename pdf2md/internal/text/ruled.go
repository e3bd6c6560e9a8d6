package text

import "github.com/mdbridge/mdbridge/pdf2md/internal/page"

// markRuledWords finds the words that are struck out or underlined. Such a
// rule is no wider than its text, which tells it from a table's or a chart's.
func (s *Sheet) markRuledWords() {
	// Text at this share of the sheet's height is a poster's.
	const maxSizeShare = 0.04
	reach := maxSizeShare * s.Box.Height()
	for _, rule := range s.Rules {
		if rule.Box.Width() < 4*rule.Box.Height() || rule.Color.IsPaper() {
			continue
		}
		y := rule.Box.MidY()
		for _, line := range s.between(y-reach/4, y+reach/2) {
			em := line.Size()
			if line.Turn != page.Upright || rule.Box.X0 < line.Box.X0-em/2 || rule.Box.X1 > line.Box.X1+em || rule.Box.Height() > 0.15*em {
				continue
			}
			switch rise := (line.Baseline - y) / em; {
			case rise > 0.17 && rise < 0.42:
				line.markOver(rule.Box, Struck)
			case rise < 0.02 && rise > -0.25:
				line.markOver(rule.Box, Underlined)
			}
		}
	}
}

func (l *Line) markOver(rule page.Rect, mark Marks) {
	for i := range l.Words {
		if w := &l.Words[i]; !w.Is(Super|Sub) && w.Box.OverlapX(rule) > 0.7*w.Box.Width() {
			w.Marks |= mark
		}
	}
}
