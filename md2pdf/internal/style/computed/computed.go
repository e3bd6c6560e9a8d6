// Package computed works out styles from CSS without a browser: the faces,
// sizes and colours that a theme gives to the formats that have no CSS, or little.
// It knows variables and rules with plain selectors, and no cascade but order.
package computed

import (
	"maps"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// Style is the declarations of some stylesheets, in order.
type Style struct {
	declarations []css.Declaration
	// places has where each selector's declarations are.
	places    map[string][]int
	variables map[string]string
}

// Read parses stylesheets. It passes over at-rules and what it cannot parse.
func Read(sheets ...string) *Style {
	s := &Style{variables: map[string]string{}, places: map[string][]int{}}
	for _, sheet := range sheets {
		for _, rule := range css.Rules(sheet) {
			for _, selector := range rule.Selectors {
				s.add(selector, rule.Declarations)
			}
		}
	}
	return s
}

// Inline parses an element's style attribute. Its selector is the empty one.
func Inline(attribute string) Selection {
	s := Read()
	s.add("", css.Declarations(attribute))
	return s.Of("")
}

func (s *Style) add(selector string, declarations []css.Declaration) {
	for _, d := range declarations {
		if selector == ":root" && strings.HasPrefix(d.Property, "--") {
			s.variables[d.Property] = d.Value
		} else {
			s.places[selector] = append(s.places[selector], len(s.declarations))
			s.declarations = append(s.declarations, d)
		}
	}
}

// Variable returns the value of a custom property such as "--ink", or "".
func (s *Style) Variable(name string) string { return s.Expand(s.variables[name]) }

// With returns the style with one variable changed, as it is within an element that sets it.
func (s *Style) With(variable, value string) *Style {
	changed := &Style{declarations: s.declarations, places: s.places, variables: maps.Clone(s.variables)}
	changed.variables[variable] = s.Expand(value)
	return changed
}

// Expand replaces each var() in some CSS with its value, where that is known.
func (s *Style) Expand(text string) string {
	const spareSteps = 1000 // the budget ends variables that double at each step
	budget := len(text) + spareSteps
	return s.expand(text, nil, &budget)
}

// expand leaves alone the variables that it is already within.
func (s *Style) expand(text string, within []string, budget *int) string {
	return css.ReplaceVariables(text, func(v css.Variable) string {
		value, known := s.variables[v.Name]
		*budget--
		switch {
		case *budget < 0:
		case known && !slices.Contains(within, v.Name):
			return s.expand(value, append(slices.Clip(within), v.Name), budget)
		case v.HasFallback:
			return s.expand(v.Fallback, within, budget)
		}
		return "var(" + v.Name + ")"
	})
}

// Selection is the rules that have one of some selectors.
type Selection struct {
	style     *Style
	selectors []string
}

// Of selects the rules with exactly these selectors.
func (s *Style) Of(selectors ...string) Selection { return Selection{s, selectors} }

// All lists the selection's declarations in order, with their variables still in them.
func (s Selection) All() (list []css.Declaration) {
	var places []int
	for _, selector := range s.selectors {
		places = append(places, s.style.places[selector]...)
	}
	slices.Sort(places)
	for _, place := range slices.Compact(places) {
		list = append(list, s.style.declarations[place])
	}
	return list
}

// Value returns the last value that any of the properties was given, or "".
func (s Selection) Value(properties ...string) string {
	last := -1
	for _, selector := range s.selectors {
		for _, place := range s.style.places[selector] {
			if place > last && slices.Contains(properties, s.style.declarations[place].Property) {
				last = place
			}
		}
	}
	if last < 0 {
		return ""
	}
	return s.style.Expand(s.style.declarations[last].Value)
}

// Declarations lists the well-formed ones as "property:value", except for those of some properties.
func (s Selection) Declarations(except ...string) []string {
	var list []string
	for _, d := range s.All() {
		wellFormed := strings.Trim(d.Property, "abcdefghijklmnopqrstuvwxyz-") == "" && d.Value != "" && css.IsClosed(d.Value)
		if wellFormed && !slices.Contains(except, d.Property) {
			list = append(list, d.String())
		}
	}
	return list
}
