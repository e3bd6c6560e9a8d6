package text

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// findTypedRules turns lines of underscores or long dashes into the rules that
// they stand for.
func (s *Sheet) findTypedRules() {
	const minRuleEms = 5
	s.Lines = slices.DeleteFunc(s.Lines, func(l *Line) bool {
		w := &l.Words[0]
		if len(l.Words) > 1 || l.Turn != page.Upright || l.Style.Mono || l.Box.Width() < minRuleEms*l.Size() || strings.Trim(w.Text, "_—–-─━") != "" {
			return false
		}
		y := l.Baseline - 0.25*l.Size()
		if w.Text[0] == '_' {
			y = l.Baseline + 0.1*l.Size()
		}
		s.Rules = append(s.Rules, page.Rule{Box: page.Rect{X0: l.Box.X0, Y0: y, X1: l.Box.X1, Y1: y + l.Size()/20}, Color: l.Style.Color})
		s.Borders = append(s.Borders, l)
		return true
	})
}
