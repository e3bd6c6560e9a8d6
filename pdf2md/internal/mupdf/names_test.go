package mupdf

import (
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// blankFont returns a CFF font whose glyphs have names and no ink.
func blankFont(names ...string) []byte {
	const firstOwnString, charsetKey, glyphsKey, zero, endGlyph = 391, 15, 17, 139, "\x0e"
	index := func(items ...string) []byte {
		offsets, data := []byte{0, byte(len(items)), 1, 1}, ""
		for _, item := range items {
			data += item
			offsets = append(offsets, byte(len(data)+1))
		}
		return append(offsets, data...)
	}
	head := func(charsetAt, glyphsAt int) []byte {
		top := []byte{byte(zero + charsetAt), charsetKey, byte(zero + glyphsAt), glyphsKey}
		return slices.Concat([]byte{1, 0, 4, 1}, index("F"), index(string(top)), index(names...), []byte{0, 0})
	}
	charset := []byte{0}
	for i := range names {
		charset = append(charset, byte((firstOwnString+i)>>8), byte(firstOwnString+i))
	}
	size := len(head(0, 0))
	return slices.Concat(head(size, size+len(charset)), charset, index(slices.Repeat([]string{endGlyph}, len(names)+1)...))
}

func TestGlyphsWithTeXNames(t *testing.T) {
	doc := testpdf.New()
	p := doc.Page(testpdf.Letter)
	file := doc.Stream("/Subtype /Type1C", blankFont("nequal", "nelement", "simequal", "strict"))
	font := p.Resource("Font", `<< /Type /Font /Subtype /Type1 /BaseFont /txsyc /Encoding << /Differences [1 /nequal /nelement /simequal /strict] >>
		/FontDescriptor << /FontName /txsyc /Flags 4 /FontFile3 `+file.String()+" >> >>")
	p.Raw("BT " + font + " 12 Tf 72 700 Td <01020304> Tj ET")
	read := mustRead(t, mustOpen(t, doc.Bytes()), 1)
	if got := textOf(read); got != "≠∉≅\uFFFD" {
		t.Errorf("got %q", got)
	}
}
