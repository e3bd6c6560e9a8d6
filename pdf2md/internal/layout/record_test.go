package layout

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// labelsFirst draws a stack of labels, and then their values 90 points to the right.
func labelsFirst(p *pagetest.Page, x float64, style *page.Style, labels, values []string) *pagetest.Page {
	return p.Text(x, 220, style, labels...).Text(x+90, 220, body, values...)
}

func brokenLines(lines ...string) string { return strings.Join(lines, hardBreak) }

func TestValuesStayWithTheirLabels(t *testing.T) {
	names, figures := []string{"Ann Ford", "Riverton"}, []string{"1042", "77"}
	twoStacks := func(left, right []string) *pagetest.Page {
		return labelsFirst(labelsFirst(prose(), 72, body, left, figures), 320, body, right, []string{"30 days", "12 kg"})
	}
	spaced := prose().Text(72, 220, body, "Buyer:").Text(72, 240, body, "Town:").Text(162, 220, body, names[0]).Text(162, 240, body, names[1])
	checkReadings(t,
		reads("with colons", labelsFirst(prose(), 72, body, []string{"Buyer:", "Town:"}, names), river, brokenLines("Buyer: Ann Ford", "Town: Riverton")),
		reads("beside figures", labelsFirst(prose(), 72, body, []string{"Order", "Account"}, figures), river, brokenLines("Order 1042", "Account 77")),
		reads("in bold", labelsFirst(prose(), 72, bold, []string{"Buyer", "Town"}, names), river, brokenLines("**Buyer** Ann Ford", "**Town** Riverton")),
		reads("loosely spaced", spaced, river, brokenLines("Buyer: Ann Ford", "Town: Riverton")),
		reads("two stacks with colons", twoStacks([]string{"Order:", "Account:"}, []string{"Terms:", "Weight:"}),
			river, brokenLines("Order: 1042", "Account: 77"), brokenLines("Terms: 30 days", "Weight: 12 kg")),
		reads("two stacks without colons", twoStacks([]string{"Order", "Account"}, []string{"Terms", "Weight"}),
			river, brokenLines("Order 1042", "Account 77"), brokenLines("Terms 30 days", "Weight 12 kg")),
	)
}

func TestNeighboursThatAreNoLabelsAndValues(t *testing.T) {
	const sent = "Your order of the third of May is sent."
	parties := prose().Text(72, 220, body, "Ship to:", "Ann Ford, The Old Mill House", "Riverton").Text(300, 220, body, "Order 1042")
	letter := prose().Text(72, 220, body, sent).Text(72, 244, body, "Signed:")
	letter.Text(300, 220, body, "River Board of Fordham", "North Office", "Ferry House", "Fordham")
	beside := prose().Text(72, 220, body, "Contact:", "Phone:").Wrap(250, 220, 300, 0, farms)
	three := prose()
	for i, cells := range [][3]string{{"Oats", "14", "in stock"}, {"Rye", "12", "sold out"}} {
		y := 220 + 12*float64(i)
		three.Text(72, y, body, cells[0]).Text(122, y, body, cells[1]).Text(170, y, body, cells[2])
	}
	checkReadings(t,
		reads("a label above its own text", parties, river, brokenLines("Ship to:", "Ann Ford, The Old Mill House", "Riverton"), "Order 1042"),
		reads("one label beside mere words", letter, river, sent, "Signed:", brokenLines("River Board of Fordham", "North Office", "Ferry House", "Fordham")),
		reads("labels beside running text", beside, river, brokenLines("Contact:", "Phone:"), farms),
		reads("rows with a third column", three, river, brokenLines("Oats 14 in stock", "Rye 12 sold out")),
	)
}

func TestReceiptKeepsItsLinesAndRules(t *testing.T) {
	const rule = "------------------------"
	p := pagetest.New().Text(72, 200, mono, "Mill Lane Stores", rule, "Rolled oats, large 12.50", "Rye flour, organic 14.20", "Sea salt, in a jar 11.10", rule, "Paid by card today 37.80")
	of(p).expect(t, "Mill Lane Stores", `\`+rule, brokenLines("Rolled oats, large 12.50", "Rye flour, organic 14.20", "Sea salt, in a jar 11.10"), `\`+rule, "Paid by card today 37.80")
}

func TestNamesAreReadWithTheTextsBesideThem(t *testing.T) {
	p := pagetest.New()
	for i, name := range [][]string{{"Ann Ford", "Geographer"}, {"Ben Mill", "Farmer"}, {"Cy Weir", "Mason"}} {
		p.Text(72, 200+60*float64(i), body, name...)
	}
	for i, paragraph := range []string{river, farms, bridge} {
		p.Wrap(180, 200+60*float64(i), 300, 0, paragraph)
	}
	of(p).expect(t, brokenLines("Ann Ford", "Geographer"), river, brokenLines("Ben Mill", "Farmer"), farms, brokenLines("Cy Weir", "Mason"), bridge)
}

func TestDatesOfAnEntryComeBeforeItsBullets(t *testing.T) {
	p := pagetest.New().Wrap(72, 150, 460, 0, river).Text(72, 220, body, "Keeper of the gates, River Board")
	item(item(p, 72, 234, "•", farms), 72, 272, "•", bridge).Text(460, 220, body, "2019 to 2023", "Riverton")
	of(p).expect(t, river, "Keeper of the gates, River Board", brokenLines("2019 to 2023", "Riverton"), "- "+farms+"\n- "+bridge)
}
