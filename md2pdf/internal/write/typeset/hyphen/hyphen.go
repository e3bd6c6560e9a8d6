// Package hyphen finds where words may be broken, by Liang's patterns.
package hyphen

import (
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

// Patterns are those of one language.
type Patterns struct {
	// levels has each pattern's digits: an odd one allows a break, and an even one forbids it.
	levels [][]int
	// trie leads from a node and a letter to the next node. The root is 0.
	trie map[edge]int32
	// pattern has the place in levels of the pattern that ends at each node, or -1.
	pattern    []int32
	exceptions map[string][]int
}

type edge struct {
	from   int32
	letter rune
}

var loaded sync.Map // from a name to a func() *Patterns

// Load returns the bundled patterns of a name such as "en-us", or nil.
func Load(name string) *Patterns {
	load, _ := loaded.LoadOrStore(name, sync.OnceValue(func() *Patterns {
		script, err := fs.ReadFile(bundle.Files(), "hyphen/"+name+".js")
		if err != nil {
			return nil
		}
		return parse(string(script))
	}))
	return load.(func() *Patterns)()
}

// The fewest letters of a word that is broken, before its break, and after it.
const shortestWord, fewestBefore, fewestAfter = 6, 2, 3

// Breaks returns the offsets in a word at which it may be broken. Punctuation
// around it is passed over; compounds, addresses and words in capitals stay whole.
func (p *Patterns) Breaks(word string) []int {
	if len(word) < shortestWord {
		return nil
	}
	isPunctuation := func(r rune) bool { return unicode.IsPunct(r) && !strings.ContainsRune("-/_@", r) }
	rest := strings.TrimLeftFunc(word, isPunctuation)
	core := strings.TrimRightFunc(rest, isPunctuation)
	_, first := utf8.DecodeRuneInString(core)
	if utf8.RuneCountInString(core) < shortestWord || strings.ContainsFunc(core[first:], func(r rune) bool { return !unicode.IsLower(r) }) {
		return nil
	}
	places, count := p.places(strings.ToLower(core)), utf8.RuneCountInString(core)
	var offsets []int
	letter := 0
	for offset := range core {
		if letter >= fewestBefore && count-letter >= fewestAfter && slices.Contains(places, letter) {
			offsets = append(offsets, len(word)-len(rest)+offset)
		}
		letter++
	}
	return offsets
}

// places counts the letters before each break.
func (p *Patterns) places(word string) (places []int) {
	if listed, found := p.exceptions[word]; found {
		return listed
	}
	letters := []rune("." + word + ".")
	levels := make([]int, len(letters))
	for start := range letters {
		node := int32(0)
		for _, letter := range letters[start:] {
			if node = p.trie[edge{node, letter}]; node == 0 {
				break
			}
			if p.pattern[node] < 0 {
				continue
			}
			// A pattern's digits count from its first letter, and the opening dot is none.
			for i, level := range p.levels[p.pattern[node]] {
				if at := max(start-1, 0) + i; at < len(levels) {
					levels[at] = max(levels[at], level)
				}
			}
		}
	}
	for i, level := range levels {
		if level%2 == 1 {
			places = append(places, i)
		}
	}
	return places
}
