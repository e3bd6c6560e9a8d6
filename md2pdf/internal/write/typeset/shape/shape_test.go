package shape

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

func serif() *Face {
	return New(&typeface.Library{}).Face(Spec{Request: typeface.Request{Families: "serif", Weight: typeface.Regular}})
}

func TestPairsAreKerned(t *testing.T) {
	face := serif()
	if pair, apart := face.Shape("AV", false).Width, face.Shape("A", false).Width+face.Shape("V", false).Width; pair >= apart {
		t.Errorf("the pair takes %v, and its letters %v", pair, apart)
	}
}

func TestGlyphsKeepTheirText(t *testing.T) {
	for _, text := range []string{"office", "x\u0323\u0301y", "Łódź中文😀", "a\U000F0001b"} {
		var got strings.Builder
		for _, run := range serif().Shape(text, false).Runs {
			for _, glyph := range run.Glyphs {
				got.WriteString(glyph.Text)
			}
		}
		if got.String() != text {
			t.Errorf("%q copies out as %q", text, got.String())
		}
	}
}
