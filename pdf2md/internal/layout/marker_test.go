package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestWhatShowsAListItem(t *testing.T) {
	tagged := in(pagetest.New(), root, "P", 0).Wrap(72, 150, 300, 0, river)
	in(tagged, &page.Tag{Role: "L", Parent: root, Index: 1}, "LI", 0).Text(72, 220, body, "7. Sow the oats")
	checkReadings(t,
		reads("its tags", tagged, river, "7. Sow the oats"),
		reads("a bullet", afterProse(body, "• Oats"), river, "- Oats"),
		reads("the next number", afterProse(body, "1. Plough", "2. Sow"), river, "1. Plough\n2. Sow"),
		reads("text that hangs from its number", item(prose(), 72, 220, "7.", farms), river, "7. "+farms),
		reads("a tab after its dash", item(prose(), 72, 220, "–", "Oats"), river, "- Oats"),
		reads("not a row of icons", afterProse(body, "• ann@example.org • Riverton • 555 0100"), river, "• ann@example.org • Riverton • 555 0100"),
	)
}

func TestClausesNestByTheirNumbers(t *testing.T) {
	clauses := [][2]string{
		{"4.1", "The tenant keeps the banks in good order all year."},
		{"4.1.1", "He mows them in June and again in the autumn."},
		{"4.1.2", "He mends them as soon as the flood has gone."},
		{"4.2", "The owner keeps the gates and pays for their repair."},
	}
	p := prose()
	for i, clause := range clauses {
		y := 220 + 16*float64(i)
		p.Text(72, y, body, clause[0]).Text(104, y, body, clause[1])
	}
	line := func(i int) string { return "- " + clauses[i][0] + " " + clauses[i][1] }
	of(p).expect(t, river, line(0)+"\n  "+line(1)+"\n  "+line(2)+"\n"+line(3))
}

func TestCountersOfOtherAlphabets(t *testing.T) {
	for name, items := range map[string][2]string{
		"Cyrillic": {"а) овёс", "б) рожь"},
		"Greek":    {"α) βρώμη", "β) σίκαλη"},
		"Korean":   {"가. 귀리", "나. 호밀"},
		"circled":  {"① Oats", "② Rye"},
	} {
		t.Run(name, func(t *testing.T) { of(afterProse(body, items[:]...)).expect(t, river, "- "+items[0]+"\n- "+items[1]) })
	}
}

func TestContentsWithoutLeaders(t *testing.T) {
	const entries = "- Floods 3\n- Fords 8\n- Mills 12"
	tabbed := prose()
	for i, entry := range [][2]string{{"Floods", "3"}, {"Fords", "8"}, {"Mills", "12"}, {"Towns", "20"}, {"Boats", "31"}} {
		y := 220 + 14*float64(i)
		tabbed.Text(72, y, body, entry[0]).Text(350, y, body, entry[1])
	}
	checkReadings(t,
		reads("under their heading", thenLines(afterProse(large, "Contents"), 20, body, "Floods 3", "Fords 8", "Mills 12"), river, "# Contents", entries),
		reads("with rising numbers after tabs", tabbed, river, entries+"\n- Towns 20\n- Boats 31"),
	)
}
