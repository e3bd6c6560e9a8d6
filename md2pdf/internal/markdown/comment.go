package markdown

import (
	"bytes"
	"slices"
	"strings"

	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	percentSigns = lazy.Pattern(`%%+`)
	// The ends of "50%%" and of printf's "%d%%".
	percentValue = lazy.Pattern(`(\d|%[\d.]*[a-z])$`)
)

// dropComments removes Obsidian's %%private remarks%%, which may hold whole blocks.
func dropComments(r *reading) {
	signs := slices.DeleteFunc(r.find("%%", percentSigns), func(m match) bool { return m.group(0) != "%%" || !r.isLive(m.start()) })
	var edits []edit
	for ; len(signs) > 0; signs = signs[1:] {
		opening := signs[0]
		switch {
		case !r.opensComment(opening):
		case len(signs) > 1 && r.closesComment(opening, signs[1]):
			edits = append(edits, r.deletion(opening.start(), signs[1].stop()))
			signs = signs[1:]
		case r.startsLine(opening.start()) && r.endsLine(opening.stop()):
			r.warn(opening.start(), conversion.CodeUnsupportedSyntax, "a comment is never closed, so it is printed; end it with %%%%")
		}
	}
	r.rewrite(edits)
}

func (r *reading) opensComment(signs match) bool {
	after := r.lineAfter(signs.stop())
	return !percentValue().Match(r.source[max(0, signs.start()-len("%10.2f")):signs.start()]) || after != "" && isLetter(after[0])
}

// closesComment tells a comment's end from the start of a second word, as in "%%time or %%bash".
func (r *reading) closesComment(opening, closing match) bool {
	after := r.lineAfter(closing.stop())
	startsWord := after != "" && util.IsAlphaNumeric(after[0]) && util.IsSpace(r.source[closing.start()-1])
	isBlock := r.startsLine(opening.start()) || r.endsLine(opening.stop()) || r.endsLine(closing.stop())
	return !startsWord && (isBlock || !bytes.Contains(r.source[opening.stop():closing.start()], []byte("\n\n")))
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

// deletion removes a part of the source with its line, if it has that to itself, so that no paragraph or table is split.
func (r *reading) deletion(start, stop int) edit {
	before, after := r.lineBefore(start), r.lineAfter(stop)
	switch {
	case strings.Trim(before, " \t>") == "" && r.endsLine(stop):
		return edit{start: start - len(before), stop: min(stop+len(after)+1, len(r.source))}
	case r.startsLine(start) || strings.HasSuffix(before, " ") && !r.endsLine(stop):
		stop += len(after) - len(strings.TrimLeft(after, " "))
	}
	return edit{start: start, stop: stop}
}
