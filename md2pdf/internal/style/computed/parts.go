package computed

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// All lists the selection's declarations in order, with their variables still in them.
func (s Selection) All() (list []css.Declaration) {
	var places []int
	for _, selector := range s.selectors {
		places = append(places, s.style.places[selector]...)
	}
	slices.Sort(places)
	for _, place := range slices.Compact(places) {
		list = append(list, s.style.declarations[place].Declaration)
	}
	return list
}

// With returns the style with one variable changed, as it is within an element that sets it.
func (s *Style) With(variable, value string) *Style {
	changed := &Style{declarations: s.declarations, places: s.places, variables: maps.Clone(s.variables)}
	changed.variables[variable] = s.Expand(value)
	return changed
}

// ParseTranslucent returns a colour without mixing it with white, and its opacity.
func ParseTranslucent(value string) (Color, float64) {
	c, ok := channels(strings.ToLower(value))
	if !ok {
		return "", 0
	}
	part := func(i int) int { return int(math.Round(255 * min(1, max(0, c[i])))) }
	return Color(fmt.Sprintf("%02X%02X%02X", part(0), part(1), part(2))), min(1, max(0, c[3]))
}
