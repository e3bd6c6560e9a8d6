package hyphen

import (
	"strconv"
	"strings"
)

// reader reads the one literal in a script of the npm package hyphen, which the
// browser runs: [levels, trie, exceptions]. A node of the trie is the number of
// a pattern, an object of further nodes, or an array of both.
type reader struct {
	*Patterns
	rest string
}

func parse(script string) *Patterns {
	_, literal, _ := strings.Cut(script, "})(this,")
	r := &reader{Patterns: &Patterns{trie: map[edge]int32{}, pattern: []int32{-1}, exceptions: map[string][]int{}}, rest: literal}
	if !r.takes('[') {
		return nil
	}
	r.takes('[') // the levels
	for r.continues(']') {
		r.levels = append(r.levels, r.numbers())
	}
	r.node(0)
	if r.takes('{') {
		for r.continues('}') {
			word := r.word()
			r.exceptions[word] = r.numbers()
		}
	}
	return r.Patterns
}

func isSeparator(c byte) bool { return c == ' ' || c == '\n' || c == ',' || c == ':' }

// takes passes over a bracket, if that comes next.
func (r *reader) takes(bracket byte) bool {
	for r.rest != "" && isSeparator(r.rest[0]) {
		r.rest = r.rest[1:]
	}
	if r.rest == "" || r.rest[0] != bracket {
		return false
	}
	r.rest = r.rest[1:]
	return true
}

func (r *reader) continues(closing byte) bool { return !r.takes(closing) && r.rest != "" }

// word returns a key or a number.
func (r *reader) word() (word string) {
	if r.takes('"') {
		word, r.rest, _ = strings.Cut(r.rest, `"`)
		return word
	}
	end := min(1, len(r.rest))
	for end < len(r.rest) && !isSeparator(r.rest[end]) && r.rest[end] != ']' && r.rest[end] != '}' {
		end++
	}
	word, r.rest = r.rest[:end], r.rest[end:]
	return word
}

func (r *reader) numbers() (numbers []int) {
	r.takes('[')
	for r.continues(']') {
		n, _ := strconv.Atoi(r.word())
		numbers = append(numbers, n)
	}
	return numbers
}

func (r *reader) node(node int32) {
	switch {
	case r.takes('['):
		for r.continues(']') {
			r.node(node)
		}
	case r.takes('{'):
		for r.continues('}') {
			child := int32(len(r.pattern))
			r.pattern = append(r.pattern, -1)
			for _, letter := range r.word() {
				r.trie[edge{node, letter}] = child
			}
			r.node(child)
		}
	default:
		if n, err := strconv.Atoi(r.word()); err == nil && n < len(r.levels) {
			r.pattern[node] = int32(n)
		}
	}
}
