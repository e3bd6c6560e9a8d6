package sign

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Tracer draws a character of one of PDF's standard fonts. The outline is empty
// if the font lacks the character; ok is false if it could not be asked.
type Tracer func(font string, character rune) (outline Outline, ok bool)

// The characters that a glyph is compared with. Of signs that look alike, only
// the usual one is here.
const (
	operators   = "−+=×÷±∓<>≤≥≪≫≲≳≠≈≃≅≡∼∝∞′″·*|∥√∑∏∫∂∇∈∉⊂⊃⊆⊇∩∪∧∨¬∀∃∅⊕⊗⊥∠⟨⟩" + arrows
	arrows      = "→←↑↓↔⇒⇐⇔"
	punctuation = "°•/\\()[]{}.,:;!?%‰&#@†‡§¶©®™€£¥$´`¨ˆ˜¯˘ˇ¸"
	greek       = "αβγδεζηθϑκλμνξπρστφϕχψωΓΔΘΛΞΠΣΦΨΩ"
	dingbats    = "●○■□▪▲△▼▽▶▷◀◆◇★☆✓✔✗✘❖➢➤➔❑☒☑♣♦♥♠✉☎✂☞"

	signs    = operators + punctuation + greek + dingbats
	pictures = dingbats + arrows + "•"
	// Large signs come in any size, and may hang from the baseline.
	largeSigns = "()[]{}⟨⟩√∑∏∫"
	// Letters are only rivals: an l is too like an I to be read by its outline.
	letters = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZﬁﬂ"
)

// zapfDingbats is the block of Unicode that was made for that font, and the rest of its circled digits.
var zapfDingbats = func() string {
	all := []rune("①②③④⑤⑥⑦⑧⑨⑩☛◗")
	for r := '✁'; r <= '➾'; r++ {
		all = append(all, r)
	}
	return string(all)
}()

// models holds the shapes of each character that was asked for. They are the same for every document.
var models = struct {
	sync.Mutex
	of map[rune][]*Shape
}{of: map[rune][]*Shape{}}

func modelsOf(character rune, trace Tracer) []*Shape {
	models.Lock()
	defer models.Unlock()
	shapes, known := models.of[character]
	if known {
		return shapes
	}
	complete := true
	for _, outline := range drawings(character, func(font string, r rune) Outline {
		outline, ok := trace(font, r)
		complete = complete && ok
		return outline
	}) {
		if shape := outline.Shape(); shape != nil {
			shapes = append(shapes, shape)
		}
	}
	if complete {
		models.of[character] = shapes
	}
	return shapes
}

// otherCodes are where the standard fonts keep some signs, or other forms of them.
var otherCodes = map[rune]string{
	'−': "–-—", '·': "⋅", '*': "∗", '⟨': "\u2329", '⟩': "\u232A", 'μ': "\u00B5", 'Δ': "\u2206", 'Ω': "\u2126", '/': "⁄", 'ε': "є",
}

func fontsFor(character rune) []string {
	switch {
	case strings.ContainsRune(dingbats+zapfDingbats, character):
		return []string{"ZapfDingbats", "Symbol"}
	case strings.ContainsRune(greek+"∂", character):
		return []string{"Symbol", "Times-Roman", "Times-Italic", "Times-BoldItalic", "Helvetica", "Helvetica-Oblique"}
	case strings.ContainsRune(operators, character):
		return []string{"Symbol", "Times-Roman", "Helvetica-Bold"}
	case strings.ContainsRune(punctuation, character):
		return []string{"Symbol", "Times-Roman", "Times-Italic", "Helvetica"}
	default:
		return []string{"Times-Roman", "Times-Italic", "Helvetica", "Helvetica-Bold", "Courier"}
	}
}

// drawings returns the ways in which a character is commonly drawn.
func drawings(character rune, trace func(font string, character rune) Outline) []Outline {
	const italicShear = 0.25
	outlines := construct(character, trace)
	for _, code := range string(character) + otherCodes[character] {
		for _, font := range fontsFor(character) {
			outline := trace(font, code)
			outlines = append(outlines, outline)
			if font == "Symbol" && unicode.Is(unicode.Greek, character) {
				outlines = append(outlines, outline.moved(func(p Point) Point { return Point{p.X + italicShear*p.Y, p.Y} }))
			}
		}
	}
	return outlines
}

// construct draws the signs, and forms of signs, that the standard fonts lack.
// Its numbers are boxes, in ems.
func construct(character rune, trace func(font string, character rune) Outline) []Outline {
	put := func(r rune, x0, y0, x1, y1 float64) Outline { return trace("Symbol", r).fitted(box{x0, y0, x1, y1}) }
	dingbat := func(r rune, x0, y0, x1, y1 float64) Outline {
		return trace("ZapfDingbats", r).fitted(box{x0, y0, x1, y1})
	}
	one := func(parts ...Outline) []Outline { return []Outline{slices.Concat(parts...)} }
	square, diamond := polygon(0, 0, 0.7, 0, 0.7, 0.7, 0, 0.7), polygon(0.35, 0, 0.7, 0.35, 0.35, 0.7, 0, 0.35)
	up, down := polygon(0, 0, 0.7, 0, 0.35, 0.65), polygon(0.35, 0, 0.7, 0.65, 0, 0.65)
	right := polygon(0, 0, 0.65, 0.35, 0, 0.7)
	switch character {
	case '∓':
		return one(put('±', 0, 0.55, 0.6, -0.1))
	case '±': // in one piece
		return one(polygon(0, 0, 0.66, 0, 0.66, 0.04, 0.35, 0.04, 0.35, 0.31, 0.66, 0.31, 0.66, 0.35, 0.35, 0.35, 0.35, 0.66,
			0.31, 0.66, 0.31, 0.35, 0, 0.35, 0, 0.31, 0.31, 0.31, 0.31, 0.04, 0, 0.04))
	case '√':
		return one(polygon(0.07, 0.3, 0.085, 0.285, 0.14, 0.325, 0.345, -0.1, 0.38, -0.1, 0.85, 0.88, 0.82, 0.9, 0.39, 0, 0.205, 0.4))
	case '≠':
		return one(put('≠', 0, -0.2, 0.66, 0.7))
	case '≪':
		return one(put('<', 0, 0, 0.6, 0.55), put('<', 0.3, 0, 0.9, 0.55))
	case '≫':
		return one(put('>', 0, 0, 0.6, 0.55), put('>', 0.3, 0, 0.9, 0.55))
	case '≃':
		return one(put('∼', 0, 0.25, 0.65, 0.46), put('−', 0, 0.04, 0.65, 0.08))
	case '≲':
		return one(put('<', 0, 0.15, 0.62, 0.7), put('∼', 0, -0.18, 0.65, 0.04))
	case '≳':
		return one(put('>', 0, 0.15, 0.62, 0.7), put('∼', 0, -0.18, 0.65, 0.04))
	case '≤': // with a slanted bar
		return one(put('<', 0, 0.1, 0.6, 0.65), polygon(0, 0.16, 0.6, -0.11, 0.6, -0.06, 0, 0.21))
	case '≥':
		return one(put('>', 0, 0.1, 0.6, 0.65), polygon(0, -0.11, 0.6, 0.16, 0.6, 0.21, 0, -0.06))
	case '∥':
		return one(put('|', 0, -0.25, 0.04, 0.75), put('|', 0.2, -0.25, 0.24, 0.75))
	case '′': // TeX's is large and low, as it is always set as a superscript
		return []Outline{put('′', 0, 0.04, 0.23, 0.56), put('′', 0, 0.38, 0.2, 0.72)}
	case '°': // likewise
		return one(put('°', 0, 0.05, 0.39, 0.44))
	case '®':
		return one(put('®', 0, 0.3, 0.42, 0.72))
	case '*':
		return one(put('∗', 0, 0.03, 0.38, 0.47))
	case '∼':
		return one(put('∼', 0, 0.13, 0.67, 0.37))
	case '+':
		return one(put('+', 0, -0.08, 0.67, 0.58))
	case '=':
		return one(put('=', 0, 0.13, 0.67, 0.37))
	case '<', '>':
		return one(put(character, 0, -0.04, 0.66, 0.6))
	case '□':
		return one(hollow(square))
	case '▪':
		return one(square.fitted(box{0, 0.2, 0.3, 0.5}))
	case '△':
		return one(hollow(up))
	case '▽':
		return one(hollow(down))
	case '▶':
		return []Outline{right, right.fitted(box{0, 0.05, 0.4, 0.6})}
	case '▷':
		return one(hollow(right))
	case '◀':
		return one(right.fitted(box{0.65, 0, 0, 0.7}))
	case '◇':
		return one(hollow(diamond))
	case '○':
		return one(hollow(dingbat('●', 0, 0, 0.72, 0.72)))
	case '☆':
		return one(hollow(dingbat('★', 0, 0, 0.75, 0.72)))
	case '☒':
		return one(hollow(square), put('×', 0.1, 0.1, 0.6, 0.6))
	case '☑':
		return one(hollow(square), dingbat('✓', 0.13, 0.13, 0.57, 0.57))
	default:
		return nil
	}
}

// polygon takes the X and Y of each corner, anticlockwise.
func polygon(numbers ...float32) Outline {
	var corners []Point
	for pair := range slices.Chunk(numbers, 2) {
		corners = append(corners, Point{pair[0], pair[1]})
	}
	return Outline{corners}
}

func hollow(o Outline) Outline {
	const stroke = 0.07
	b := o.bounds()
	hole := o.fitted(box{b.x0 + stroke, b.y0 + stroke, b.x1 - stroke, b.y1 - stroke})
	for _, contour := range hole {
		slices.Reverse(contour)
	}
	return slices.Concat(o, hole)
}

// fitted stretches an outline to fill a box. A box that is inside out mirrors it.
func (o Outline) fitted(to box) Outline {
	from := o.bounds()
	fit := o.moved(func(p Point) Point {
		x, y := (float64(p.X)-from.x0)/from.width(), (float64(p.Y)-from.y0)/from.height()
		return Point{float32(to.x0 + x*to.width()), float32(to.y0 + y*to.height())}
	})
	if to.width()*to.height() < 0 {
		for _, contour := range fit {
			slices.Reverse(contour)
		}
	}
	return fit
}
