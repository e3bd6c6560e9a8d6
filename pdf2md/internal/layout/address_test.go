package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// docs/layout.md walks through this test.
func TestTheNameAboveAnAddressIsNoHeading(t *testing.T) {
	p := prose().Text(72, 60, huge, "Delivery note").
		Text(72, 96, pagetest.Sized(bold, 11), "Acme Trading").
		Text(72, 110, body, "12 Mill Lane", "Leeds LS1 4AB")
	of(p).expect(t, "# Delivery note", "**Acme Trading**", "12 Mill Lane\\\nLeeds LS1 4AB", river)
}

func TestANarrowAddressKeepsItsLines(t *testing.T) {
	p := prose().Text(72, 250, body, "Ann Ford", "Riverton").Text(250, 250, body, "Second class", "Fragile goods")
	of(p).expect(t, river, "Ann Ford\\\nRiverton", "Second class\\\nFragile goods")
}

func TestStacksWhoseLinesAlternateAreReadInTurn(t *testing.T) {
	p := prose()
	for i, field := range [][2]string{{"Name:", "Ann Ford"}, {"Town:", "Riverton"}, {"Terms:", "Net 30"}, {"Rate:", "10%"}} {
		x, y := 72+200*float64(i/2), 250+16*float64(i%2)+8*float64(i/2)
		p.Text(x, y, body, field[0]).Text(x+60, y, body, field[1])
	}
	of(p).expect(t, river, "Name: Ann Ford\\\nTown: Riverton", "Terms: Net 30\\\nRate: 10%")
}
