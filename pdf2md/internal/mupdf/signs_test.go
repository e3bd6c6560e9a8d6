package mupdf

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/gomono"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/gofont/gosmallcaps"
	"golang.org/x/image/font/sfnt"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// embedded is a font whose glyphs show some characters, and whose map says others.
type embedded struct {
	name        string
	file        []byte
	shown, said string
	vertical    bool
	metrics     string // entries of the descendant font
}

func (e embedded) read(t *testing.T) *page.Page {
	t.Helper()
	parsed, err := sfnt.Parse(e.file)
	if err != nil {
		t.Fatal(err)
	}
	var codes, pairs strings.Builder
	said := []rune(e.said)
	for i, r := range []rune(e.shown) {
		id, err := parsed.GlyphIndex(nil, r)
		if err != nil || id == 0 {
			t.Fatalf("the font lacks %q", r)
		}
		fmt.Fprintf(&codes, "%04X", id)
		fmt.Fprintf(&pairs, "1 beginbfchar <%04X> <%04X> endbfchar\n", id, said[i])
	}
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	toUnicode := doc.Stream("", []byte("begincmap 1 begincodespacerange <0000> <FFFF> endcodespacerange\n"+pairs.String()+"endcmap"))
	encoding := "Identity-H"
	if e.vertical {
		encoding = "Identity-V"
	}
	font := p.Resource("Font", fmt.Sprintf(`<< /Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /%s /ToUnicode %s /DescendantFonts [
		<< /Type /Font /Subtype /CIDFontType2 /BaseFont /%[1]s /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> %[4]s
		/FontDescriptor << /FontName /%[1]s /Flags 4 /FontFile2 %[5]s >> >> ] >>`, e.name, encoding, toUnicode, e.metrics, doc.Stream("", e.file)))
	p.Raw("BT " + font + " 10 Tf 72 700 Td <" + codes.String() + "> Tj ET")
	return mustRead(t, mustOpen(t, doc.Bytes()), 1)
}

func TestSignsAreReadByTheirOutlines(t *testing.T) {
	for name, c := range map[string]struct{ font, shown, said, want string }{
		"at digits":               {"F1", "−+=×±<>", "21536,.", "−+=×±<>"},
		"at accented letters":     {"F1", "=+()", "¼þðÞ", "=+()"},
		"one alone":               {"F1", "≥", "$", "≥"},
		"Greek":                   {"F1", "μβ", "mb", "μβ"},
		"by numbered names":       {"F1", "−=", "\u2AFA\u03ED", "−="},
		"with no map":             {"F1", "≤°", "\uE000\uE001", "≤°"},
		"unknown in a false font": {"F1", "=♫", "57", "=\uFFFD"},
		"unknown in a Pi font":    {"MathematicalPi-One", "╬", "2", "\uFFFD"},
		"dingbats":                {"Wingdings3", "►■", "fl", "▶■"},
		"text with no map":        {"F1", "Word-", "\uE000\uE001\uE002\uE003\uE004", "\uE000\uE001\uE002\uE003\uE004"},
		"mirrored brackets":       {"F1", "()", ")(", ")("},
	} {
		t.Run(name, func(t *testing.T) {
			if got := textOf(embedded{name: c.font, file: goregular.TTF, shown: c.shown, said: c.said}.read(t)); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestHonestFontsAreBelieved(t *testing.T) {
	for _, file := range [][]byte{goregular.TTF, goitalic.TTF, gobold.TTF, gomono.TTF, gosmallcaps.TTF} {
		for _, text := range []string{"a0b1c2d3e4f5g6h7i8j9kAlBmCnDoEpFqGrHsItJ", "uKvLwMxNyOzPQRSTUVWXYZ(,.;:)'-–+=<|*•½þµ"} {
			if got := textOf(embedded{name: "F1", file: file, shown: text, said: text}.read(t)); got != text {
				t.Errorf("got %q, want %q", got, text)
			}
		}
	}
}

func expectAdvances(t *testing.T, p *page.Page, turn page.Turn, want float32) {
	t.Helper()
	if len(p.Runs) != 1 || p.Runs[0].Turn != turn {
		t.Fatalf("got the runs %+v", p.Runs)
	}
	for _, g := range p.Runs[0].Glyphs {
		if g.Advance < want-0.01 || g.Advance > want+0.01 {
			t.Errorf("%q advances by %g, want %g", g.Rune, g.Advance, want)
		}
	}
}

func TestAdvancesAreThoseOfThePDF(t *testing.T) {
	font := embedded{name: "F1", file: goregular.TTF, shown: "il", said: "山川", metrics: "/DW 900 /DW2 [880 -700]"}
	expectAdvances(t, font.read(t), page.Upright, 9)
	font.vertical = true
	expectAdvances(t, font.read(t), page.Downward, 7)

	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	glyph := doc.Stream("", []byte("30 0 0 0 30 70 d1 0 0 30 70 re f"))
	type3 := p.Resource("Font", `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 100 100] /FontMatrix [0.01 0 0 0.01 0 0]
		/CharProcs << /a `+glyph.String()+` >> /Encoding << /Differences [97 /a] >> /FirstChar 97 /LastChar 97 /Widths [80] >>`)
	p.Raw("BT " + type3 + " 10 Tf 72 700 Td (aa) Tj ET")
	read := mustRead(t, mustOpen(t, doc.Bytes()), 1)
	expectAdvances(t, read, page.Upright, 8)
}

func TestZapfDingbatsWithoutAMap(t *testing.T) {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	p.Raw("BT " + p.Resource("Font", "<< /Type /Font /Subtype /Type1 /BaseFont /ZapfDingbats >>") + ` 10 Tf 72 700 Td (l3\256.) Tj ET`)
	read := mustRead(t, mustOpen(t, doc.Bytes()), 1)
	if got := textOf(read); got != "●✓③✎" {
		t.Errorf("got %q", got)
	}
}

// A bit field has no offset, so its word stands in.
func TestFontFlagsMatchMuPDF(t *testing.T) {
	const body = `static union { fz_font_flags_t flags; int word; } u; u.flags.ft_substitute = 1; printf("%d", u.word);`
	if got, want := runC(t, ours, body), runC(t, theirs, body); got != want {
		t.Errorf("the flag is %s, but MuPDF's is %s", got, want)
	}
}
