package batch

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var digitsOrCharacter = lazy.Pattern(`(?s)[0-9]+|.`)

// naturalOrder is walkOrder, except that numbers go by their value: chapter 2 before chapter 10.
func naturalOrder(a, b string) int {
	pieces := func(path string) []string { return digitsOrCharacter().FindAllString(path, -1) }
	return cmp.Or(slices.CompareFunc(pieces(a), pieces(b), comparePieces), walkOrder(a, b))
}

func comparePieces(a, b string) int {
	if !startsWithDigit(a) || !startsWithDigit(b) {
		return walkOrder(a, b)
	}
	a, b = strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
	return cmp.Or(cmp.Compare(len(a), len(b)), strings.Compare(a, b))
}

func startsWithDigit(piece string) bool { return '0' <= piece[0] && piece[0] <= '9' }
