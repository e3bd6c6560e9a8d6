package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// marker is what may open a list item: a bullet, a dash or a counter.
type marker struct {
	sign    string
	counter cue.Counter // zero for a bullet
	// words is how many of the row's words the marker takes.
	words int
	// textX is where the item's text starts.
	textX float64
	// sure says that it can be nothing but a marker.
	sure bool
	// tabbed says that more than a space follows it.
	tabbed bool
}

func (m *marker) counts() bool { return m.counter.Format != "" }

func parseMarker(r *row) *marker {
	r.partMarker()
	n := 1
	for n < len(r.Words) && r.Words[n].Is(text.Glued) && !text.IsBullet(r.Words[0].Text) && !text.IsIdeographic(cue.First(r.Words[n].Text)) {
		n++
	}
	if n == len(r.Words) || n > 3 || r.Words[0].Is(text.Super) {
		return nil
	}
	first, after := &r.Words[0], &r.Words[n]
	gap := max(after.Box.X0-r.Words[n-1].Box.X1, r.Words[n-1].Box.X0-after.Box.X1)
	m := marker{sign: text.Join(r.Words[:n]), words: n, textX: after.Box.X0, tabbed: gap > 0.45*r.face.size && !(first.Style.Mono && after.Style.Mono)}
	ownFont := first.Style.Font != after.Style.Font
	var counts bool
	switch m.counter, counts = cue.ParseCounter(m.sign); {
	case text.IsBullet(m.sign):
		m.sure = !strings.ContainsAny(m.sign, "→·") || m.tabbed && !after.Style.Mono
	case counts:
	case slices.Contains([]string{"-", "–", "—", "−", "*", "∗", "+"}, m.sign):
	case (m.sign == "o" || m.sign == "§" || strings.TrimFunc(m.sign, text.IsUnmapped) == "") && ownFont && m.tabbed:
		m.sure = true
	default:
		return nil
	}
	if cue.IsCaption(r.text) {
		return nil
	}
	return new(m)
}

// partMarker makes a word of a bullet that has no space after it.
func (r *row) partMarker() {
	w := r.Words[0]
	_, size := utf8.DecodeRuneInString(w.Text)
	sign := w.Text[:size]
	if len(sign) >= len(w.Text) || !text.IsBullet(sign) || cue.Letters(w.Text) == 0 {
		return
	}
	rest := w
	rest.Box.X0 += w.Box.Width() / float64(w.Glyphs)
	rest.Text, rest.Glyphs = w.Text[len(sign):], w.Glyphs-1
	w.Text, w.Glyphs, w.Box.X1 = sign, 1, rest.Box.X0
	parted := *r.Line
	parted.Words = append([]text.Word{w, rest}, r.Words[1:]...)
	r.Line = &parted
}

// startsItem reports whether a row's marker is one, and not a number or a dash
// that a sentence happened to wrap before.
func startsItem(open *block, r *row) bool {
	last, em := open.last(), r.face.size
	if sibling := open.first().marker; sibling != nil && math.Abs(open.first().start()-r.start()) < em {
		if r.marker.counter.Follows(sibling.counter) || !r.marker.counts() && r.marker.sign == sibling.sign {
			return true
		}
	}
	opens := !r.marker.counts() || r.marker.counter.Value == 1 || r.marker.counter.Roman == 1
	return r.marker.sure || !last.full || r.start() < last.start()-em && len(open.rows) > 1 ||
		(opens || r.marker.tabbed) && (open.endsSentence() || cue.Stop(last.body) == ';') || r.marker.tabbed && r.start() > last.start()+em
}

// confirmItems turns back into paragraphs the items whose marker is in doubt and
// has no sibling: "A. Smith wrote", or "- 5 degrees".
func confirmItems(blocks []*block) {
	// An item's sibling may be this many blocks away, past its own contents.
	const reach = 40
	confirmed := make([]bool, len(blocks))
	for i, b := range blocks {
		if b.kind != Item {
			continue
		}
		m := b.first().marker
		hangs := len(b.rows) > 1 && math.Abs(b.rows[1].Box.X0-m.textX) < 0.2*b.first().face.size
		confirmed[i] = confirmed[i] || b.tagged || m.sure || m.tabbed && hangs && m.counts() || (m.tabbed || hangs) && strings.ContainsAny(m.sign, "-–")
		for j := i + 1; j < min(i+reach, len(blocks)); j++ {
			if blocks[j].kind != Item {
				continue
			}
			other := blocks[j].first().marker
			if other.counter.Follows(m.counter) || !m.counts() && other.sign == m.sign && j < i+4 {
				confirmed[i], confirmed[j] = true, true
				break
			}
		}
		if !confirmed[i] {
			b.kind = Paragraph
		}
	}
}
