package formula

import (
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var (
	body      = pagetest.Body
	italic    = &page.Style{Font: "CMMI10", Size: 10, Italic: true}
	roman     = &page.Style{Font: "CMR10", Size: 10}
	operators = &page.Style{Font: "CMSY10", Size: 10}
	extension = &page.Style{Font: "CMEX10", Size: 10}
	unicodes  = &page.Style{Font: "CambriaMath", Size: 10}
)

// sketch is a page on which formulas are set by hand. Each glyph is half an em wide.
type sketch struct{ *pagetest.Page }

func newSketch() sketch { return sketch{pagetest.New()} }

// math draws symbols in TeX's fonts, at a size.
func (s sketch) math(x, y, size float64, symbols string) sketch {
	for _, r := range symbols {
		style := operators
		switch {
		case isLatin(r) || r >= 'α' && r <= 'ω' || r == ',' || r == '.':
			style = italic
		case r < 0x7F && r != '{' && r != '}' && r != '|' || r == 'ˆ':
			style = roman
		}
		x = s.Text(x, y, s.sized(style, size), string(r)).X
	}
	return s
}

// sized returns one pointer for equal styles, as the reader of PDFs does.
func (s sketch) sized(style *page.Style, size float64) *page.Style {
	sized := pagetest.Sized(style, size)
	for _, run := range s.Runs {
		if *run.Style == *sized {
			return run.Style
		}
	}
	return sized
}

// then goes on with full-size symbols.
func (s sketch) then(symbols string) sketch { return s.math(s.X, s.Y, 10, symbols) }

// script draws small symbols, raised by rise, and returns to the baseline.
func (s sketch) script(rise float64, symbols string) sketch {
	y := s.Y
	s.math(s.X, y-rise, 7, symbols).Y = y
	return s
}

func (s sketch) prose(words string) sketch { return sketch{s.Then(body, words)} }

func (s sketch) line(y float64, words string) sketch { return sketch{s.Text(72, y, body, words)} }

func (s sketch) bar(x0, x1, y float64) sketch { return sketch{s.Rule(x0, y, x1, y)} }

// big draws a glyph of the extension font that hangs from y.
func (s sketch) big(x, y, width float64, sign string) sketch {
	s.Text(x, y, extension, sign)
	s.Runs[len(s.Runs)-1].Glyphs[0].Advance = float32(width)
	return s
}

// read returns the lines, with dollars around formulas, and checks that each glyph has one owner.
func (s sketch) read(t *testing.T) string {
	t.Helper()
	sheet := new(text.Reader).Read(&s.Page.Page)
	lines := sheet.Lines
	var displays []*text.Line
	if found := Find(lines, sheet.Art, *body); found != nil {
		outcome := region.Resolve(&feature.Page{Sheet: text.Sheet{Lines: found.Lines}}, found.Propose)
		for _, chosen := range outcome.Chosen {
			displays = append(displays, chosen.Content.(Display).Line)
		}
		lines = outcome.Plain
	}
	all := slices.Concat(lines, displays)
	if got, want := countGlyphs(all), countGlyphs(sheet.Lines); got != want {
		t.Errorf("%d glyphs have an owner, of %d", got, want)
	}
	slices.SortStableFunc(all, func(a, b *text.Line) int { return int(a.Baseline - b.Baseline) })
	var out []string
	for _, l := range all {
		words, dollars := slices.Clone(l.Words), "$"
		if slices.Contains(displays, l) {
			dollars = "$$"
		}
		for i := range words {
			if words[i].Is(text.Math) {
				words[i].Text = dollars + words[i].Text + dollars
			}
		}
		out = append(out, text.Join(words))
	}
	return strings.Join(out, "\n")
}

func countGlyphs(lines []*text.Line) (count int) {
	for _, l := range lines {
		count += l.Glyphs()
	}
	return count
}

func (s sketch) check(t *testing.T, want ...string) {
	t.Helper()
	if got := s.read(t); got != strings.Join(want, "\n") {
		t.Errorf("got:\n%s\nwant:\n%s", got, strings.Join(want, "\n"))
	}
}
