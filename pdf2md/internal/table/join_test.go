package table

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

func TestJoin(t *testing.T) {
	const (
		first = `
			*Fruit     Crates    Use
			 Apple        120    Pies and
			 Lime           8    Drinks that`
		joined = "Fruit|Crates|Use\nApple|120|Pies and\nLime|8|Drinks that"
	)
	for _, test := range []struct{ name, next, added, repeated string }{
		{"a repeated header", `
			*Fruit   Crates  Use
			 Pear        14  Jam`, "\nPear|14|Jam", "Fruit Crates Use"},
		{"no header, in the next column", `
			               Pear          14    Jam
			               Plum           2    Cake
			               Fig           31    Rolls`, "\nPear|14|Jam\nPlum|2|Cake\nFig|31|Rolls", ""},
		{"a row that the break cuts", `
			*Fruit     Crates    Use
			────────────────────────────────
			                     are cold
			────────────────────────────────
			 Pear          14    Jam`, " are cold\nPear|14|Jam", "Fruit Crates Use"},
		{"another header", `
			*Nut       Sacks     Use
			 Almond       14     Cake`, "", ""},
		{"fewer columns", `
			*Fruit     Crates
			 Pear         Few`, "", ""},
		{"the same header over more columns", `
			*Fruit     Crates    Use
			 Pear          14    Jam      Kent
			 Plum           2    Cake     Devon`, "", ""},
		{"columns elsewhere", `
			 Pear                    14            Jam
			 Plum                     2            Cake
			 Fig                     31            Rolls`, "", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			table := draw(first).expect(t, joined, "")[0]
			next, _ := draw(test.next).find(t)
			if len(next) != 1 {
				t.Fatalf("found %d tables to join", len(next))
			}
			var repeated []*text.Line
			ok := table.WeighSequel(next[0]).Wins()
			if ok {
				repeated = table.Join(next[0])
			}
			checkGrid(t, table)
			if got := show(table); got != joined+test.added || ok != (test.added != "") || joinLines(repeated) != test.repeated {
				t.Errorf("Join = %q, %v and gives\n%s", joinLines(repeated), ok, got)
			}
		})
	}
}
