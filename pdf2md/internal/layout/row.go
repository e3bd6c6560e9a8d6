package layout

import (
	"cmp"
	"slices"
	"unicode"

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
