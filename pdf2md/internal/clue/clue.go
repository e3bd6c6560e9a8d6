// Package clue weighs evidence. Each guess of the layout is a table of named
// clues, so that inspect --explain can print it, and a test can pin it.
package clue

import "math"

// Decisive is the weight of a clue that settles its question, for or against.
// The clues after it in its table are not tried.
const Decisive = 100

// Clue is one sign for or against a guess about a subject.
type Clue[T any] struct {
	Name string
	// Weight is positive for the guess, and negative against it.
	Weight float64
	Holds  func(T) bool
}

// For makes a clue that speaks for a guess.
func For[T any](weight float64, name string, holds func(T) bool) Clue[T] {
	return Clue[T]{name, weight, holds}
}

// Against makes a clue that speaks against a guess.
func Against[T any](weight float64, name string, holds func(T) bool) Clue[T] {
	return Clue[T]{name, -weight, holds}
}

// Table is the clues for one guess, such as "heading".
type Table[T any] struct {
	legend
	clues []Clue[T]
}

// legend is what Evidence needs of a table, whatever its subject.
type legend struct {
	guess  string
	needed float64
	signs  []Sign
}

// Sign is a clue without its test.
type Sign struct {
	Name   string
	Weight float64
}

// NewTable makes a table whose guess wins when the clues that hold weigh more than needed.
func NewTable[T any](guess string, needed float64, clues ...Clue[T]) *Table[T] {
	const maxClues = 64 // the bits of Evidence.held
	if len(clues) > maxClues {
		panic("too many clues for " + guess)
	}
	t := &Table[T]{legend{guess, needed, make([]Sign, 0, len(clues))}, clues[:0]}
	for _, c := range clues {
		if weight := weightOf(guess, c.Name, c.Weight); weight != 0 {
			c.Weight = weight
			t.clues, t.signs = append(t.clues, c), append(t.signs, Sign{c.Name, weight})
		}
	}
	return t
}

// Weigh tries the clues on a subject, in their order.
func (t *Table[T]) Weigh(subject T) Evidence {
	e := Evidence{Score: -t.needed, legend: &t.legend}
	for i := range t.clues {
		c := &t.clues[i]
		if !c.Holds(subject) {
			continue
		}
		e.Score, e.held = e.Score+c.Weight, e.held|1<<i
		if math.Abs(c.Weight) >= Decisive {
			e.Score = c.Weight
			break
		}
	}
	return e
}

// Evidence is the result of weighing. The zero value is a guess that was never made.
type Evidence struct {
	// Score is the margin by which the guess beats plain text, or falls short of it.
	Score  float64
	legend *legend
	held   uint64
}

// Wins reports whether the guess is right. Plain text wins a tie.
func (e Evidence) Wins() bool { return e.Score > 0 }

// IsCertain reports whether a decisive clue speaks for the guess.
func (e Evidence) IsCertain() bool { return e.Score >= Decisive }

// Guess names what was weighed, and is empty if nothing was.
func (e Evidence) Guess() string {
	if e.legend == nil {
		return ""
	}
	return e.legend.guess
}

// Signs returns the clues that held.
func (e Evidence) Signs() (signs []Sign) {
	for i := 0; e.held>>i != 0; i++ {
		if e.held>>i&1 != 0 {
			signs = append(signs, e.legend.signs[i])
		}
	}
	return signs
}
