package render

import (
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// place is where a text stands, which decides what could be misread in it.
type place uint8

const (
	inParagraph place = iota
	inHeading
	inCell
)

// draft is a text's Markdown before its literal parts are escaped.
type draft struct {
	text     []byte
	literals []literal
	place    place
	hasCode  bool
	hasMath  bool
	// lastStarOpener and lastTildeOpener are the offsets of the last of our own
	// opening delimiters that could also close a literal one.
	lastStarOpener, lastTildeOpener int
	// openBrackets is how many "[" are open after the literals counted so far.
	openBrackets, counted int
	open                  doc.Style // the links and delimiters around the text's end
}

// literal is a part of a draft that must read as it stands.
type literal struct {
	start, end int
	inside     doc.Style
}

// inline returns the Markdown of runs, which is valid until the next call.
func (w *writer) inline(runs []run, where place) []byte {
	w.tokens = nest(w.tokens[:0], runs, 0)
	chooseDelimiters(w.tokens)
	d := &w.draft
	*d = draft{text: d.text[:0], literals: d.literals[:0], place: where}
	for i := range w.tokens {
		switch t := &w.tokens[i]; t.kind {
		case textToken:
			d.addLiteral(t.text)
		case codeToken:
			d.addCode(t.text)
		case mathToken:
			d.addMath(w.tokens, i)
		case addressToken:
			d.addAddress(t.text, standsAlone(w.tokens, i))
		case breakToken:
			d.addBreak()
		case noteToken:
			d.add("[^" + w.notes.label(t.note) + "]")
		case pageToken:
			d.text = appendPageComment(d.text, t.page)
		case openToken, closeToken:
			d.addStyle(w.tokens, i)
		}
	}
	w.escaped = appendEscaped(w.escaped[:0], d)
	if len(w.containers) > 0 && startsTaskBox(w.escaped) {
		// This is a link named "x". A letter has no escape but its number.
		return fmt.Appendf(nil, "[&#%d;%s", w.escaped[1], w.escaped[2:])
	}
	return w.escaped
}

func (d *draft) add(markup string) {
	d.text = append(d.text, markup...)
}

func (d *draft) addLiteral(text string) {
	start := len(d.text)
	d.add(text)
	if last := len(d.literals) - 1; last >= 0 && d.literals[last].end == start {
		d.literals[last].end = len(d.text)
	} else {
		d.literals = append(d.literals, literal{start, len(d.text), d.open})
	}
}

func (d *draft) addCode(code string) {
	// A link that starts a paragraph would become a link definition at "]:", and
	// a backtick after a word may be read as a part of a mail address.
	if d.open&linked != 0 && strings.Contains(code, "]:") || strings.Contains(code, "@") && d.inEmailName(len(d.text)) {
		d.add("<code>")
		d.addLiteral(code)
		d.add("</code>")
		return
	}
	fence, padding := strings.Repeat("`", longestRun(code, '`')+1), ""
	if code[0] == '`' || code[len(code)-1] == '`' {
		padding = " "
	}
	if d.place == inCell {
		code = strings.ReplaceAll(code, "|", `\|`)
	}
	for _, part := range [...]string{fence, padding, code, padding, fence} {
		d.add(part)
	}
	d.hasCode = true
}

func (d *draft) addAddress(address string, alone bool) {
	switch {
	case holdsRewritten(address):
		d.addSpelledLink(address)
	case alone && isBareAddress(address) && !d.inBrackets():
		d.add(address)
	case !strings.HasPrefix(address, "www."):
		d.add("<" + address + ">")
	default:
		d.addSpelledLink(address)
	}
}

func (d *draft) addSpelledLink(address string) {
	d.openLink()
	d.addLiteral(address)
	d.closeLink(safeLink(address))
}

// inBrackets reports whether a literal "[" may still be open. Readers look for
// no bare address there.
func (d *draft) inBrackets() bool {
	for ; d.counted < len(d.literals); d.counted++ {
		l := d.literals[d.counted]
		for i := l.start; i < l.end && l.inside&linked == 0; i++ {
			switch {
			case d.text[i] == '[':
				d.openBrackets++
			case d.text[i] == ']' && d.openBrackets > 0 && d.at(i+1) != '(':
				d.openBrackets--
			}
		}
	}
	return d.openBrackets > 0
}

// at returns the byte at an offset. Outside the text it is a newline.
func (d *draft) at(i int) byte {
	if i < 0 || i >= len(d.text) {
		return '\n'
	}
	return d.text[i]
}

func (d *draft) addBreak() {
	switch {
	case d.place == inCell:
		d.add("<br>")
	case d.text[len(d.text)-1] == '\\':
		// goldmark misses a backslash break after an escaped backslash.
		d.add("  \n")
	default:
		d.add("\\\n")
	}
}

func (d *draft) addStyle(tokens []token, i int) {
	t := &tokens[i]
	switch {
	case t.style == linked && t.kind == openToken:
		d.openLink()
	case t.style == linked:
		d.closeLink(t.text)
	case t.delimiter() == 0:
		d.text = appendTag(d.text, t)
	default:
		if t.kind == openToken && delimiterRunAt(tokens, i).mayClose() {
			if t.style == doc.Struck {
				d.lastTildeOpener = len(d.text)
			} else {
				d.lastStarOpener = len(d.text)
			}
		}
		d.add(t.markup())
		d.open ^= t.style
	}
}

func (d *draft) openLink() {
	d.add("[")
	d.open |= linked
}

func (d *draft) closeLink(link string) {
	d.add("](")
	d.text = appendDestination(d.text, link)
	d.add(")")
	d.open &^= linked
}
