package clue

import (
	"slices"
	"testing"
)

func TestWeighing(t *testing.T) {
	divides := func(by int) func(int) bool { return func(n int) bool { return n%by == 0 } }
	table := NewTable("round", 1,
		For(1, "even", divides(2)), For(2, "fives", divides(5)), Against(2, "threes", divides(3)),
		Against(Decisive, "sevens", divides(7)), For(Decisive, "elevens", divides(11)), For(1, "thirteens", divides(13)))
	for _, c := range []struct {
		subject       int
		score         float64
		wins, certain bool
		signs         []string
	}{
		{1, -1, false, false, nil},
		{2, 0, false, false, []string{"even"}}, // plain text wins a tie
		{10, 2, true, false, []string{"even", "fives"}},
		{15, -1, false, false, []string{"fives", "threes"}},
		{5 * 7 * 11, -Decisive, false, false, []string{"fives", "sevens"}},
		{3 * 11 * 13, Decisive, true, true, []string{"threes", "elevens"}},
	} {
		e := table.Weigh(c.subject)
		var signs []string
		for _, sign := range e.Signs() {
			signs = append(signs, sign.Name)
		}
		if e.Score != c.score || e.Wins() != c.wins || e.IsCertain() != c.certain || !slices.Equal(signs, c.signs) || e.Guess() != "round" {
			t.Errorf("%d: got %q by %v from %v, want %+v", c.subject, e.Guess(), e.Score, signs, c)
		}
	}
}

func TestAGuessThatWasNeverMade(t *testing.T) {
	if e := (Evidence{}); e.Wins() || e.Guess() != "" || e.Signs() != nil {
		t.Errorf("got %+v", e)
	}
}
