// Package lazy puts off work that would otherwise slow every start.
package lazy

import (
	"regexp"
	"sync"
)

// Pattern returns a regular expression that is compiled on first use.
func Pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
