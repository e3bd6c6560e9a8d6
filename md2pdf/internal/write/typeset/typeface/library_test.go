package typeface

import (
	"io/fs"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
)

// A font that cannot be read gives way to another without a word, so nothing else would notice.
func TestEveryBundledFontCanBeEmbedded(t *testing.T) {
	names, err := fs.Glob(bundle.Files(), "fonts/*.woff2")
	if err != nil || len(names) == 0 {
		t.Fatalf("the bundle has no fonts (%v); run make bundle", err)
	}
	for _, name := range names {
		if f, err := parse(bundledFile("/bundle/" + name)); err != nil || f.TrueType() == nil {
			t.Errorf("%s cannot be embedded (%v)", name, err)
		}
	}
}

func TestOutlinesAreReadWhenAskedFor(t *testing.T) {
	data, _ := fonts.File("/fonts/LiberationSerif-400-normal.ttf")
	f, err := parse(data)
	if err != nil {
		t.Fatal(err)
	}
	glyph, _ := f.NominalGlyph('g')
	if contour, err := f.TrueType().Glyf.Contour(uint16(glyph)); err != nil || len(contour.EndPoints) == 0 {
		t.Errorf("g has the contour %v (%v)", contour, err)
	}
	if f.Outlined() == f.Font {
		t.Error("shaping read the outlines")
	}
}

func TestDamagedFontsEndNothing(t *testing.T) {
	data, _ := fonts.File("/fonts/LiberationSerif-400-normal.ttf")
	for _, size := range []int{0, 3, headerSize, headerSize + entrySize + 1, 1000} {
		if _, err := parse(data[:size]); err == nil {
			t.Errorf("%d bytes pass for a font", size)
		}
	}
	if _, err := parse([]byte("wOF2" + strings.Repeat("\xff", 100))); err == nil {
		t.Error("noise passes for a font")
	}
}
