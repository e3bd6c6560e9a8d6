package text

import (
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

var body = pagetest.Body

func read(p *pagetest.Page) *Sheet { return new(Reader).Read(&p.Page) }

func expectLines(t *testing.T, p *pagetest.Page, want ...string) *Sheet {
	t.Helper()
	sheet := read(p)
	var got []string
	for _, l := range sheet.Lines {
		got = append(got, Join(Logical(l.Words)))
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	return sheet
}

func line(text string) *pagetest.Page { return pagetest.New().Text(100, 100, body, text) }

func TestGapsMakeSpacesAndGuttersMakeLines(t *testing.T) {
	expectLines(t, line("ker").Text(115.5, 100, body, "ned").Text(133, 100, body, "word").Text(170, 100, body, "cell"), "kerned word", "cell")
}

func TestLinesSayWhatTheirWordsHaveBecome(t *testing.T) {
	for want, change := range map[string]func(*Line){
		"one two three":     func(*Line) {},
		"one two":           func(l *Line) { l.Words = l.Words[:2] },
		"two three":         func(l *Line) { l.Words = l.Words[1:] },
		"one twothree":      func(l *Line) { l.Words[2].Marks |= Glued },
		"one too three":     func(l *Line) { l.Words[1].Text = "too" },
		"one two three one": func(l *Line) { l.Words = append(l.Words, l.Words[0]) },
	} {
		lines := read(line("one two three").Text(100, 112, body, "next line")).Lines
		change(lines[0])
		if got, next := lines[0].String(), lines[1].String(); got != want || next != "next line" {
			t.Errorf("got %q and %q, want %q and the next line as it was", got, next, want)
		}
	}
}

func TestPiecesDrawnOutOfOrderJoin(t *testing.T) {
	expectLines(t, line("one").Text(136, 100, body, "three").Text(100, 200, body, "below").Text(118, 100, pagetest.Italic, "two"), "one two three", "below")
}

func TestLigaturesAreSpeltOut(t *testing.T) {
	expectLines(t, line("eﬃcient ﬂow"), "efficient flow")
}

func TestSeparateAccentsJoinTheirLetters(t *testing.T) {
	expectLines(t, line("caf´").Text(115, 100, body, "e na¨").Text(133, 100, body, "ıve c").Text(151, 100, body, "¸a"), "café naïve ça")
}

func TestSmallCapitalsAreOrdinaryWords(t *testing.T) {
	expectLines(t, line("R").Then(pagetest.Small, "ELATED").Then(body, " W").Then(pagetest.Small, "ORK"), "Related Work")
}

func TestSpacedOutTitleIsWords(t *testing.T) {
	p := pagetest.New()
	p.X = 100
	for _, letter := range "THE RIVER" {
		p.Text(p.X+2, 100, body, string(letter))
	}
	expectLines(t, p, "THE RIVER")
}

func TestTextDrawnTwiceIsBoldAndReadOnce(t *testing.T) {
	sheet := expectLines(t, line("all well").Text(100.3, 100, body, "all well"), "all well")
	if !sheet.Lines[0].Words[0].Bold() || sheet.Duplicates != len("allwell") {
		t.Errorf("got %+v and %d duplicates", sheet.Lines[0].Words[0], sheet.Duplicates)
	}
}

func TestDropCapBeginsItsWord(t *testing.T) {
	p := pagetest.New().Text(100, 124, pagetest.Sized(body, 40), "O").Text(122, 100, body, "nce there", "was a", "long river")
	expectLines(t, p, "Once there", "was a", "long river")
}

func TestRightToLeftIsInLogicalOrder(t *testing.T) {
	for visual, logical := range map[string]string{
		"םלוע םולש":           "שלום עולם",
		".םידומע 120 ןאכ שי":  "יש כאן 120 עמודים.",
		"ןאכ (PDF file) ץבוק": "קובץ (PDF file) כאן",
		"say םלוע םולש to me": "say שלום עולם to me",
		"2024 ماع يف":         "في عام 2024",
	} {
		expectLines(t, line(visual), logical)
	}
}

func TestOneGlyphMaySpellAShapedWord(t *testing.T) {
	spell := func(p *pagetest.Page, letters string) *pagetest.Page {
		x := p.X
		glyphs := p.Then(body, letters).Runs[len(p.Runs)-1].Glyphs
		for i := 1; i < len(glyphs); i++ {
			glyphs[i].X, glyphs[i].Advance = glyphs[0].X, 0
		}
		p.X = x + float64(glyphs[0].Advance)
		return p
	}
	const silent = "\uFFFD\uFFFD\uFFFD\uFFFD"
	expectLines(t, spell(line("hello").Then(body, silent), "שלום "), "hello שלום")
	expectLines(t, spell(spell(line(""), "שלום h").Then(body, "ello").Then(body, silent), "שלום "), "hello שלום")
}

func TestUnseenTextIsSetAside(t *testing.T) {
	white := &page.Style{Size: 10, Color: 0xFFFFFF}
	p := line("seen").Text(100, 200, white, "white").Shade(page.Rect{X0: 90, Y0: 280, X1: 200, Y1: 310}).Text(100, 300, white, "reversed")
	p.Visibility = page.Invisible
	if sheet := expectLines(t, p.Text(100, 400, body, "inkless"), "seen", "reversed"); len(sheet.Hidden) != 2 {
		t.Errorf("got %d hidden lines, want 2", len(sheet.Hidden))
	}
}

func TestInvisibleTextOverAScanIsRead(t *testing.T) {
	p := pagetest.New()
	p.Images, p.Visibility = []page.Image{{Box: p.Box}}, page.Invisible
	if sheet := expectLines(t, p.Text(100, 100, body, "recognised"), "recognised"); !sheet.Scanned {
		t.Error("the sheet is not marked as scanned")
	}
}

func TestUnmappedLinesAreSetAside(t *testing.T) {
	sheet := expectLines(t, line("one \uFFFD here").Text(100, 200, body, "\uFFFD\uFFFD\uFFFD\uFFFD \uFFFD"), "one \uFFFD here")
	if sheet.Unmapped != 1 || len(sheet.Garbled) != 1 {
		t.Errorf("got %d unmapped glyphs and %d garbled lines, want 1 of each", sheet.Unmapped, len(sheet.Garbled))
	}
}

func TestTypedRuleIsARule(t *testing.T) {
	if sheet := expectLines(t, line("____________________")); len(sheet.Rules) != 1 {
		t.Errorf("got %d rules, want 1", len(sheet.Rules))
	}
}

func BenchmarkRead(b *testing.B) {
	p := pagetest.New()
	for i := range 50 {
		p.Text(72, 72+12*float64(i), body, "The river leaves the hills by a narrow gorge and then spreads over the plain, where it")
	}
	var reader Reader
	for b.Loop() {
		reader.Read(&p.Page)
	}
}
