package text

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestDingbatsAreBullets(t *testing.T) {
	for _, c := range []struct{ font, code, want string }{
		{"Wingdings-Regular", "\uf0a7", "▪"},
		{"Wingdings", "Ø", "➢"},
		{"Wingdings", "♣", "▪"},
		{"Wingdings2", "¢", "■"},
		{"Wingdings 2", "—", "•"},
		{"Wingdings2", "\uf052", "☑"},
		{"Wingdings3", "u", "▶"},
		{"Wingdings3", "\uf0c6", "→"},
		{"Webdings", "4", "▶"},
		{"Webdings", "!", "•"},
		{"FontAwesome5Free-Solid", "\uf0e0", "•"},
		{"MaterialIcons-Regular", "\ue88a", "•"},
	} {
		for _, indent := range []float64{108, 125} {
			p := pagetest.New().Text(100, 100, &page.Style{Font: c.font, Size: 10}, c.code).Text(indent, 100, body, "Item")
			sheet := expectLines(t, p, c.want+" Item")
			if sheet.Unmapped != 0 || !IsBullet(c.want) {
				t.Errorf("%q in %s is no bullet", c.code, c.font)
			}
		}
	}
}

func TestUnknownPictureInTextIsNoLetter(t *testing.T) {
	sheet := expectLines(t, line("Rated ").Then(&page.Style{Font: "Webdings", Size: 10}, "b"), "Rated \uFFFD")
	if sheet.Unmapped != 1 {
		t.Errorf("%d glyphs are unmapped", sheet.Unmapped)
	}
}

func TestSpaceThatSpellsItsBulletIsASpace(t *testing.T) {
	p := pagetest.New().Text(105, 100, body, "h").Text(100, 100, &page.Style{Font: "Wingdings3", Size: 10}, "▶").Text(108, 100, body, "Item")
	p.Runs[0].Glyphs[0].Advance = 2.5
	expectLines(t, p, "▶ Item")
}
