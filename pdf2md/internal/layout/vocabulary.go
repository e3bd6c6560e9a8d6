package layout

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// vocabulary is how the document spells its words where no line breaks them.
// It is gathered when it is first asked, which many documents never do.
type vocabulary struct {
	sheets []*text.Sheet
	once   sync.Once
	counts map[string]int
	// heads and tails count the first and the later parts of compounds.
	heads, tails map[string]int
}

func isNotLetter(r rune) bool { return !unicode.IsLetter(r) }

// prepare gathers a long document's words in advance, if a core is to spare.
func (v *vocabulary) prepare(workers int) {
	const manyPages = 50
	if workers > 1 && len(v.sheets) >= manyPages {
		v.once.Do(v.gather)
	}
}

func (v *vocabulary) gather() {
	const newWordsPerSheet, manyWords = 150, 8000
	v.counts = make(map[string]int, min(newWordsPerSheet*len(v.sheets), manyWords))
	for _, sheet := range v.sheets {
		for _, l := range sheet.Lines {
			// The words at a line's ends may be halves.
			for i := 1; i < len(l.Words); i++ {
				if word := l.Words[i].Text; len(word) > 1 && word[len(word)-1] != '-' {
					v.counts[spelling(word)]++
				}
			}
		}
	}
	v.heads, v.tails = map[string]int{}, map[string]int{}
	for word, count := range v.counts {
		if at := strings.LastIndexByte(word, '-'); at > 0 {
			v.heads[word[:strings.IndexByte(word, '-')]] += count
			v.tails[word[at+1:]] += count
		}
	}
}

// spelling is a word in lower case, without the signs around it.
func spelling(word string) string {
	for i := range len(word) {
		if word[i] < 'a' || word[i] > 'z' {
			return strings.ToLower(strings.TrimFunc(word, isNotLetter))
		}
	}
	return word
}

// keepsHyphen reports whether the hyphen that ends one line, between head and
// the tail on the next, is part of the word's spelling.
func (v *vocabulary) keepsHyphen(head, tail string) bool {
	if !unicode.IsLetter(cue.Last(head)) || !unicode.IsLetter(cue.First(tail)) || cue.IsAddress(head) {
		return true
	}
	v.once.Do(v.gather)
	capitalised := unicode.IsUpper(cue.First(tail)) != unicode.IsUpper(cue.Last(head))
	head, tail = spelling(head), spelling(tail)
	if solid, compound := v.counts[head+tail], v.counts[head+"-"+tail]; solid+compound > 0 {
		return compound > solid
	}
	if capitalised || strings.Contains(head, "-") && v.counts[head[strings.LastIndexByte(head, '-')+1:]+tail] == 0 && v.counts[tail] > 0 {
		return true
	}
	if slices.Contains(compoundHeads, head) || slices.Contains(compoundTails, tail) {
		return true
	}
	// Two whole words are a compound; syllables are seldom words.
	const minWordLength = 4
	isWord := func(s string) bool { return len(s) >= minWordLength && v.counts[s] > 0 }
	if !isWord(tail) {
		return isWord(head) && v.heads[head] > 0
	}
	return isWord(head) || v.heads[head] > 1 || len(head) >= minWordLength && v.tails[tail] > 1
}

// Parts of English compounds that are seldom mere syllables.
var (
	compoundHeads = []string{"self", "non", "well", "cross", "half", "high", "low", "long", "short", "two", "three", "third", "full", "open", "real", "large", "small"}
	compoundTails = []string{"based", "specific", "related", "like", "free", "level", "oriented", "dependent", "driven", "term", "scale", "known", "year", "old", "defined"}
)
