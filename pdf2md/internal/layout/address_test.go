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
