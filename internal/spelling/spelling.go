// Package spelling guesses what a mistyped name was meant to be.
package spelling

import (
	"slices"
	"strings"
)

// Nearest returns the name that is most like typed, in any case. There must be at least one.
func Nearest(typed string, names []string) string {
	return slices.MinFunc(names, func(a, b string) int { return cost(typed, a) - cost(typed, b) })
}

// IsSlip reports whether typed is the start of name, or off by no more than a swap of two letters.
func IsSlip(typed, name string) bool { return cost(typed, name) <= 2 }

func cost(typed, name string) int {
	typed, name = strings.ToLower(typed), strings.ToLower(name)
	if len(typed) > 2 && strings.HasPrefix(name, typed) {
		return 0
	}
	return distance(typed, name)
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
