package doc

import "strings"

// Text is running text: a flat series of spans. A space between two spans may
// belong to either.
type Text []Span

// Span is text in one style. A newline in it is a line break to keep.
type Span struct {
	Text  string
	Style Style
	// Check makes the span a form's box; Text is then "[x]" or "[ ]".
	Check Check
	// URI is the address that the span links to.
	URI string
	// Target is the heading that the span links to.
	Target *Block
	// Note makes the span a reference to a footnote; Text is then its mark.
	Note *Note
	// PageStart, when not 0, is a page that begins here; Text is then empty.
	PageStart int
}

// Style is a set of inline styles.
type Style uint16

// The inline styles.
const (
	Bold Style = 1 << iota
	Italic
	Mono
	Struck
	Super
	Sub
	// Math text is a formula in LaTeX, and has no other style.
	Math
	Highlighted
)

// String returns the text without its styles and note marks.
func (t Text) String() string {
	var plain strings.Builder
	for _, span := range t {
		if span.Note == nil {
			plain.WriteString(span.Text)
		}
	}
	return plain.String()
}
