package themes

import (
	"fmt"
	"slices"
	"strings"
)

func unknown(name string, all []Theme) error {
	typed := strings.ToLower(name)
	cost := func(t Theme) int {
		if len(typed) > 2 && strings.HasPrefix(t.Name, typed) {
			return 0
		}
		return distance(typed, t.Name)
	}
	nearest := slices.MinFunc(all, func(a, b Theme) int { return cost(a) - cost(b) })
	return fmt.Errorf("there is no theme %q; did you mean %q? 'mdbridge themes' lists them", name, nearest.Name)
}

// distance counts the insertions, deletions and replacements that turn a into b.
func distance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
