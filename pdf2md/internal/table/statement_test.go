package table

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// example is a sketch, with the tables and the other text that it has.
type example struct{ name, picture, want, rest string }

func runExamples(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { draw(e.picture).expect(t, e.want, e.rest) })
	}
}

// Each has a blank too wide for any other table, and one sign of being a statement.
func TestSignsOfAStatement(t *testing.T) {
	runExamples(t, []example{
		{"sums of money", `
			            2031     2030
			Sales       $120     $110


			Costs         80       70`, "|2031|2030\nSales|$120|$110\nCosts|80|70", ""},
		{"losses", `
			            2031     2030
			Sales        120      110
			Costs       (80)     (70)


			Profit        40       40`, "|2031|2030\nSales|120|110\nCosts|(80)|(70)\nProfit|40|40", ""},
		{"stripes", `
			             2031     2030
			#Sales        120      110
			 Costs         80       70



			#Profit        40       40`, "|2031|2030\nSales|120|110\nCosts|80|70\nProfit|40|40", ""},
		{"underlined headings", `
			            2031     2030
			          ───────  ───────
			Sales        120      110


			Costs         80       70`, "|2031|2030\nSales|120|110\nCosts|80|70", ""},
		{"prices under a shaded header", `
			#Item       Count     Price
			 Crates        12     18.00


			 Sacks          3      4.50`, "Item|Count|Price\nCrates|12|18.00\nSacks|3|4.50", ""},
	})
}

func TestStatements(t *testing.T) {
	runExamples(t, []example{
		{"sections, under a title and a heading of both years", `
			                  Orchard accounts

			                           Year to June
			                         2031        2030
			Income:
			  Apples              $   120     $   110
			  Limes                    15           —

			Costs:
			  Crates                 (80)        (70)
			Profit                $    55     $    40

			The notes are a part of these accounts.`, `
			|Year to June|<
			|2031|2030
			Income:||
			Apples|$120|$110
			Limes|15|—
			Costs:||
			Crates|(80)|(70)
			Profit|$55|$40`, "Orchard accounts The notes are a part of these accounts."},
		{"signs that stand apart", `
			Apples   $    120    80  % $   110   (3  )
			Limes          30    20         15    4`, "Apples|$120|80%|$110|(3)\nLimes|30|20|15|4", ""},
		{"signs after their amounts", `
			Apples    12,00  €     13,00  €
			Limes      3,50  €      4,00  €`, "Apples|12,00 €|13,00 €\nLimes|3,50 €|4,00 €", ""},
		{"a label that wraps above its amounts", `
			Apples                        $120    $110
			Fruit that was sold outside
			Europe                          30      15
			Total                         $150    $125`, "Apples|$120|$110\nFruit that was sold outside Europe|30|15\nTotal|$150|$125", ""},
		{"a sentence between two", `
			Apples                            $120
			Limes                               30
			Nuts sold for less than before.
			Almonds                            $12
			Pecans                               3`, "Apples|$120\nLimes|30\n\nAlmonds|$12\nPecans|3", "Nuts sold for less than before."},
		{"items with descriptions", `
			Item           Count     Amount

			Crates            12     $18.00
			Notes: pine

			Sacks              3      $4.50
			Notes: jute`, "Item|Count|Amount\nCrates Notes: pine|12|$18.00\nSacks Notes: jute|3|$4.50", ""},
		{"dates that only some entries have", `
			*Date           Details           Out
			 2 June         Card payment
			                Grocer         £20.50
			                Rent           £21.50
			 4 June         Transfer to
			                Ann            £22.50`, "Date|Details|Out\n2 June|Card payment Grocer|£20.50\n|Rent|£21.50\n4 June|Transfer to Ann|£22.50", ""},
		{"rules between the amounts", `
			┼─────────┼───────┼
			│ Apples  │  $120 │
			┼─────────┼───────┼
			│ Limes   │   $30 │
			┼─────────┼───────┼

			│ Pecans  │    $3 │
			┼─────────┼───────┼
			│ Almonds │   $12 │
			┼─────────┼───────┼`, "Apples|$120\nLimes|$30\n\nPecans|$3\nAlmonds|$12", ""},
		{"figures that are only the first rows", `
			*Measure     Least       Most
			 Frost       (3)         12
			 Rain        40          90
			 Sun         80          120
			*Sales       one pie     ten pies`, "Measure|Least|Most\nFrost|(3)|12\nRain|40|90\nSun|80|120\nSales|one pie|ten pies", ""},
		{"figures that are only the last rows", `
			*Measure     Unit     Least       Most
			 Sales       euro     one pie     ten pies
			 Costs       euro     one jar     six jars
			 Frost       days     (3)         12
			 Rain        days     40          90
			 Sun         days     80          120`, `
			Measure|Unit|Least|Most
			Sales|euro|one pie|ten pies
			Costs|euro|one jar|six jars
			Frost|days|(3)|12
			Rain|days|40|90
			Sun|days|80|120`, ""},
	})
}

func TestFirstEntryIsNoHeader(t *testing.T) {
	if got := draw("Apples    $120\nLimes       30").expect(t, "Apples|$120\nLimes|30", "")[0].HeaderRows; got != 0 {
		t.Errorf("%d header rows, want none", got)
	}
}

func TestSpacerCellsAreNotRules(t *testing.T) {
	s := draw(`
		           2031    2030
		#Sales     $120    $110
		 Costs       80      70
		#Profit      40      40`)
	for _, f := range s.art.Fills {
		s.art.Fills = append(s.art.Fills, page.Fill{Box: page.Rect{X0: 201, X1: 220, Y0: f.Box.Y0, Y1: f.Box.Y1}, Color: f.Color})
		s.art.Rules = append(s.art.Rules, page.Rule{Box: page.Rect{X0: 200, X1: 201, Y0: f.Box.Y0, Y1: f.Box.Y1}, Color: f.Color})
	}
	if strokes, shading := sortPaint(s.art, size); len(strokes) != 0 || len(shading) != 6 {
		t.Errorf("%d strokes and %d fills, want 0 and 6", len(strokes), len(shading))
	}
}

func TestNoteMarkStaysWithItsFigure(t *testing.T) {
	s := draw("Apples    $120       $110\nLimes       30         15")
	s.write(74, 67, "(a)", &page.Style{Size: 6})
	table := s.expect(t, "Apples|$120|$110\nLimes|30(a)|15", "")[0]
	if mark := table.row(1)[1].Lines[0].Words[1]; !mark.Is(text.Super) {
		t.Errorf("%q is not raised", mark.Text)
	}
}
