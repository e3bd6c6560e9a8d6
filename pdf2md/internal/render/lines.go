package render

import (
	"bytes"
	"strconv"
)

// container is a quote, list item or footnote, which prefixes its lines.
type container struct {
	marker string // starts the first line
	indent string // starts the others
	// siblingIndent is the indent of the item before this one in its list.
	siblingIndent string
}

// lines writes lines inside nested containers. Blank lines, markers and page
// comments wait for the next line, so that nothing empty leaves a trace.
type lines struct {
	out        []byte
	containers []container
	started    int   // how many containers have had their marker written
	gap        bool  // a blank line is due
	pages      []int // page comments that are due
}

func (l *lines) push(c container) {
	l.containers = append(l.containers, c)
}

func (l *lines) pop() {
	l.containers = l.containers[:len(l.containers)-1]
	l.started = min(l.started, len(l.containers))
}

// line writes one whole line.
func (l *lines) line(text string) {
	l.startLine()
	if text == "" {
		l.out = bytes.TrimRight(l.out, " ")
	}
	l.out = append(append(l.out, text...), '\n')
}

// writeLines writes text that may hold newlines, and ends its last line.
func (l *lines) writeLines(text []byte) {
	for line := range bytes.Lines(text) {
		l.startLine()
		l.out = append(l.out, line...)
	}
	l.out = append(l.out, '\n')
}

// startLine writes what is due, and then the prefix of a new line.
func (l *lines) startLine() {
	if len(l.pages) > 0 {
		l.writePages()
	}
	l.writeGap()
	l.gap = false
	l.writeIndent()
	for _, c := range l.containers[l.started:] {
		l.out = append(l.out, c.marker...)
	}
	l.started = len(l.containers)
}

// writePages puts each due comment on a line of its own. Between two list
// items it ends the first, because anywhere else it would end the list.
func (l *lines) writePages() {
	indent := ""
	if l.started < len(l.containers) {
		indent = l.containers[l.started].siblingIndent
	}
	for _, page := range l.pages {
		if indent == "" {
			l.writeGap()
		}
		l.writeIndent()
		l.out = append(l.out, indent...)
		l.out = append(appendPageComment(l.out, page), '\n')
	}
	l.pages = l.pages[:0]
}

// finishPages writes the comments of pages on which nothing follows.
func (l *lines) finishPages() {
	l.gap = true
	l.writePages()
}

func (l *lines) writeGap() {
	if l.gap && len(l.out) > 0 {
		l.writeIndent()
		l.out = append(bytes.TrimRight(l.out, " "), '\n')
	}
}

func (l *lines) writeIndent() {
	for _, c := range l.containers[:l.started] {
		l.out = append(l.out, c.indent...)
	}
}

func appendPageComment(out []byte, page int) []byte {
	out = append(out, "<!-- page "...)
	out = strconv.AppendInt(out, int64(page), 10)
	return append(out, " -->"...)
}
