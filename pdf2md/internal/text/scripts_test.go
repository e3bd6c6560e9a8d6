package text

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

var ruby = pagetest.Sized(body, 5)

// column sets each square upright, an em below the last, centred on x.
func column(p *pagetest.Page, x, y float64, style *page.Style, squares ...string) *pagetest.Page {
	for i, square := range squares {
		width := pagetest.New().Text(0, 0, style, square).X
		p.Text(x-width/2, y+(float64(i)+ideographTopEms)*style.Size, style, square)
	}
	return p
}

func squares(text string) []string { return strings.Split(text, "") }

func expectAllOwned(t *testing.T, sheet *Sheet) {
	t.Helper()
	owned := sheet.Duplicates
	for _, l := range sheet.Lines {
		owned += l.Glyphs()
	}
	if owned != sheet.Glyphs {
		t.Errorf("the lines own %d of %d glyphs", owned, sheet.Glyphs)
	}
}

func TestColumnsReadDownAndFromTheRight(t *testing.T) {
	p := column(pagetest.New(), 300, 100, body, squares("雨が降っています。")...)
	column(p, 282, 100, body, squares("傘を持つ")...)
	column(p, 264, 100, body, "終")
	if sheet := expectLines(t, p, "雨が降っています。", "傘を持つ", "終"); sheet.Turn != page.Downward {
		t.Errorf("the sheet is turned by %d", sheet.Turn)
	}
}

func TestColumnHoldsDigitsTurnedWordsAndVerticalForms(t *testing.T) {
	p := column(pagetest.New(), 300, 100, body, "12", "月", "に", "は", "﹁", "新")
	p.Turned(297, 160, body, page.Downward, "Book")
	column(p, 300, 180, body, "﹂", "が", "出", "る", "︒")
	expectAllOwned(t, expectLines(t, p, "12月には「新Book」が出る。"))
}

func TestStopInTheCornerOfItsSquareStaysInItsColumn(t *testing.T) {
	p := column(pagetest.New(), 300, 100, body, squares("朝になり")...)
	column(p, 306.5, 133.5, body, "、")
	expectLines(t, column(p, 300, 150, body, squares("鳥が鳴く")...), "朝になり、鳥が鳴く")
}

func TestCellsOfOneIdeographAreNoColumn(t *testing.T) {
	p := line("申込の有無は次の表のとおりです")
	for i, cell := range squares("有無有") {
		p.Text(100, 130+14*float64(i), body, cell)
	}
	expectLines(t, p, "申込の有無は次の表のとおりです", "有", "無", "有")
}

func TestVerticalBlockOnAHorizontalPageKeepsItsOrder(t *testing.T) {
	across := strings.Repeat("横書きの文", 9)
	p := pagetest.New().Text(50, 50, body, across, across)
	column(p, 300, 100, body, squares("朝の光が窓から入り、部屋を")...)
	column(p, 282, 100, body, squares("照らした。")...)
	expectAllOwned(t, expectLines(t, p, across, across, "朝の光が窓から入り、部屋を照らした。"))
}

func TestFuriganaFollowTheirWords(t *testing.T) {
	p := line("駅で電車を待つ").Text(100, 90.5, ruby, "えき").Text(120, 90.5, ruby, "でんしゃ").Text(152.5, 90.5, ruby, "ま")
	expectAllOwned(t, expectLines(t, p, "駅（えき）で電車（でんしゃ）を待（ま）つ"))
}

func TestLongFuriganaMakeNoSpace(t *testing.T) {
	p := line("お話を").Text(137.5, 100, body, "承").Text(130, 90.5, ruby, "うけたまわ").Text(155, 100, body, "る")
	expectLines(t, p, "お話を承（うけたまわ）る")
}

func TestFuriganaBesideAColumn(t *testing.T) {
	p := column(pagetest.New(), 300, 100, body, squares("駅")...)
	column(p, 307.5, 100, ruby, squares("えき")...)
	expectLines(t, column(p, 300, 110, body, squares("まで歩いていく")...), "駅（えき）まで歩いていく")
}

func TestSmallLineOfKanaOverKanaIsNoFurigana(t *testing.T) {
	expectLines(t, line("ようこそ").Text(100, 90.5, ruby, "みなさん"), "みなさん", "ようこそ")
}

func TestBracketsInRightToLeftTextOpenFirst(t *testing.T) {
	for name, drawn := range map[string]string{"as seen": "הד (PDF) ג (בא) א", "as typed": "הד )PDF( ג )בא( א", "mixed": "הד (PDF) ג )בא( א"} {
		t.Run(name, func(t *testing.T) { expectLines(t, line(drawn), "א (אב) ג (PDF) דה") })
	}
	expectLines(t, line("ג ) בא ( א"), "א ( אב ) ג")
}

func TestGlyphThatSpellsSeveralHyphensIsOne(t *testing.T) {
	p := line("well-")
	run := &p.Runs[0]
	hyphen := run.Glyphs[len(run.Glyphs)-1]
	for _, r := range "\u00ad\u2010" {
		run.Glyphs = append(run.Glyphs, page.Glyph{X: hyphen.X, Y: hyphen.Y, Rune: r})
	}
	expectLines(t, p.Then(body, "known --flag"), "well-known --flag")
}
