package table

import (
	"strconv"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const proseColumns = `
	│ the harvest was smaller than in  │ it rained for most of the spring │
	│ the year before, and the prices  │ and then for all of the summer,  │
	│ that it fetched were no better,  │ so that little of the fruit was  │
	│ so that many of the farmers had  │ ripe by the time that the first  │
	│ to sell a part of their land or  │ frost came down from the hills   │`

const listBesideProse = `
	 • Keeps for months  │ The harvest was smaller than in
	 • Ripens early      │ the year before, and the prices
	 • Resists frost     │ that it fetched were no better,
	 • Grows in shade    │ so that many of the farmers had
	 • Needs no pruning  │ to sell a part of their land.`

func TestLookalikesAreNotTables(t *testing.T) {
	const edge = "\n┼──────────────────────────────────┼──────────────────────────────────┼"
	unruled := draw(proseColumns).inColumns(35)
	unruled.art.Rules = nil
	scanned := draw(proseColumns + proseColumns)
	scanned.art.Rules = nil
	scanned.write(0, 40, "Table 1 shows it", plain)
	plot := draw(ruledFruit)
	plot.art.Shapes = []page.Shape{{Box: page.Rect{X0: 10, X1: 80, Y0: 55, Y1: 80}}}
	slanted := draw("*Crates   Sacks\n May      June")
	for _, label := range slanted.lines[2:] {
		label.Turn = page.Slanted
	}
	numbered := &sketch{}
	for i, y := range []float64{50, 62, 74, 86} {
		numbered.write(0, y, "Note", plain)
		numbered.write(40, y+lineHeight*4, strconv.Itoa(i+7), &page.Style{Size: 6})
		numbered.write(60, y, "It sets the margins", plain)
		numbered.write(60, y+lineHeight*4, "margin 12", mono)
	}
	for name, s := range map[string]*sketch{
		"columns of prose":                        unruled,
		"columns of prose that were drawn across": scanned,
		"scattered labels": draw(`
			North            Mill       Farm
			     Church   Inn                 Pond
			  Well              Barn       Gate
			       Ford     Oak          Hall`),
		"a page frame":      draw(edge + proseColumns + edge + proseColumns + edge).inColumns(35),
		"a curve on a grid": plot,
		"framed prose": draw(`
			┼─────────────────────────────────┼
			│ Warning                         │
			┼─────────────────────────────────┼
			│ Keep the crates out of the sun  │
			│ and   away   from   any   damp. │
			┼─────────────────────────────────┼`),
		"a numbered list": draw(`
			1.   Pick the fruit
			2.   Wash it
			3.   Pack it
			4.   Send it off`),
		"terms and their meanings": draw(`
			quiet     Reports nothing.
			normal    Reports each failure.
			verbose   Reports each test.
			debug     Reports each step.`),
		"contents with leaders": draw(`
			*1   Fruit                            1
			     1.1   Apples . . . . . . . . .   2
			     1.2   Limes . . . . . . . . . .  7
			*2   Nuts                            12
			     2.1   Almonds . . . . . . . . . 13`),
		"contents without leaders": draw(`
			Preface       3
			Apples        7
			Limes        19
			Almonds      40`),
		"contents in two columns": draw(`
			1     Fruit      1      2     Nuts       12
			1.1   Apples     2      2.1   Almonds    13
			1.2   Limes      7      2.2   Pecans     15
			1.3   Pears      9      2.3   Walnuts    18`),
		"contents with a column of numbers": draw(`
			1      Preface       3
			2      Apples        7
			3      Limes        19
			4      Almonds      40`),
		"contents with a column of chapters": draw(`
			Chapter 1      Apples        3
			Chapter 2      Limes         7
			Chapter 3      Almonds      19
			Appendix A     Prices       40`),
		"justified columns": draw(`
			the harvest was smaller  than in     it rained for most of the spring
			the year before, and  the prices     and then for all of  the summer,
			that it fetched were  no better,     so that little of the  fruit was
			so that many of the  farmers had     ripe by the time that  the first
			to sell a part of their  land or     frost came down from  the  hills`).inColumns(35),
		"two lists under ruled headings": draw(`
			*Features                 Uses
			───────────────────      ───────────────────
			 • Keeps for months       • Pies and tarts
			 • Ripens early           • Cider
			 • Resists frost          • Jam`).inColumns(24),
		"a list and prose with a rule between": draw(`
			─────────────────────┼───────────────────────────────────
			*Features            │ Description` + listBesideProse + `
			─────────────────────┼───────────────────────────────────`).inColumns(22),
		"a list and prose that were drawn across": draw(`
			*Features              Description` + strings.ReplaceAll(listBesideProse, "│", " ")),
		"typed bars with nothing between": draw("║    ║\n║    ║\n║    ║"),
		"typed bars in a listing":         draw("Its output is:\n`| id | name |\n`| -- | ---- |\n`| 1  | boot |\n`| 2  | fit  |"),
		"numbered code beside a note":     numbered,
		"an index": draw(`
			apples     3, 17     limes    4, 8, 9
			almonds    12        nuts     1, 40
			crates     5, 6      pears    22
			frost      9         plums    2, 31`),
		"a listing": draw("Its output is:\n`total   self   name\n`100.0    0.2   boot\n` 99.8    0.6   fit\n` 42.1    9.9   sum"),
		"formulas": draw(`
			f(x)   = 2x + 1     (1)
			g(x)   = 3x         (2)
			h(x)   = x - 4      (3)
			k(x)   = 7          (4)`),
		"a matrix": draw("1   0   0\n0   1   0\n0   0   1"),
		"authors": draw(`
			  Ann Smith          Bo Li
			Some College     Other College
			 a@example.org   b@example.org`),
		"an algorithm": draw(`
			────────────────────────────────────────────
			1:   n ← 0                  // none so far
			2:   for each crate do
			3:      n ← n + 1           // count it
			4:   end for
			5:   return n
			────────────────────────────────────────────`),
		"justified lines": draw(`
			Kent,   Apples   (Lot   No.
			Hull,   Grapes   (Lot   No.
			York,   Lemons   (Lot   No.
			Bath,   Melons   (Lot   No.`),
		"items with figures":                  draw("• Apples     12\n• Limes       3\n• Plums      40\n• Figs        7"),
		"two columns that were drawn in turn": draw("*Fruit     Nuts\n Apple     Pecan\n Lime      Almond").inColumns(8),
		"a box of one row": draw(`
			┼──────────┼──────────┼
			│ Ann Lee  │ Owner    │
			┼──────────┼──────────┼
			│ Signed   │          │
			┼──────────┼──────────┼`),
		"a few lines with something beside them": draw(`
			*Orchard       Farm
			 Hill Road
			 Milltown
			 Kent
			 England
			 Ann Lee       Owner`),
		"names scattered under a line": draw(`
			Ann    Bo     Cy     Di     Ed     Flo
			──────────────────────────────────────
			Gus    Hal
			Ida           Jo
			Kim                  Lou
			Max                         Ned
			Oli                                Pam
			Quin   Rae`),
		"a plot's grid": draw(`
			┼──────────────────┼──────────────────┼
			│ 10    20    30   │ Days             │
			┼──────────────────┼──────────────────┼
			│ Frost            │ Rain             │
			┼──────────────────┼──────────────────┼`),
		"a grid with next to nothing in it": draw(strings.Repeat(edge+"\n│ x"+strings.Repeat(" ", 32)+"│ yz"+strings.Repeat(" ", 31)+"│\n│"+strings.Repeat(" ", 34)+"│"+strings.Repeat(" ", 34)+"│", 3) + edge),
		"contents whose leaders touch the page numbers": draw(`
			*1   Fruit..................1
			     1.1   Apples...........2
			     1.2   Limes............7
			     1.3   Plums............9
			     1.4   Figs............11
			*2   Nuts..................12`),
		"a chart of lying bars": draw(`
			          ┼──────────────────┼
			Apples    │                  │ 120
			          ┼─────────┼────────┼
			Limes     │         │ 60
			          ┼──────┼──┼
			Plums     │      │ 40
			          ┼──────┼`),
		"stacked bars":                stackedBars(),
		"a flow chart":                flowChart(),
		"a chart with slanted labels": slanted,
		"a bar chart": draw(`
			30 ┼──────────────────────────────┼
			   │          ┼───┼               │
			   │          │ 24│               │
			20 ┼──────────┼───┼───────────────┼
			   │  ┼───┼   │   │               │
			   │  │ 14│   │   │               │
			10 ┼──┼───┼───┼───┼───┼───┼───────┼
			   │  │   │   │   │   │ 9 │       │
			 0 ┼──┼───┼───┼───┼───┼───┼───────┼
			       2019    2020    2021`),
	} {
		t.Run(name, func(t *testing.T) {
			if tables, _ := s.find(t); len(tables) > 0 {
				t.Errorf("found\n%s", show(tables...))
			}
		})
	}
}

func TestCaptionMakesRisingFiguresATable(t *testing.T) {
	draw(`
		Table 2. Days to ripen
		Cherry       3
		Apple        7
		Lime        19
		Almond      40`).expect(t, "Cherry|3\nApple|7\nLime|19\nAlmond|40", "Table 2. Days to ripen")
}

func TestRisingFiguresAfterTwoNamesAreATable(t *testing.T) {
	draw(`
		Cherry     Kent         3
		Apple      Devon        7
		Lime       Mexico      19
		Almond     Spain       40`).expect(t, "Cherry|Kent|3\nApple|Devon|7\nLime|Mexico|19\nAlmond|Spain|40", "")
	draw(`
		Year     Host       Teams
		1974     Munich        16
		1982     Madrid        24
		1990     Rome          24
		1998     Paris         32`).expect(t, "Year|Host|Teams\n1974|Munich|16\n1982|Madrid|24\n1990|Rome|24\n1998|Paris|32", "")
}

func TestBulletedLabelsStillMakeATable(t *testing.T) {
	draw(`
		*Fruit        Use
		 • Apple      Pies
		 • Lime       Drinks
		 • Plum       Jam`).expect(t, "Fruit|Use\n• Apple|Pies\n• Lime|Drinks\n• Plum|Jam", "")
}

// flowChart is three rows of two boxes, with lines from each to the next.
func flowChart() *sketch {
	const width, height, across, down = 60, 24, 80, 32
	s := &sketch{}
	for i, step := range []string{"Pick", "Wash", "Pack", "Press", "Sort", "Sell"} {
		x, y := float64(i%2*across), float64(50+i/2*down)
		s.write(x+18, y+15, step, plain)
		for _, side := range []float64{0, 1} {
			s.rule(x, y+side*height, x+width, y+side*height)
			s.rule(x+side*width, y, x+side*width, y+height)
		}
		if i%2 == 0 {
			s.rule(x+width, y+height/2, x+across, y+height/2)
		}
		if i == 1 || i == 2 {
			s.rule(x+width/2, y+height, x+width/2, y+down)
		}
	}
	return s
}

// Each has just the points that it needs.
func TestLeastEvidenceOfATable(t *testing.T) {
	const words = "Apple     Red\nLime      Green\nPlum      Blue\nFig       Brown"
	const table = "Apple|Red\nLime|Green\nPlum|Blue\nFig|Brown"
	runExamples(t, []example{
		{"four rows of figures", "Apple    12\nLime      3\nPlum     40\nFig       7", "Apple|12\nLime|3\nPlum|40\nFig|7", ""},
		{"a caption", "Table 1. Colours\n" + words, table, "Table 1. Colours"},
		{"ticks", `
			Fruit    Pies    Jam
			Apple    ✓       ✓
			Lime     ✗       ✓`, "Fruit|Pies|Jam\nApple|✓|✓\nLime|✗|✓", ""},
		{"three full columns", `
			Apple    Red      Kent
			Lime     Green    Peru
			Plum     Blue     Devon
			Fig      Brown    Crete`, "Apple|Red|Kent\nLime|Green|Peru\nPlum|Blue|Devon\nFig|Brown|Crete", ""},
	})
	t.Run("bold labels in a box", func(t *testing.T) {
		s := &sketch{}
		for i, row := range strings.Split(table, "\n") {
			label, value, _ := strings.Cut(row, "|")
			s.write(10, float64(60+i*lineHeight), label, bold)
			s.write(60, float64(60+i*lineHeight), value, plain)
		}
		s.rule(5, 10, 5, 140)
		s.rule(90, 10, 90, 140)
		s.rule(5, 10, 90, 10)
		s.expect(t, table, "")
	})
}

// stackedBars is four bars on an axis, each of two parts with their values.
func stackedBars() *sketch {
	s := &sketch{}
	s.rule(0, 160, 340, 160)
	for i := range 4 {
		x, top := float64(20+80*i), float64(50-5*i)
		s.art.Fills = append(s.art.Fills,
			page.Fill{Box: page.Rect{X0: x, X1: x + 44, Y0: top, Y1: 100}, Color: 0xcccccc},
			page.Fill{Box: page.Rect{X0: x, X1: x + 44, Y0: 100, Y1: 160}, Color: 0x999999})
		s.write(x+10, 78, "$"+strconv.Itoa(25+i), plain)
		s.write(x+10, 133, "$"+strconv.Itoa(30+i), plain)
		s.write(x+10, 175, strconv.Itoa(2021+i), plain)
	}
	return s
}
