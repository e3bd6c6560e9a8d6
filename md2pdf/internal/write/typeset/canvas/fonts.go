package canvas

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	sfnt "github.com/tdewolff/font"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// PDF measures glyphs in thousandths of an em.
const glyphUnits = 1000

type fontKey struct {
	*typeface.Font
	// A transcript has a Type 3 font of its own. Its stretched letters would mislead
	// a program that judges the text's font by its widths, as pdf2md does.
	isTranscript bool
}

// usedFont is a font with the codes that its glyphs have in the document.
type usedFont struct {
	fontKey
	face *font.Face
	// A glyph has a code for each text that it stands for. Most have one, which is in first.
	first  map[uint16]code
	others map[glyphText]code
	// embedded and drawn are the subsets that take further glyphs.
	embedded, drawn *subset
}

type glyphText struct {
	id   uint16
	text string
}

type code struct {
	subset *subset
	number int
}

// subset is one font of the PDF: TrueType outlines, or else a Type 3 font whose glyphs are drawn.
type subset struct {
	font   *usedFont
	object int
	drawn  bool
	glyphs []glyphText
	widths []float64
}

func (d *Document) font(key fontKey) *usedFont {
	if d.fonts[key] == nil {
		d.fonts[key] = &usedFont{fontKey: key, face: font.NewFace(key.Font.Font), first: map[uint16]code{}, others: map[glyphText]code{}}
	}
	return d.fonts[key]
}

func (d *Document) code(f *usedFont, glyph shape.Glyph) code {
	first, known := f.first[glyph.ID]
	if known && first.subset.glyphs[first.number].text == glyph.Text {
		return first
	}
	key := glyphText{glyph.ID, glyph.Text}
	if c, found := f.others[key]; found {
		return c
	}
	s, width := d.subsetFor(f, glyph.ID), float64(f.face.HorizontalAdvance(font.GID(glyph.ID)))/float64(f.Upem())
	if glyph.ID == 0 {
		width = shape.MissingWidth
		d.noteMissing(glyph.Text)
	}
	c := code{s, len(s.glyphs)}
	s.glyphs, s.widths = append(s.glyphs, key), append(s.widths, math.Round(width*glyphUnits))
	if known {
		f.others[key] = c
	} else {
		f.first[glyph.ID] = c
	}
	return c
}

func (d *Document) noteMissing(text string) {
	for _, r := range text {
		if !slices.Contains(d.missing, r) && !unicode.In(r, unicode.Cf, unicode.Variation_Selector) {
			d.missing = append(d.missing, r)
		}
	}
}

func (d *Document) subsetFor(f *usedFont, glyph uint16) *subset {
	const mostDrawn, mostEmbedded = 256, 30_000 // the second leaves room for the parts of composite glyphs
	drawn, open, most := !f.canEmbed(glyph), &f.embedded, mostEmbedded
	if drawn {
		open, most = &f.drawn, mostDrawn
	}
	if *open == nil || len((*open).glyphs) == most {
		// Code 0 is never shown.
		*open = &subset{font: f, object: d.file.Add(nil), drawn: drawn, glyphs: []glyphText{{}}, widths: []float64{0}}
		d.subsets = append(d.subsets, *open)
	}
	return *open
}

// canEmbed is true of a sound TrueType glyph, other than the one for missing characters.
func (f *usedFont) canEmbed(glyph uint16) bool {
	if glyph == 0 || f.isTranscript || f.TrueType() == nil {
		return false
	}
	_, err := f.TrueType().Glyf.Dependencies(glyph)
	return err == nil
}

func (d *Document) embed(s *subset) {
	if s.drawn {
		d.embedDrawn(s)
		return
	}
	program := s.program()
	file := d.addStream(fmt.Sprintf("/Length1 %d", len(program)), program)
	glyphs := d.file.Add(fmt.Appendf(nil,
		"<</Type /Font\n/Subtype /CIDFontType2\n/BaseFont /%s\n/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>\n/CIDToGIDMap /Identity\n/FontDescriptor %d 0 R\n/W [0 [%s]]>>",
		s.name(), d.describe(s, fmt.Sprintf("\n/FontFile2 %d 0 R", file)), appendNumbers(nil, s.widths...)))
	d.file.Set(s.object, fmt.Appendf(nil, "<</Type /Font\n/Subtype /Type0\n/BaseFont /%s\n/Encoding /Identity-H\n/DescendantFonts [%d 0 R]\n/ToUnicode %d 0 R>>",
		s.name(), glyphs, d.addStream("", s.unicodeMap())))
}

// program returns a TrueType font of just the subset's glyphs.
func (s *subset) program() []byte {
	ids := make([]uint16, len(s.glyphs))
	for i, glyph := range s.glyphs {
		ids[i] = glyph.id
	}
	cut, _ := s.font.TrueType().Subset(ids, sfnt.SubsetOptions{Tables: sfnt.KeepPDFTables}) // canEmbed has checked each glyph
	// The library's own writer would stamp the font with the time.
	var tables []opentype.Table
	for _, tag := range slices.Sorted(maps.Keys(cut.Tables)) {
		padding := make([]byte, -len(cut.Tables[tag])&3)
		tables = append(tables, opentype.Table{Tag: opentype.MustNewTag(tag), Content: slices.Concat(cut.Tables[tag], padding)})
	}
	return opentype.WriteTTF(tables)
}

// name is the font's, after six letters that tell this subset from others.
func (s *subset) name() string {
	hash := fnv.New64a()
	for _, glyph := range s.glyphs {
		hash.Write([]byte{byte(glyph.id >> 8), byte(glyph.id)})
	}
	var name []byte
	for n := hash.Sum64(); len(name) < 6; n /= 26 {
		name = append(name, byte('A'+n%26))
	}
	family := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return r
	}, s.font.Family)
	style := ""
	if s.font.Weight >= typeface.Bold {
		style = "Bold"
	}
	if s.font.Italic {
		style += "Italic"
	}
	return fmt.Sprintf("%s+%s-%s", name, family, cmp.Or(style, "Regular"))
}

func (d *Document) describe(s *subset, entries string) int {
	const fixedPitch, symbolic, italic, italicAngle = 1, 4, 64, -12
	flags, angle := symbolic, 0
	if s.font.IsMonospace() {
		flags |= fixedPitch
	}
	if s.font.Italic {
		flags, angle = flags|italic, italicAngle
	}
	return d.file.Add(fmt.Appendf(nil,
		"<</Type /FontDescriptor\n/FontName /%s\n/Flags %d\n/FontWeight %d\n/ItalicAngle %d\n/Ascent %.0f\n/Descent %.0f\n/CapHeight 700\n/StemV 80\n/FontBBox [-500 %.0[6]f 1500 %.0[5]f]%[7]s>>",
		s.name(), flags, s.font.Weight, angle, s.font.Ascent*glyphUnits, -s.font.Descent*glyphUnits, entries))
}

// unicodeMap returns the CMap by which each code copies out as its letters.
func (s *subset) unicodeMap() []byte {
	const mostInBlock = 100
	digits, last := 4, "FFFF"
	if s.drawn {
		digits, last = 2, "FF"
	}
	var entries []string
	for number, glyph := range s.glyphs {
		if glyph.text == "" {
			continue
		}
		entry := fmt.Appendf(nil, "<%0*X> <", digits, number)
		for _, unit := range utf16.Encode([]rune(glyph.text)) {
			entry = fmt.Appendf(entry, "%04X", unit)
		}
		entries = append(entries, string(entry)+">\n")
	}
	out := fmt.Appendf(nil, "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"+
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"+
		"1 begincodespacerange\n<%0*X> <%s>\nendcodespacerange\n", digits, 0, last)
	for block := range slices.Chunk(entries, mostInBlock) {
		out = fmt.Appendf(out, "%d beginbfchar\n%sendbfchar\n", len(block), strings.Join(block, ""))
	}
	return append(out, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"...)
}
