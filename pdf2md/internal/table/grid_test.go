package table

import (
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func TestRowsAndCells(t *testing.T) {
	for _, test := range []struct {
		name, picture, want string
		headerRows          int
	}{
		{"a wrapped cell in a ruled box", `
			┼────────┼──────────┼
			│ Fruit  │ Use      │
			┼────────┼──────────┼
			│ Green  │ Pies and │
			│ Apple  │ Cider    │
			┼────────┼──────────┼
			│ Lime   │ Drinks   │
			┼────────┼──────────┼`, `
			Fruit|Use
			Green Apple|Pies and Cider
			Lime|Drinks`, 1},
		{"several rows in a ruled box", `
			┼────────┼────────┼
			│ Fruit  │ Crates │
			┼────────┼────────┼
			│ Apple  │    120 │
			│ Lime   │      8 │
			┼────────┼────────┼`, `
			Fruit|Crates
			Apple|120
			Lime|8`, 1},
		{"wrapped cells with no rules", `
			*Command   Use
			 cat       Joins some files and writes them to
			           the standard output
			 ls        Lists a folder
			 rm        Removes files`, `
			Command|Use
			cat|Joins some files and writes them to the standard output
			ls|Lists a folder
			rm|Removes files`, 1},
		{"labels that wrap before and after their figures", `
			*Item               2019    2020
			 Cost of goods        12      14
			  that were sold
			 Income that came
			  from rents           3       4
			 Tax                   1       2`, `
			Item|2019|2020
			Cost of goods that were sold|12|14
			Income that came from rents|3|4
			Tax|1|2`, 1},
		{"cells centred in height", `
			*Fruit     Use
			           Pies, tarts,
			^Apple
			^          Cider
			 Lime      Drinks`, `
			Fruit|Use
			Apple|Pies, tarts, Cider
			Lime|Drinks`, 1},
		{"merged cells", `
			┼───────┼─────────────┼
			│ Fruit │    Crates   │
			        ┼──────┼──────┼
			│       │ Sold │ Kept │
			┼───────┼──────┼──────┼
			│ Apple │ 12   │ 3    │
			        ┼──────┼──────┼
			│       │ 14   │ 5    │
			┼───────┼──────┼──────┼
			│ Lime  │ None        │
			┼───────┼─────────────┼`, `
			Fruit|Crates|<
			^|Sold|Kept
			Apple|12|3
			^|14|5
			Lime|None|<`, 2},
		{"headings over short rules", `
			─────────────────────────────────────
			           Men            Women
			         ───────────    ───────────
			 Age     No.    Rate    No.    Rate
			─────────────────────────────────────
			 Young    12     1.5     14     1.7
			 Old      30     2.5     31     2.6
			─────────────────────────────────────`, `
			Age|Men|<|Women|<
			^|No.|Rate|No.|Rate
			Young|12|1.5|14|1.7
			Old|30|2.5|31|2.6`, 2},
		{"a header of two lines, empty cells and a heading in the body", `
			           Crates    Price
			 Fruit       sold     paid
			 Local
			 Apple        120     1.50
			 Pear                 2.00
			 Plum          14
			 Lime           8    12.00`, `
			Fruit|Crates sold|Price paid
			Local||
			Apple|120|1.50
			Pear||2.00
			Plum|14|
			Lime|8|12.00`, 1},
		{"currency signs and leaders", `
			*Item                 2019       2020
			 Sales . . . . .   $   120    $   140
			 Rents.........         30         35`, `
			Item|2019|2020
			Sales|$120|$140
			Rents|30|35`, 1},
		{"a pipe in a cell", `
			*Sign      Meaning
			 a | b     Either
			 a & b     Both`, `
			Sign|Meaning
			a | b|Either
			a & b|Both`, 1},
		{"columns between rules, with missing values", `
			┼───────┼─────────────┼
			│ Fruit │ Sold   Kept │
			┼───────┼─────────────┼
			│ Apple │ 12     -    │
			│ Pear  │ 14     -    │
			│ Lime  │ 8      3    │
			│ Plum  │ 9      -    │
			┼───────┼─────────────┼`, `
			Fruit|Sold|Kept
			Apple|12|-
			Pear|14|-
			Lime|8|3
			Plum|9|-`, 1},
		{"dashes that are a cell's text", `
			┼───────┼─────────┼
			│ Name  │ Markup  │
			┼───────┼─────────┼
			│ Rule  │ ------- │
			┼───────┼─────────┼`, `
			Name|Markup
			Rule|-------`, 1},
		{"no header", `
			Apple     120     1.50
			Pear       14     2.00
			Lime        8    12.00`, `
			Apple|120|1.50
			Pear|14|2.00
			Lime|8|12.00`, 0},
	} {
		t.Run(test.name, func(t *testing.T) {
			if got := draw(test.picture).expect(t, test.want, "")[0].HeaderRows; got != test.headerRows {
				t.Errorf("%d header rows, want %d", got, test.headerRows)
			}
		})
	}
}

func TestAlignment(t *testing.T) {
	tables, _ := draw(`
		*Fruit      Grade     Crates
		 Apple        A          120
		 Lime        BBB           8
		 Cherry     CCCCC         14`).find(t)
	if want := []doc.Align{doc.Left, doc.Center, doc.Right}; len(tables) != 1 || !slices.Equal(tables[0].Align, want) {
		t.Errorf("found %+v, want one table aligned %v", tables, want)
	}
}
