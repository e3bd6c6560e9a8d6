package markdown

import (
	"bytes"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// No rule needs more of a line than this, and a huge line must not be copied for each sign in it.
const maxContext = 256

// lineBefore returns an offset's line up to it, and lineAfter the rest, without the line's end.
func (r *reading) lineBefore(offset int) string {
	before := r.source[max(0, offset-maxContext):offset]
	return string(before[bytes.LastIndexByte(before, '\n')+1:])
}

func (r *reading) lineAfter(offset int) string {
	rest, _, _ := bytes.Cut(r.source[offset:min(len(r.source), offset+maxContext)], []byte("\n"))
	return string(rest)
}

var blockMarks = lazy.Pattern(`^(?:[ \t>]|[-+*] |\d{1,9}[.)] )*`)

// margin returns what a new line must start with, to stay in the quotations and items around an offset.
func (r *reading) margin(offset int) string {
	return strings.Map(func(c rune) rune {
		if c == '>' || c == '\t' {
			return c
		}
		return ' '
	}, blockMarks().FindString(r.lineBefore(offset)))
}

// startsLine reports whether only the marks of quotations and items precede an offset.
func (r *reading) startsLine(offset int) bool {
	return len(r.margin(offset)) == len(r.lineBefore(offset))
}

func (r *reading) endsLine(offset int) bool { return strings.TrimSpace(r.lineAfter(offset)) == "" }

// indented fits lines of text into the blocks around an offset.
func (r *reading) indented(offset int, lines string) string {
	return strings.ReplaceAll(lines, "\n", "\n"+r.margin(offset))
}

// dedent returns the edits that move the lines between two tags back to a margin, by as much as the first one is indented.
func (r *reading) dedent(start, stop, margin int) (edits []edit) {
	lines := strings.Split(string(r.source[start:stop]), "\n")
	step, offset := -1, start+len(lines[0])+1
	for i, line := range lines[1:] {
		spare := max(0, len(line)-len(strings.TrimLeft(line, " \t"))-margin)
		if step < 0 && strings.TrimSpace(line) != "" {
			step = spare
		}
		if holdsTag := i == len(lines)-2; !holdsTag {
			spare = min(spare, step)
		}
		if spare > 0 {
			edits = append(edits, edit{start: offset, stop: offset + spare})
		}
		offset += len(line) + 1
	}
	return edits
}
