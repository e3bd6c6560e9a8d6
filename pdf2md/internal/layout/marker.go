package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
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
	if opensWithWord(r.Words[0].Text) {
		return nil
	}
	r.partMarker()
	n := 1
	for n < len(r.Words) && r.Words[n].Is(text.Glued) && !text.IsBullet(r.Words[0].Text) && !text.IsIdeographic(cue.First(r.Words[n].Text)) {
		n++
	}
	if n == len(r.Words) || n > 3 || r.Words[0].Is(text.Super) && !isSmallBullet(r.Words[0].Text) {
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
	case !first.Style.Italic && m.readClause(after): // in italics, it opens a section's title that runs in
	case slices.Contains([]string{"-", "‐", "‒", "–", "—", "−", "*", "∗", "+"}, m.sign):
	case (m.sign == "o" || m.sign == "§" || strings.TrimFunc(m.sign, text.IsUnmapped) == "") && ownFont && m.tabbed:
		m.sure = true
	default:
		return nil
	}
	if cue.IsCaption(r.text) || isIconRow(r) {
		return nil
	}
	return new(m)
}

// opensWithWord is a quick test that most rows pass: no marker starts with a letter
// and then a small one, unless it is a Roman numeral.
func opensWithWord(s string) bool {
	isSmall := func(b byte) bool { return b >= 'a' && b <= 'z' }
	return len(s) > 1 && unicode.IsLetter(rune(s[0])) && isSmall(s[1]) && cue.Roman(s[:2]) == 0
}

// readClause reports whether the marker is a clause's number. A decimal is followed by its unit, not by a sentence.
func (m *marker) readClause(after *text.Word) (isClause bool) {
	opening := cue.First(strings.TrimLeft(after.Text, `("“‘[«`))
	if unicode.IsUpper(opening) || unicode.Is(unicode.Lo, opening) || m.tabbed && unicode.IsLetter(opening) {
		m.counter, isClause = cue.ParseClause(m.sign)
	}
	return isClause
}

// isSmallBullet tells a bullet that is set small and high from the mark of a note.
func isSmallBullet(sign string) bool {
	return slices.Contains([]string{"•", "●", "▪", "■"}, sign)
}

// gluedMarker returns the bullet or the number that opens a word with no space after it, as in "1.Scope".
func gluedMarker(word string) string {
	_, size := utf8.DecodeRuneInString(word)
	if text.IsBullet(word[:size]) {
		return word[:size]
	}
	number, title, _ := strings.Cut(word, ".")
	isNumber := number != "" && len(number) <= 2 && strings.Trim(number, "0123456789") == ""
	if isNumber && len(title) > 1 && unicode.IsUpper(cue.First(title)) && cue.Digits(title) == 0 {
		return word[:len(number)+1]
	}
	return ""
}

// partMarker makes a word of a marker that has no space after it.
func (r *row) partMarker() {
	sign := gluedMarker(r.Words[0].Text)
	if sign == "" {
		return
	}
	w, glyphs := r.Words[0], int32(utf8.RuneCountInString(sign))
	if w.Glyphs <= glyphs || cue.Letters(w.Text) == 0 {
		return
	}
	rest := w
	rest.Box.X0 += w.Box.Width() * float64(glyphs) / float64(w.Glyphs)
	rest.Text, rest.Glyphs = w.Text[len(sign):], w.Glyphs-glyphs
	w.Text, w.Glyphs, w.Box.X1 = sign, glyphs, rest.Box.X0
	parted := *r.Line
	parted.Words = append([]text.Word{w, rest}, r.Words[1:]...)
	r.Line = &parted
}

// startsItem reports whether a row's marker is one, and not a number or a dash
// that a sentence happened to wrap before.
func (j *joint) startsItem() bool {
	m := j.row.marker
	if m == nil || j.withoutMarker {
		return false
	}
	opensList := !m.counts() || m.counter.Value == 1 || m.counter.Roman == 1
	afterClause := j.open.endsSentence() || cue.Stop(j.last.body) == ';'
	outdented := j.step < -1 && len(j.open.rows) > 1
	isSetOff := !j.last.full || outdented || m.tabbed && j.step > 1
	return m.sure || isSetOff || j.followsSibling() || afterClause && (opensList || m.tabbed || m.counter.IsClause)
}

func (j *joint) followsSibling() bool {
	first := j.open.first()
	return first.marker != nil && math.Abs(first.start()-j.row.start()) < j.row.face.size && j.row.marker.follows(first.marker)
}

// follows reports whether m may mark the item after the one that before marks.
func (m *marker) follows(before *marker) bool {
	return m.counter.Follows(before.counter) || !m.counts() && m.sign == before.sign
}

// listItem is a block that starts with a marker.
type listItem struct {
	*block
	*marker
	hasSibling bool
}

var itemClues = clue.NewTable("list item", 0,
	clue.For(1, "its tags make it one", func(i listItem) bool { return i.tagged }),
	clue.For(1, "has a bullet", func(i listItem) bool { return i.sure }),
	clue.For(1, "another item has the marker before or after its own", func(i listItem) bool { return i.hasSibling }),
	clue.For(1, "its text hangs from a tab after its number", func(i listItem) bool { return i.counts() && i.tabbed && i.hangs() }),
	clue.For(1, "its dash is set off", func(i listItem) bool { return strings.ContainsAny(i.sign, "-‐‒–") && (i.tabbed || i.hangs()) }),
)

func (i listItem) hangs() bool {
	return len(i.rows) > 1 && math.Abs(i.rows[1].Box.X0-i.textX) < 0.2*i.first().face.size
}

// confirmItems turns back into text the items whose marker is in doubt: "A. Smith
// wrote", or "- 5 degrees". If only the marker had cut a paragraph, it is whole again.
func confirmItems(blocks []*block) []*block {
	hasSibling := make([]bool, len(blocks))
	confirmed := make([]*block, 0, len(blocks))
	for i, b := range blocks {
		if b.kind == Item {
			if next := nextSibling(b.first().marker, blocks[i+1:]); next >= 0 {
				hasSibling[i], hasSibling[i+1+next] = true, true
			}
			if !b.note(itemClues.Weigh(listItem{b, b.first().marker, hasSibling[i]})) {
				b.kind = Paragraph
			}
		}
		if n := len(confirmed) - 1; b.kind == Paragraph && b.cutFrom != nil && n >= 0 && confirmed[n].isText() && confirmed[n].last() == b.cutFrom {
			for _, r := range b.rows {
				confirmed[n].add(r)
			}
			continue
		}
		confirmed = append(confirmed, b)
	}
	return confirmed
}

// nextSibling returns the index of the item that follows one with marker m, or -1.
func nextSibling(m *marker, later []*block) int {
	// A sibling may be this many blocks away, past the item's own contents.
	const countedReach, bulletedReach = 40, 3
	reach := bulletedReach
	if m.counts() {
		reach = countedReach
	}
	return slices.IndexFunc(later[:min(reach, len(later))], func(b *block) bool { return b.kind == Item && b.first().marker.follows(m) })
}

// isIconRow reports whether icons stand before several things in one row, as before a person's addresses.
func isIconRow(r *row) bool {
	const minIcons = 3
	return feature.Count(r.Words, func(w text.Word) bool { return text.IsBullet(w.Text) && w.Text == r.Words[0].Text }) >= minIcons
}
