package table

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	ruledFruit = `
		┼────────┼────────┼
		│ Fruit  │ Colour │
		┼────────┼────────┼
		│ Apple  │ Red    │
		┼────────┼────────┼
		│ Lime   │ Green  │
		┼────────┼────────┼`
	fruit = "Fruit|Colour\nApple|Red\nLime|Green"
)

func TestWaysToMarkATable(t *testing.T) {
	for name, picture := range map[string]string{
		"fully ruled": ruledFruit,
		"one rule each way": `
			Fruit   │ Colour
			────────┼────────
			Apple   │ Red
			Lime    │ Green
			────────┼────────`,
		"a last row under the frame": `
			┼────────┼────────┼
			│ Fruit  │ Colour │
			┼────────┼────────┼
			│ Apple  │ Red    │
			┼────────┼────────┼
			  Lime     Green`,
		"horizontal rules": `
			───────────────────
			 Fruit     Colour
			───────────────────
			 Apple     Red
			 Lime      Green
			───────────────────`,
		"rules under the rows": `
			 Fruit     Colour
			───────────────────
			 Apple     Red
			───────────────────
			 Lime      Green
			───────────────────`,
		"shading": `
			#Fruit     Colour
			 Apple     Red
			#Lime      Green`,
		"a bold header": `
			*Fruit     Colour
			 Apple     Red
			 Lime      Green`,
		"typed bars that do not line up": `
			| Fruit | Colour |
			| --- | --- |
			| Apple | Red |
			| Lime | Green |`,
		"a typed grid": `
			+--------+--------+
			| Fruit  | Colour |
			+--------+--------+
			| Apple  | Red    |
			| Lime   | Green  |
			+--------+--------+`,
	} {
		t.Run(name, func(t *testing.T) { draw(picture).expect(t, fruit, "") })
	}
}

func TestTabsAloneMakeATable(t *testing.T) {
	draw(`
		The harvest was smaller than in the year before it.

		Fruit     Crates    Price
		Apple        120     1.50
		Lime           8    12.00

		Prices are for one crate, without any of the taxes.`).expect(t, `
		Fruit|Crates|Price
		Apple|120|1.50
		Lime|8|12.00`, "The harvest was smaller than in the year before it. Prices are for one crate, without any of the taxes.")
}

func TestDashedRules(t *testing.T) {
	s := draw(ruledFruit)
	solid := s.art.Rules
	s.art.Rules = nil
	for _, r := range solid {
		for x := r.Box.X0; r.Horizontal() && x < r.Box.X1; x += 3 {
			s.rule(x, r.Box.MidY(), x+1.5, r.Box.MidY())
		}
		for y := r.Box.Y0; !r.Horizontal() && y < r.Box.Y1; y += 3 {
			s.rule(r.Box.MidX(), y, r.Box.MidX(), y+1.5)
		}
	}
	s.expect(t, fruit, "")
}

func TestCellsThatAreTiles(t *testing.T) {
	s := draw(ruledFruit)
	s.art.Rules = nil
	for i := range 6 {
		x, y := 3+45*float64(i%2), 50+lineHeight*float64(i/2)
		s.art.Fills = append(s.art.Fills, page.Fill{Box: page.Rect{X0: x, X1: x + 44, Y0: y, Y1: y + 11}, Color: 0xccccff})
	}
	s.expect(t, fruit, "")
}

func TestCaptionAndNoteInTheFrame(t *testing.T) {
	draw(`
		┼─────────────────┼
		│ Table 1. Fruit  │`+ruledFruit+`
		│ Source: a shop  │
		┼─────────────────┼`).expect(t, fruit, "Table 1. Fruit Source: a shop")
}

func TestTablesUnderEachOther(t *testing.T) {
	one := `
		───────────────────
		 Fruit     Colour
		───────────────────
		 Apple     Red
		 Lime      Green
		───────────────────`
	draw(one+"\nTable 2. More"+one).expect(t, fruit+"\n\n"+fruit, "Table 2. More")
}

func TestTablesSideBySide(t *testing.T) {
	var ruled strings.Builder
	for row := range strings.FieldsFuncSeq(ruledFruit, func(r rune) bool { return r == '\n' || r == '\t' }) {
		ruled.WriteString(row + "   " + row + "\n")
	}
	draw(ruled.String()).expect(t, fruit+"\n\n"+fruit, "")
	draw(`
		*Fruit   Colour      Fruit   Colour
		 Apple   Red         Apple   Red
		 Lime    Green       Lime    Green`).inColumns(20).expect(t, fruit+"\n\n"+fruit, "")
}

func TestTableInAColumn(t *testing.T) {
	draw(`
		 the harvest was smaller than in    it rained for most of the spring
		 the year before, as shown here     and then for all of the summer,
		                                    so that little of the fruit was
		 Fruit     Crates    Price          ripe by the time that the first
		 Apple        120     1.50          frost came down from the hills
		 Lime           8    12.00          and put an end to all the work`).inColumns(34).expect(t, `
		Fruit|Crates|Price
		Apple|120|1.50
		Lime|8|12.00`, "the harvest was smaller than in it rained for most of the spring the year before, as shown here "+
		"and then for all of the summer, so that little of the fruit was ripe by the time that the first "+
		"frost came down from the hills and put an end to all the work")
}

func TestTypewrittenPage(t *testing.T) {
	draw("`Table 4. Ages\n\n`Age      Share\n`20-29     0.26\n`30-39     0.20\n`40-49     0.14").
		expect(t, "Age|Share\n20-29|0.26\n30-39|0.20\n40-49|0.14", "Table 4. Ages")
}

func TestTurnedHeaderCell(t *testing.T) {
	s := draw(ruledFruit)
	s.lines[1].Turn, s.lines[1].Box, s.lines[1].Baseline = page.Upward, page.Rect{X0: 65, X1: 74, Y0: 51, Y1: 61}, 61
	s.expect(t, fruit, "")
}

func TestRightToLeftColumns(t *testing.T) {
	draw(strings.NewReplacer("Fruit", "פירות", "Apple", "תפוחי", "Lime", "ליים", "Colour", "צבעים ", "Red", "אדם", "Green", "ירוקה").Replace(ruledFruit)).
		expect(t, "צבעים|פירות\nאדם|תפוחי\nירוקה|ליים", "")
}

// tagCells puts each line of a sketch in a cell of a tagged table.
func (s *sketch) tagCells(cells [][2]int) *sketch {
	table := &page.Tag{Role: "Table"}
	rows, tags := map[int]*page.Tag{}, map[[2]int]*page.Tag{}
	for i, at := range cells {
		if rows[at[0]] == nil {
			rows[at[0]] = &page.Tag{Role: "TR", Parent: table, Index: at[0]}
		}
		if tags[at] == nil {
			tags[at] = &page.Tag{Role: "TD", Parent: rows[at[0]], Index: at[1]}
		}
		for w := range s.lines[i].Words {
			s.lines[i].Words[w].Tag = &page.Tag{Role: "P", Parent: tags[at]}
		}
	}
	return s
}

func TestTags(t *testing.T) {
	draw("Fruit   Colour\nApple   Red\nPear").tagCells([][2]int{{0, 0}, {0, 1}, {1, 0}, {1, 1}, {1, 0}}).
		expect(t, "Fruit|Colour\nApple Pear|Red", "")
	// These tags contradict the page.
	draw(ruledFruit).tagCells([][2]int{{0, 0}, {0, 1}, {1, 1}, {1, 0}, {2, 0}, {2, 1}}).expect(t, fruit, "")
	// In a damaged file, a cell may have no place in its row.
	draw(ruledFruit).tagCells([][2]int{{0, 0}, {0, 1}, {1, -1}, {1, 1}, {2, 0}, {2, 1}}).expect(t, fruit, "")
}

func TestLineThatCrossesARuleIsCut(t *testing.T) {
	s := draw(ruledFruit)
	s.lines[2] = text.NewLine(slices.Concat(s.lines[2].Words, s.lines[3].Words), 2)
	s.lines = slices.Delete(s.lines, 3, 4)
	s.expect(t, fruit, "")
}

func TestCheckBoxesAreNotCells(t *testing.T) {
	s := draw(strings.Replace(ruledFruit, "Red    │", "Red    │\n│        │        │", 1))
	for _, x := range []float64{62, 77} { // they stand on the rule under their row
		s.rule(x, 76, x+9, 76)
		s.rule(x, 85, x+9, 85)
		s.rule(x, 76, x, 85)
		s.rule(x+9, 76, x+9, 85)
	}
	s.expect(t, fruit, "")
}

func TestNumberedHeadingIsNotAHeader(t *testing.T) {
	s := draw("2.1     Kinds\n*Fruit   Colour\nApple   Red\nLime    Green")
	for _, line := range s.lines[:2] {
		line.Style = &page.Style{Size: 1.4 * size}
	}
	s.expect(t, fruit, "2.1 Kinds")
}
