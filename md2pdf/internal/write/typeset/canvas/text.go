package canvas

import (
	"math"
	"strconv"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// Ink is how glyphs are painted.
type Ink struct {
	Face  *shape.Face
	Size  float64
	Color computed.Color
}

// textState lets the words of a line share one text object and one array.
type textState struct {
	inObject, inArray, inString bool

	subset *subset
	size   float64
	// A font that lacks the cut that was asked for is slanted or thickened.
	slanted, thickened bool
	// x and y are where the next glyph would land.
	x, y float64
}

// Word draws a word from a point on its baseline.
func (p *Page) Word(word *shape.Word, x, y float64, ink Ink) { p.word(word, x, y, ink, false) }

func (p *Page) word(word *shape.Word, x, y float64, ink Ink, isTranscript bool) {
	if p.text.thickened && ink.Color != p.fill {
		p.endText()
	}
	p.setFill(ink.Color)
	for _, run := range word.Runs {
		font := p.doc.font(fontKey{run.Font, isTranscript})
		slanted := ink.Face.Italic && !run.Font.Italic && !run.Font.Color
		thickened := ink.Face.Weight >= typeface.Bold && run.Font.Weight < typeface.Bold && !run.Font.Color
		for i, glyph := range run.Glyphs {
			// A ToUnicode map cannot say that several glyphs make one character, so ActualText does.
			continues := i+1 < len(run.Glyphs) && run.Glyphs[i+1].Text == ""
			if continues && glyph.Text != "" {
				p.op("/Span <</ActualText " + pdffile.Text(glyph.Text) + ">> BDC")
			}
			c := p.doc.code(font, glyph)
			p.moveTo(c.subset, x+float64(glyph.X)*ink.Size, y-float64(glyph.Y)*ink.Size, ink, slanted, thickened)
			p.show(c)
			x += float64(glyph.Advance) * ink.Size
			if !continues && glyph.Text == "" {
				p.op("EMC")
			}
		}
	}
}

// blankWord returns a word that shows as spaces, and copies out as some text.
func blankWord(text string, face *shape.Face) *shape.Word {
	space := face.Shape(" ", false).Runs[0]
	blank, run := space.Glyphs[0], shape.Run{Font: space.Font}
	for _, r := range text {
		blank.Text = string(r)
		run.Glyphs = append(run.Glyphs, blank)
	}
	return &shape.Word{Runs: []shape.Run{run}, Width: float64(len(run.Glyphs)) * float64(blank.Advance)}
}

// Spell gives a drawn sign, such as a bullet, the character that it copies out as.
func (p *Page) Spell(sign string, x, baseline float64, ink Ink) {
	p.Word(blankWord(sign, ink.Face), x, baseline, ink)
}

// Transcribe gives a picture a text to be searched and copied, which is stretched across the picture.
func (p *Page) Transcribe(text string, area Rect, baseline float64, ink Ink) {
	if word := blankWord(text, ink.Face); word.Width > 0 {
		p.Isolate(func() {
			p.Transform(Matrix{area.Width / (word.Width * ink.Size), 0, 0, 1, area.X, baseline})
			p.word(word, 0, 0, ink, true)
		})
	}
}

// The slant of a false italic, and the stroke of a false bold in ems.
const slant, thickening = 0.2, 0.03

func (p *Page) moveTo(s *subset, x, y float64, ink Ink, slanted, thickened bool) {
	t := &p.text
	if t.inObject && (slanted != t.slanted || thickened != t.thickened) {
		p.endText()
	}
	fresh := !t.inObject
	if fresh {
		*t = textState{inObject: true, slanted: slanted, thickened: thickened}
		if p.content = append(p.content, "BT\n"...); thickened {
			p.content = append(appendNumbers(append(appendColor(p.content, ink.Color), "RG "...), ink.Size*thickening), "w 2 Tr\n"...)
		}
	}
	if s != t.subset || ink.Size != t.size {
		p.endString()
		p.content = append(appendNumbers(append(append(p.content, p.use("F", s.object)...), ' '), ink.Size), "Tf\n"...)
		t.subset, t.size = s, ink.Size
	}
	if fresh || y != t.y {
		p.endString()
		skew := 0.0
		if slanted {
			skew = slant
		}
		p.content = append(appendNumbers(p.content, 1, 0, skew, -1, x, y), "Tm\n"...)
		t.x, t.y = x, y
	}
	if !t.inArray {
		p.content, t.inArray = append(p.content, '['), true
	}
	if back := math.Round((t.x - x) / t.size * glyphUnits); math.Abs(back) >= 1 {
		if t.inString {
			p.content, t.inString = append(p.content, ')'), false
		}
		p.content = strconv.AppendInt(p.content, int64(back), 10)
		t.x -= back / glyphUnits * t.size
	}
}

func (p *Page) show(c code) {
	t := &p.text
	if !t.inString {
		p.content, t.inString = append(p.content, '('), true
	}
	if !c.subset.drawn {
		p.appendByte(byte(c.number >> 8))
	}
	p.appendByte(byte(c.number))
	t.x += c.subset.widths[c.number] / glyphUnits * t.size
}

func (p *Page) appendByte(b byte) {
	switch b {
	case '(', ')', '\\':
		p.content = append(p.content, '\\', b)
	case '\r':
		p.content = append(p.content, `\r`...)
	default:
		p.content = append(p.content, b)
	}
}

func (p *Page) endString() {
	if p.text.inString {
		p.content = append(p.content, ')')
	}
	if p.text.inArray {
		p.content = append(p.content, "]TJ\n"...)
	}
	p.text.inString, p.text.inArray = false, false
}

func (p *Page) endText() {
	if !p.text.inObject {
		return
	}
	if p.endString(); p.text.thickened {
		p.content = append(p.content, "0 Tr "...)
	}
	p.content, p.text = append(p.content, "ET\n"...), textState{}
}
