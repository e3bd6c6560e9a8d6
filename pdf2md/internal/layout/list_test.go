package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func item(p *pagetest.Page, x, y float64, marker, text string) *pagetest.Page {
	return p.Text(x, y, body, marker).Wrap(x+20, y, 280, 0, text)
}

func TestListsKeepNestingAndNumbers(t *testing.T) {
	p := prose()
	item(p, 72, 220, "3.", "Plough")
	item(p, 92, 232, "•", "Deep")
	item(p, 112, 244, "–", "Twice")
	item(p, 92, 256, "•", "Straight")
	item(p, 72, 268, "4.", farms)
	of(p).expect(t, river, "3. Plough\n   - Deep\n     - Twice\n   - Straight\n4. "+farms)
}

func TestListContinuesOnNextPageWithItsParagraphs(t *testing.T) {
	second := item(pagetest.New(), 72, 150, "2.", "Sow").Wrap(92, 170, 280, 0, farms).Wrap(72, 230, 300, 0, bridge)
	of(item(prose(), 72, 220, "1.", "Plough"), second).expect(t, river, "1. Plough", "2. Sow", "   "+farms, bridge)
}

func TestLetteredItemsKeepTheirLetters(t *testing.T) {
	of(item(item(prose(), 72, 220, "(a)", "Oats"), 72, 232, "(b)", "Rye")).expect(t, river, "- (a) Oats\n- (b) Rye")
}

func TestOnlyRealMarkersAreRemoved(t *testing.T) {
	for text, want := range map[string]string{
		"o rio corre para o mar.": "o rio corre para o mar.",
		"-5 degrees is cold.":     "-5 degrees is cold.",
		"10% of it is silt.":      "10% of it is silt.",
		"A. Ford built it.":       "A. Ford built it.",
		"7. That is the answer.":  `7\. That is the answer.`,
	} {
		of(prose().Text(72, 220, body, text)).expect(t, river, want)
	}
}

func TestSymbolDrawnAndBoxBullets(t *testing.T) {
	symbol, wingdings := &page.Style{Font: "Symbol", Size: 10}, &page.Style{Font: "Wingdings", Size: 10}
	p := prose().Text(72, 220, symbol, "\uf0b7").Text(90, 220, body, "Oats").Text(72, 232, wingdings, "\uf0a7").Text(90, 232, body, "Rye")
	p.Text(90, 244, body, "Wheat").Text(72, 256, body, "☑").Text(90, 256, body, "Sown")
	p.Shapes = []page.Shape{{Box: page.Rect{X0: 73, Y0: 239, X1: 76, Y1: 242}, Filled: true}}
	of(p).expect(t, river, "- Oats\n- Rye\n- Wheat\n- [x] Sown")
}

func TestShortClausesAreNoHeadings(t *testing.T) {
	p := prose()
	for i, clause := range [][2]string{{"4.1", "The tenant keeps the banks."}, {"4.1.1", "He mows them in June."}, {"4.1.2", "He mends them in May."}, {"4.2", "The owner keeps the gates."}} {
		p.Text(72, 230+16*float64(i), body, clause[0]).Text(104, p.Y, body, clause[1])
	}
	of(p).expect(t, river, "- 4.1 The tenant keeps the banks.\n  - 4.1.1 He mows them in June.\n  - 4.1.2 He mends them in May.\n- 4.2 The owner keeps the gates.")
}

func TestFigureDashesMarkItems(t *testing.T) {
	of(prose().Text(72, 230, body, "‒ Oats", "‒ Barley")).expect(t, river, "- Oats\n- Barley")
}

func TestNumbersWithNoSpaceAfterThemMarkItems(t *testing.T) {
	of(prose().Text(72, 230, body, "1.Plough the field", "2.Sow the seed")).expect(t, river, "1. Plough the field\n2. Sow the seed")
}

func TestSmallRaisedBulletsMarkItems(t *testing.T) {
	p := prose()
	for i, crop := range []string{"Oats", "Barley"} {
		y := 230 + 12*float64(i)
		p.Text(72, y-3, pagetest.Script, "●").Text(79, y, body, crop)
	}
	of(p).expect(t, river, "- Oats\n- Barley")
}
