package mupdf

import (
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A font's flags are often missing or wrong, so its name is read as well.
// These are parts of names in lower case, TeX's included.
var (
	boldNames   = []string{"bold", "black", "heavy", "demi", "-medi ", "-mediital", "-bd", "-blk", "-bol", "semib", "cmbx", "cmb10", "ssbx", "cmmib", "sfbx", "sfbi", "sfsx", "ecbx", ".b ", ".b+", ".bi", "-b ", "simhei", "-w6", "-w7"}
	italicNames = []string{"ital", "obli", "slant", "-it ", "boldit", "bdit", "-lightit", "cnit", "kursiv", "cmti", "cmsl", "bxti", "bxsl", "cmmi", "cmitt", "sfti", "sfsl", "sfbi", "sfit", "ecti", ".i ", ".i+", ".bi", "-i "}
	monoNames   = []string{"mono", "courier", "consol", "typewriter", "menlo", "monaco", "nimbusmon", "cmtt", "cmsltt", "cmitt", "sftt", "sfst", "sfit", "ectt", "txtt", "t1xtt", "cursor", "sourcecode", "firacode", "cascadia", "lettergothic"}
)

// font is what one page shows of a typeface.
type font struct {
	name                      string
	bold, italic, mono, type3 bool

	letters           uint32  // a bit for each of a to z that was seen
	narrow            uint32  // likewise, for the small letters seen at a width like that of i
	narrowest, widest float64 // of the Latin letters, in ems
	emSum             float64
	count             int
	hasIdeographs     bool
}

func newFont(name string, bold, italic, mono, type3 bool) font {
	if prefix, rest, found := strings.Cut(name, "+"); found && len(prefix) == len("ABCDEF") {
		name = rest
	}
	lower := strings.ReplaceAll(strings.ToLower(name), "monotype", "") + " "
	has := func(parts []string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(lower, part) })
	}
	return font{
		name: name, type3: type3, narrowest: math.Inf(1),
		bold: bold || has(boldNames), italic: italic || has(italicNames), mono: mono || has(monoNames),
	}
}

// measure notes the widths of glyphs drawn at the given size.
func (f *font) measure(glyphs []page.Glyph, size float64) {
	const enoughGlyphs = 400
	if f.count > enoughGlyphs {
		return
	}
	for _, g := range glyphs {
		if g.Advance <= 0 || g.Rune == ' ' {
			continue
		}
		ems := float64(g.Advance) / size
		f.emSum, f.count = f.emSum+ems, f.count+1
		if letter := g.Rune | 0x20; 'a' <= letter && letter <= 'z' {
			f.letters |= 1 << (letter - 'a')
			if ems < 0.35 && letter == g.Rune {
				f.narrow |= 1 << (letter - 'a')
			}
			f.narrowest, f.widest = min(f.narrowest, ems), max(f.widest, ems)
		}
		f.hasIdeographs = f.hasIdeographs || g.Rune >= 0x2E80 && g.Rune < 0xA000
	}
}

// isMono trusts the widths of the letters when it has seen enough of them.
func (f *font) isMono() bool {
	const (
		narrowLetters = 1<<('i'-'a') | 1<<('l'-'a') | 1<<('t'-'a') | 1<<('f'-'a') | 1<<('r'-'a')
		enoughLetters = 5
	)
	switch {
	case f.hasIdeographs && !f.mono, f.widest > 1.1*f.narrowest:
		return false // the Latin letters of a Chinese text font are all half an em wide
	case f.letters&narrowLetters != 0 && bits.OnesCount32(f.letters) >= enoughLetters:
		return f.mono || f.widest < 0.8 && f.widest != 0.5
	default:
		return f.mono
	}
}

// correct finds by their widths the glyphs that a font's Unicode map confuses
// with plain ones: the ligatures fi and fl, and superior figures.
func (f *font) correct(glyphs []page.Glyph, size float64) {
	const (
		minLigatureEms       = 0.48
		minDoubleLigatureEms = 0.75
		superiorEms          = 0.3
	)
	isCondensed := f.widest > 0 && f.widest < 0.6 || f.type3
	for i := range glyphs {
		g := &glyphs[i]
		switch {
		case g.Rune == 'i' || g.Rune == 'l':
			ems := float64(g.Advance) / size
			if f.narrow&(1<<(g.Rune-'a')) == 0 || f.type3 || ems < minLigatureEms || i+1 < len(glyphs) && glyphs[i+1].Advance == 0 {
				continue
			}
			g.Rune = ligatureEndingIn(g.Rune, ems > minDoubleLigatureEms)
		case g.Rune >= '1' && g.Rune <= '3' && !isCondensed && math.Abs(float64(g.Advance)/size-superiorEms) < 0.02:
			g.Rune = []rune("¹²³")[g.Rune-'1']
		}
	}
}

func ligatureEndingIn(letter rune, isDouble bool) rune {
	ligature := 'ﬁ'
	if letter == 'l' {
		ligature = 'ﬂ'
	}
	if isDouble {
		ligature += 'ﬃ' - 'ﬁ'
	}
	return ligature
}

// scale corrects the size of a Type 3 font, whose units need not be ems.
func (f *font) scale() float64 {
	const usualAdvanceEms = 0.5
	if mean := f.emSum / float64(max(f.count, 1)); f.type3 && f.count > 0 && (mean < 0.2 || mean > 1.5) {
		return mean / usualAdvanceEms
	}
	return 1
}

func (f *font) style(size float64, color page.Color, slanted bool) page.Style {
	return page.Style{
		Font: f.name, Size: max(math.Round(size*f.scale()*10), 1) / 10, Color: color,
		Bold: f.bold, Italic: f.italic || slanted, Mono: f.isMono(),
	}
}
