package formula

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// variant is one size of a large symbol, in ems. Fonts do not say how tall a
// glyph is, but each size has its own width.
type variant struct{ width, height float64 }

// metrics lists the variants of the symbols in each key.
type metrics map[string][]variant

// Computer Modern's, which Latin Modern and KaTeX share. The last two
// integrals are Latin Modern Math's.
var modernMetrics = metrics{
	"()":        {{0.458, 1.2}, {0.597, 1.8}, {0.736, 2.4}, {0.792, 3}},
	"[]":        {{0.417, 1.2}, {0.472, 1.8}, {0.528, 2.4}, {0.583, 3}},
	"{}":        {{0.583, 1.2}, {0.667, 1.8}, {0.75, 2.4}, {0.806, 3}},
	"⌊⌋⌈⌉":      {{0.472, 1.2}, {0.528, 1.8}, {0.583, 2.4}, {0.639, 3}},
	"⟨⟩":        {{0.472, 1.2}, {0.611, 1.8}, {0.75, 2.4}, {0.806, 3}},
	"/\\":       {{0.578, 1.2}, {0.811, 1.8}, {1.044, 2.4}, {1.278, 3}},
	"∑":         {{1.056, 1}, {1.444, 1.4}},
	"∏∐":        {{0.944, 1}, {1.278, 1.4}},
	"∪∩∧∨⋃⋂⋀⋁⨆": {{0.833, 1}, {1.111, 1.4}},
	"⊕⊗⊙⨁⨂⨀":    {{1.111, 1}, {1.511, 1.4}},
	"∫∮":        {{0.472, 1.11}, {0.556, 2.22}, {0.665, 1.11}, {0.999, 2.22}},
	"∬∭":        {{1, 2.22}},
}

// Those of txfonts and its descendants.
var timesMetrics = metrics{
	"()":        {{0.343, 0.97}, {0.356, 1.45}, {0.369, 1.94}, {0.382, 2.42}},
	"[]":        {{0.333, 0.97}, {0.343, 1.45}, {0.353, 1.94}, {0.363, 2.42}},
	"{}":        {{0.328, 0.97}, {0.344, 1.45}, {0.446, 1.94}, {0.562, 2.42}},
	"⌊⌋⌈⌉":      {{0.371, 1.7}},
	"⟨⟩":        {{0.402, 0.97}, {0.418, 1.45}, {0.433, 1.94}, {0.448, 2.42}},
	"∑":         {{0.808, 0.88}, {1.323, 1.54}},
	"∏∐":        {{0.945, 0.88}, {1.355, 1.54}},
	"∪∩∧∨⋃⋂⋀⋁⨆": {{0.853, 0.88}, {1.255, 1.54}},
	"∫∮":        {{0.39, 1.26}, {0.64, 2.2}},
}

func (n *node) char() rune { return cue.First(n.tokens[0].text) }

func (n *node) isTimes() bool {
	font := strings.ToLower(n.tokens[0].word.Style.Font)
	return strings.Contains(font, "txex") || strings.Contains(font, "pxex")
}

func (n *node) widthEms() float64 { return n.box.Width() / n.size }

// variant returns the size of r that is nearest to the node in width.
func (n *node) variant(r rune) (v variant, ok bool) {
	table := modernMetrics
	if n.isTimes() {
		table = timesMetrics
	}
	for chars, variants := range table {
		if strings.ContainsRune(chars, r) {
			return slices.MinFunc(variants, func(a, b variant) int {
				return cmp.Compare(math.Abs(a.width-n.widthEms()), math.Abs(b.width-n.widthEms()))
			}), true
		}
	}
	return variant{}, false
}

// largeForms are the operators that extension fonts name after their small forms.
var largeForms = map[rune]rune{'∪': '⋃', '∩': '⋂', '∧': '⋀', '∨': '⋁', '⊕': '⨁', '⊗': '⨂', '⊙': '⨀'}

// measureTall gives large operators and delimiters their heights and baselines.
func (p *pool) measureTall() {
	p.joinPieces()
	for _, n := range *p {
		if n.tall || n.family != extensionFont && !n.is(large, opening, closing) {
			continue
		}
		r := n.char()
		if form, ok := largeForms[r]; ok {
			n.symbol = symbols()[form]
		}
		v, ok := n.variant(r)
		isGrown := n.family == unicodeFont && n.widthEms() > 0.98*v.width && n.tokens[0].text == n.tokens[0].word.Text
		switch {
		case !ok:
		case n.family == extensionFont || n.class == large && p.hangs(n):
			const overshootEms = 0.04
			if n.tall = n.class != large; n.tall {
				n.base -= overshootEms * n.size
			}
			n.centre(n.base+v.height*n.size/2, v.height)
			n.slack = 0.35
		case n.class == large || n.family == sizedFont || isGrown:
			n.centre(n.axis(), v.height)
			n.tall, n.slack = n.class != large, 0.35
		}
	}
}

// hangs reports whether an operator in a font that we do not know is drawn as
// TeX's are, from the top down: nothing of its size then shares its baseline.
func (p pool) hangs(n *node) bool {
	follows := func(low, high float64) bool {
		return p.has(func(o *node) bool {
			drop := (o.base - n.base) / n.size
			return o != n && near(o.size, n.size, 0.1*n.size) && o.box.X0 > n.box.X0 && n.gapTo(o) < 3 && drop > low && drop < high
		})
	}
	return n.family == textFont && !follows(-0.35, 0.35) && follows(0.6, 1.5)
}

// The pieces of each delimiter.
var pieces = map[rune]string{'(': "⎛⎜⎝", ')': "⎞⎟⎠", '[': "⎡⎢⎣", ']': "⎤⎥⎦", '{': "⎧⎨⎩", '}': "⎫⎬⎭"}

// pieceOf returns the delimiter that a node may be a piece of, or 0.
func (n *node) pieceOf() rune {
	if n.class != unknown && n.class != fence {
		return 0
	}
	r := n.char()
	for whole, parts := range pieces {
		if strings.ContainsRune(parts, r) {
			return whole
		}
	}
	if r == '⎪' || n.class == fence && n.family >= unicodeFont {
		return r
	}
	return 0
}

// joinPieces makes one delimiter of each stack of pieces.
func (p *pool) joinPieces() {
	loose := p.where(func(n *node) bool { return n.pieceOf() != 0 })
	slices.SortStableFunc(loose, func(a, b *node) int { return cmp.Compare(a.base, b.base) })
	for len(loose) > 0 {
		top := loose[0]
		stack, reach := pool{top}, 1.9*top.size
		if symbols()[top.pieceOf()].class == fence {
			reach = 0.9 * top.size
		}
		for _, n := range loose[1:] {
			last := stack[len(stack)-1]
			if near(n.box.X0, top.box.X0, 0.05*top.size) && n.base-last.base < reach && !last.endsStack() {
				stack = append(stack, n)
			}
		}
		if loose.remove(stack...); len(stack) > 1 && top.pieceOf() != '⎪' {
			p.remove(stack...)
			*p = append(*p, stack.delimiter())
		}
	}
}

func (n *node) endsStack() bool {
	return strings.ContainsRune("⎝⎠⎣⎦⎩⎭", n.char())
}

func (p pool) delimiter() *node {
	top, last := p[0], p[len(p)-1]
	n := &node{symbol: symbols()[top.pieceOf()], size: top.size, sure: true, tall: true, slack: 0.5, family: top.family}
	n.own(p...)
	// Each piece is about as tall as the step between pieces, or as an end piece.
	height := (last.base - top.base) / float64(len(p)-1) / n.size
	switch isBrace := strings.ContainsRune("{}", top.pieceOf()); {
	case n.class == fence:
	case top.isTimes():
		height = 0.75
	case isBrace:
		height = 0.9
	default:
		height = 1.7
	}
	first, end := top.base-height*n.size, last.base
	if top.family == extensionFont {
		first, end = top.base, last.base+height*n.size
	}
	if top.family == sizedFont {
		first, end = first+0.3*n.size, end+0.6*n.size
	}
	n.centre((first+end)/2, (end-first)/n.size)
	return n
}
