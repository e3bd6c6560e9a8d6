package formula

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A gap between a formula and a word is a space from this width on. Scripts
// and slanted letters leave a narrower one.
const minWordGapEms = 0.16

// Before punctuation, even this much is only the room for a slanted letter.
const maxSlantEms = 0.25

// passage is a row that has formulas, on its way to being a line.
type passage struct {
	*row
	seq   int // its place in drawing order
	spans []span
	// strays are what its lines had besides, such as a note's mark at the start.
	strays []*token
	line   *text.Line
}

// whole returns one node that owns the items.
func whole(items ...*node) *node {
	n := &node{}
	n.own(items...)
	return n
}

// mathWord makes the word for a formula. It takes the style of the text around it.
func mathWord(tex string, n *node, base float64, style *page.Style) text.Word {
	w := text.Word{Text: tex, Box: n.box, Baseline: base, Style: style, Marks: text.Math}
	for _, t := range n.tokens {
		w.Glyphs, w.Tag = w.Glyphs+t.glyphs, cmp.Or(w.Tag, t.word.Tag)
	}
	return w
}

// makeLine puts the passage's words in order, with one for each formula.
func (p *passage) makeLine(body *page.Style) {
	prose, rest := slices.Clone(p.strays), p.items
	addProse := func(t *token) { prose = append(prose, t) }
	for _, s := range slices.Backward(p.spans) {
		rest[s.end:].eachToken(addProse)
		rest = rest[:s.start]
	}
	rest.eachToken(addProse)
	words := wordsOf(prose)
	style := p.style(words, body)
	for _, s := range p.spans {
		items := p.items[s.start:s.end]
		w := mathWord(write(items, spaced), whole(items...), p.base, style)
		w.Box.Y0, w.Box.Y1 = p.base-0.75*style.Size, p.base+descentEms*style.Size // as tall as any word
		at := slices.IndexFunc(words, func(o text.Word) bool { return o.Box.MidX() > w.Box.MidX() })
		if at < 0 {
			at = len(words)
		}
		words = slices.Insert(words, at, w)
	}
	words[0].Marks &^= text.Glued
	for i := 1; i < len(words); i++ {
		a, b := &words[i-1], &words[i]
		if a.Is(text.Math) || b.Is(text.Math) {
			space := minWordGapEms * p.size
			if !b.Is(text.Math) && strings.IndexAny(b.Text, ".,;:)") == 0 {
				space = maxSlantEms * p.size
			}
			if b.Marks &^= text.Glued; b.Box.X0-a.Box.X1 < space && a.Is(text.Math) != b.Is(text.Math) {
				b.Marks |= text.Glued
			}
		}
	}
	p.line = text.NewLine(words, p.seq)
}

// style is that of the passage's prose, or else the body's at the passage's size.
func (p *passage) style(words []text.Word, body *page.Style) *page.Style {
	if len(words) > 0 {
		style := text.NewLine(words, 0).Style
		isPlain := !style.Mono && !style.Italic && familyOf(style.Font) <= romanFont
		if isPlain && near(style.Size, p.size, 0.25*p.size) {
			return style
		}
	}
	if near(body.Size, p.size, 0.25*p.size) && p.size > 0.95*body.Size {
		return body
	}
	return &page.Style{Font: body.Font, Size: p.size, Color: body.Color}
}

// seqRange returns the first and last places in drawing order of the items' lines.
func seqRange(items pool) (first, last int) {
	isFirst := true
	items.eachToken(func(t *token) {
		if isFirst {
			first, last, isFirst = t.line.Seq, t.line.Seq, false
		}
		first, last = min(first, t.line.Seq), max(last, t.line.Seq)
	})
	return first, last
}

// wordsOf makes words of tokens again, from left to right.
func wordsOf(tokens []*token) []text.Word {
	slices.SortFunc(tokens, func(a, b *token) int {
		return cmp.Or(cmp.Compare(a.line.Box.X0, b.line.Box.X0), a.index-b.index)
	})
	words := make([]text.Word, 0, len(tokens))
	for i, t := range tokens {
		if i > 0 && tokens[i-1].word == t.word && tokens[i-1].index+1 == t.index {
			last := &words[len(words)-1]
			last.Text, last.Box.X1, last.Glyphs = last.Text+t.text, t.x1, last.Glyphs+t.glyphs
			continue
		}
		w := *t.word
		if w.Text, w.Box.X0, w.Box.X1, w.Glyphs = t.text, t.x0, t.x1, t.glyphs; i == 0 {
			w.Marks &^= text.Glued
		}
		words = append(words, w)
	}
	return words
}

// rebuild returns the lines, with the passages in the place of what they took.
func (r *reader) rebuild(lines []*text.Line, passages []*passage) []*text.Line {
	owners := make([]*passage, r.count) // by the index of the token
	for _, p := range passages {
		p.items.eachToken(func(t *token) { owners[t.index] = p })
	}
	rebuilt := make([]*text.Line, 0, len(lines)+len(passages))
	for _, l := range lines {
		tokens := r.tokens[l]
		if !slices.ContainsFunc(tokens, func(t token) bool { return owners[t.index] != nil }) {
			rebuilt = append(rebuilt, l)
			continue
		}
		var left []*token
		var host *passage
		for i := range tokens {
			if p := owners[tokens[i].index]; p == nil {
				left = append(left, &tokens[i])
			} else if near(p.base, l.Baseline, 0.3*p.size) {
				host = p
			}
		}
		switch {
		case host != nil:
			host.strays = append(host.strays, left...)
		case len(left) > 0:
			rebuilt = append(rebuilt, text.NewLine(wordsOf(left), l.Seq))
		}
	}
	for _, p := range passages {
		p.makeLine(r.body)
		rebuilt = append(rebuilt, p.line)
	}
	text.SortByBaseline(rebuilt)
	return rebuilt
}
