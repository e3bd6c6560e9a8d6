// Package computed works out styles from CSS without a browser: the faces,
// sizes and colours that a theme gives to the formats that have no CSS, or little.
// It knows variables and rules with plain selectors, and no cascade but order.
package computed

import (
	"slices"
	"strings"
)

// Style is the declarations of some stylesheets, in order.
type Style struct {
	declarations []declaration
	variables    map[string]string
}

type declaration struct{ selector, property, value string }

// Read parses stylesheets. It passes over at-rules and what it cannot parse.
func Read(sheets ...string) *Style {
	s := &Style{variables: map[string]string{}}
	for _, sheet := range sheets {
		for _, rule := range split(withoutComments(sheet), '}') {
			selectors, block, _ := strings.Cut(rule, "{")
			selectors = selectors[strings.LastIndex(selectors, ";")+1:] // after an @import or a @charset
			if !strings.HasPrefix(strings.TrimSpace(selectors), "@") {
				for _, selector := range split(selectors, ',') {
					s.add(strings.Join(strings.Fields(selector), " "), block)
				}
			}
		}
	}
	return s
}

// Inline parses an element's style attribute. Its selector is the empty one.
func Inline(attribute string) Selection {
	s := &Style{variables: map[string]string{}}
	s.add("", attribute)
	return s.Of("")
}

func (s *Style) add(selector, block string) {
	for _, text := range split(block, ';') {
		property, value, found := strings.Cut(text, ":")
		property, value = strings.TrimSpace(property), strings.TrimSpace(strings.TrimSuffix(value, "!important"))
		if selector == ":root" && strings.HasPrefix(property, "--") {
			s.variables[property] = value
		} else if found {
			s.declarations = append(s.declarations, declaration{selector, strings.ToLower(property), value})
		}
	}
}

// Variable returns the value of a custom property such as "--ink", or "".
func (s *Style) Variable(name string) string { return s.Expand(s.variables[name]) }

// Expand replaces each var() in some CSS with its value, where that is known.
func (s *Style) Expand(css string) string {
	const spareSteps = 1000 // the budget ends variables that double at each step
	budget := len(css) + spareSteps
	return s.expand(css, nil, &budget)
}

// expand leaves alone the variables that it is already within.
func (s *Style) expand(css string, within []string, budget *int) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(css, "var(")
		end := index(rest, ')')
		if *budget--; !found || end < 0 || *budget < 0 {
			return out.String() + css
		}
		name, fallback, hasFallback := strings.Cut(rest[:end], ",")
		out.WriteString(before)
		name = strings.TrimSpace(name)
		if value, known := s.variables[name]; known && !slices.Contains(within, name) {
			out.WriteString(s.expand(value, append(slices.Clip(within), name), budget))
		} else if hasFallback {
			out.WriteString(s.expand(strings.TrimSpace(fallback), within, budget))
		} else {
			out.WriteString("var(" + name + ")")
		}
		css = rest[end+1:]
	}
}

// Selection is the rules that have one of some selectors.
type Selection struct {
	style     *Style
	selectors []string
}

// Of selects the rules with exactly these selectors.
func (s *Style) Of(selectors ...string) Selection { return Selection{s, selectors} }

// Value returns the last value that any of the properties was given, or "".
func (s Selection) Value(properties ...string) string {
	for _, d := range slices.Backward(s.style.declarations) {
		if slices.Contains(s.selectors, d.selector) && slices.Contains(properties, d.property) {
			return s.style.Expand(d.value)
		}
	}
	return ""
}

// Declarations lists those that are well formed, as "property:value", but for some properties.
func (s Selection) Declarations(except ...string) []string {
	var list []string
	for _, d := range s.style.declarations {
		wellFormed := d.property != "" && strings.Trim(d.property, "abcdefghijklmnopqrstuvwxyz-") == "" && d.value != "" && index(d.value+";", ';') == len(d.value)
		if wellFormed && slices.Contains(s.selectors, d.selector) && !slices.Contains(except, d.property) {
			list = append(list, d.property+":"+d.value)
		}
	}
	return list
}
