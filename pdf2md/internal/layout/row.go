package layout

import (
	"cmp"
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// row is all of a column's text at one height, with its words in logical order,
// or else a float.
type row struct {
	*text.Line
	col   *column
	float *region.Proposal
	page  int

	text string
	// body is the text without the note marks at its end.
	body string
	// face is the style of its text, inline code aside.
	face face
	// mono is the share of its width that is monospaced.
	mono float64

	marker *marker
	note   string // the mark of the footnote that starts here
	// listing is the evidence for or against a listing that starts here, or nil.
	listing *clue.Evidence

	// marks are all that its words have.
	marks text.Marks
	// uniform says that all its words have its face.
	uniform bool
	// plain says that it is body text, and starts with an ordinary word.
	plain bool
	// endsSentence says that its body does.
	endsSentence bool
	// rightToLeft says that it is read from the right.
	rightToLeft bool
	// full says that the next row's first word would not have fitted on it.
	full bool
	// breaks says that the author, not the margin, ended the row.
	breaks bool

	footer   bool // it lies among the page's footnotes
	code     bool // it is a line of a listing
	captions bool // it names a float
	entry    bool // it ends an entry of a table of contents
}

// face is a style as a reader tells it from others.
type face struct {
	font         string
	size         float64
	color        page.Color
	bold, italic bool
}

func faceOf(w *text.Word) face {
	return face{w.Style.Font, w.Style.Size, w.Style.Color, w.Bold(), w.Style.Italic}
}

func (f face) sizeNear(size float64) bool { return math.Abs(f.size-size) <= 0.06*max(f.size, size) }

// rowsOf joins the lines of a column that lie at one height. It sorts the lines.
func (s *survey) rowsOf(lines []*text.Line, col *column) []*row {
	text.SortByBaseline(lines)
	joined := make([]*text.Line, 0, len(lines))
	for len(lines) > 0 {
		n := 1
		for n < len(lines) && isBeside(lines[:n], lines[n]) {
			n++
		}
		joined, lines = append(joined, joinLines(lines[:n])), lines[n:]
	}
	return s.newRows(joined, col)
}

// newRows makes a row of each line.
func (s *survey) newRows(lines []*text.Line, col *column) []*row {
	store, rows := make([]row, len(lines)), make([]*row, len(lines))
	for i, l := range lines {
		rows[i] = &store[i]
		s.readRow(rows[i], l, col)
	}
	return rows
}

func isBeside(lines []*text.Line, next *text.Line) bool {
	first := lines[0]
	if first.Turn != page.Upright || next.Turn != page.Upright || first.Box.OverlapY(next.Box) < 0.55*min(first.Box.Height(), next.Box.Height()) {
		return false
	}
	return !slices.ContainsFunc(lines[max(len(lines)-8, 0):], func(l *text.Line) bool { return l.Box.OverlapX(next.Box) > next.Size() })
}

func joinLines(lines []*text.Line) *text.Line {
	if len(lines) == 1 {
		return lines[0]
	}
	slices.SortStableFunc(lines, func(a, b *text.Line) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	parts := make([][]text.Word, len(lines))
	for i, l := range lines {
		parts[i] = l.Words
	}
	return text.NewLine(slices.Concat(parts...), lines[0].Seq)
}

func (s *survey) newRow(l *text.Line, col *column) *row {
	r := &row{}
	s.readRow(r, l, col)
	return r
}

// readRow fills in an empty row.
func (s *survey) readRow(r *row, l *text.Line, col *column) {
	if words := text.Logical(l.Words); &words[0] != &l.Words[0] {
		logical := *l
		logical.Words, l = words, &logical
	}
	r.Line, r.col, r.text = l, col, l.String()
	end := len(l.Words)
	for end > 1 && l.Words[end-1].Is(text.Super) {
		end--
	}
	if r.body = r.text; end < len(l.Words) {
		r.body = text.Join(l.Words[:end])
	}
	r.readFace(s.typewritten)
	r.marker = parseMarker(r)
	s.summarise(r)
}

// summarise notes what later stages often ask of a row's words.
func (s *survey) summarise(r *row) {
	first, last := &r.Words[0], &r.Words[len(r.Words)-1]
	isBodyText := r.face == face{s.body.Font, s.body.Size, s.body.Color, s.body.Bold, s.body.Italic} && r.mono < 1
	r.plain = isBodyText && first.Marks == 0 && unicode.IsLower(cue.Last(first.Text))
	r.endsSentence, r.rightToLeft, r.marks = cue.EndsSentence(r.body), first.Box.X0 > last.Box.X0, 0
	for i := range r.Words {
		r.marks |= r.Words[i].Marks
	}
}

func (r *row) readFace(typewritten bool) {
	var main, mono *text.Word
	var monoWidth, width float64
	for i := range r.Words {
		w := &r.Words[i]
		if !w.Style.Mono && isLoneSymbol(w.Text) {
			continue // a listing takes its arrows from another font
		}
		width += w.Box.Width()
		switch {
		case w.Style.Mono && (!typewritten || w.Tag.Within("Code") != nil):
			monoWidth, mono = monoWidth+w.Box.Width(), w
		case r.showsFaceBetter(w, main) && !w.Is(text.Super|text.Sub) && !text.IsBullet(w.Text):
			main = w
		}
	}
	r.face, r.mono = faceOf(cmp.Or(main, mono, &r.Words[0])), monoWidth/max(width, 0.01)
	r.uniform = true
	for i := 0; i < len(r.Words) && r.uniform; i++ {
		w := &r.Words[i]
		alike := w.Bold() == r.face.bold && w.Style.Italic == r.face.italic && (w.Style.Size == r.face.size || r.face.sizeNear(w.Style.Size))
		r.uniform = alike || w.Style.Mono || w.Is(text.Super|text.Sub) || cue.Letters(w.Text) < 2
	}
}

// isLoneSymbol reports whether a word is one symbol that ASCII lacks.
func isLoneSymbol(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	return size > 1 && size == len(word) && unicode.IsSymbol(r)
}

// showsFaceBetter prefers the first word in the line's main style or, if that is code, the widest.
func (r *row) showsFaceBetter(w, best *text.Word) bool {
	return best == nil || best.Style != r.Style && (w.Style == r.Style || r.Style.Mono && w.Box.Width() > best.Box.Width())
}

// start and end are the distances from the row's ends to its column's margins,
// in the direction of reading.
func (r *row) start() float64 {
	if r.rightToLeft {
		return r.col.right - r.Box.X1
	}
	return r.Box.X0 - r.col.left
}

func (r *row) end() float64 { return r.start() + r.Box.Width() }

// hasCells reports whether a tab parts the row's words, past any marker. It is
// then a row of a form or of a table, and no line of a paragraph.
func (r *row) hasCells() bool {
	const minTabEms = 2.2
	first := 1
	if r.marker != nil {
		first += r.marker.words
	}
	for i := first; i < len(r.Words); i++ {
		if -r.Words[i].Box.OverlapX(r.Words[i-1].Box) > minTabEms*r.face.size {
			return true
		}
	}
	return false
}

// firstWordWidth measures the row up to the first place where it could break.
func (r *row) firstWordWidth() float64 {
	if text.IsIdeographic(cue.First(r.text)) {
		return 2 * r.face.size // punctuation may not start a line
	}
	width := 0.0
	for i := range r.Words {
		if i > 0 && !r.Words[i].Is(text.Glued) {
			break
		}
		width += r.Words[i].Box.Width()
	}
	return width
}

// measureRows decides which rows of a column are full. The limit is the
// column's, unless the rows nearby evidently wrap at a narrower one.
func measureRows(rows []*row, col *column) {
	const nearby = 5
	// A narrower column may be a stack of short lines, such as an address.
	const minMeasureEms = 22
	// Nobody sets sentences in a column that is narrower still.
	const minWrappedEms = 6
	wraps := make([]bool, len(rows))
	for i := 0; i+1 < len(rows); i++ {
		a, b := rows[i], rows[i+1]
		em := a.face.size
		justified := math.Abs(a.end()-b.end()) < 0.1*em && a.mono < 1 && a.Box.Width() > 12*em && !a.endsSentence || i > 0 && wraps[i-1] && math.Abs(a.end()-rows[i-1].end()) < 0.1*em
		runsOn := !a.endsSentence && cue.StartsLower(b.text) && b.marker == nil && a.mono < 1 && b.mono < 1 && a.end() > b.end()-4*em && len(a.Words) > 2 &&
			math.Abs(a.start()-b.start()) < 4*em
		wraps[i] = a.Box.Width() > 8*em && b.Baseline-a.Baseline < maxPitchEms*em && (justified || runsOn)
	}
	isFacts := isRecord(rows)
	for i, r := range rows {
		if isFacts && isFact(rows[i:]) {
			continue
		}
		if col.width() < minWrappedEms*r.face.size && i+1 < len(rows) && unicode.IsUpper(cue.First(rows[i+1].text)) && !isUnfinished(r) && !r.face.bold {
			continue
		}
		limit := 0.0
		for j := max(i-nearby, 0); j < min(i+nearby, len(rows)); j++ {
			if wraps[j] && r.face.sizeNear(rows[j].face.size) && r.Box.OverlapX(rows[j].Box) > 0 {
				limit = max(limit, rows[j].end())
			}
		}
		if limit == 0 || r.end() > limit+2*r.face.size {
			limit = max(col.width(), min(minMeasureEms*r.face.size, 2*col.width()))
		}
		need := 4 * r.face.size
		if i+1 < len(rows) && rows[i+1].Baseline-r.Baseline < maxPitchEms*r.face.size {
			need = rows[i+1].firstWordWidth() + r.face.size/2
		}
		r.full = wraps[i] && r.end() > 0.7*limit || r.end()+need > limit ||
			r.end() > 0.8*limit && len(r.Words) > 5 && r.mono < 1 && !r.face.bold && isUnfinished(r)
	}
}

// isUnfinished reports whether a row ends in a comma or an ordinary word, where
// a tie to the next word may have broken it early.
func isUnfinished(r *row) bool {
	end := r.Words[len(r.Words)-1].Text
	return cue.Last(end) == ',' || cue.StartsLower(end) && cue.Letters(end) == utf8.RuneCountInString(end)
}
