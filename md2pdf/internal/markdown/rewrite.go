package markdown

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// edit replaces a part of the source. That is how we read includes, comments and templates, which their own tools also resolve before parsing.
type edit struct {
	start, stop int
	with        string
}

// origin says that the source from an offset on stands for a line of the file.
type origin struct{ offset, line int }

// rewrite applies edits, and keeps the lines that messages name. Of two that overlap, the first wins.
func (r *reading) rewrite(edits []edit) {
	if len(edits) == 0 {
		return
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var source []byte
	var origins []origin
	copied := 0
	for _, e := range append(edits, edit{start: len(r.source), stop: len(r.source)}) {
		if e.start < copied {
			continue
		}
		for line := range bytes.Lines(r.source[copied:e.start]) {
			origins = append(origins, origin{len(source), r.line(copied)})
			source, copied = append(source, line...), copied+len(line)
		}
		origins = append(origins, origin{len(source), r.line(e.start)})
		source, copied = append(source, e.with...), e.stop
	}
	r.source, r.origins, r.draft = source, origins, nil
}

// match is where a pattern's groups are in the source.
type match struct {
	source []byte
	at     []int
}

func (m match) start() int { return m.at[0] }

func (m match) stop() int { return m.at[1] }

func (m match) group(n int) string {
	if m.at[2*n] < 0 {
		return ""
	}
	return string(m.source[m.at[2*n]:m.at[2*n+1]])
}

func (m match) becomes(with string) edit { return edit{m.start(), m.stop(), with} }

// find returns a pattern's matches. The clue is text that every match holds: a source without it is not searched.
func (r *reading) find(clue string, pattern func() *regexp.Regexp) (matches []match) {
	if !bytes.Contains(r.source, []byte(clue)) {
		return nil
	}
	for _, at := range pattern().FindAllSubmatchIndex(r.source, -1) {
		matches = append(matches, match{r.source, at})
	}
	return matches
}

// escaped returns Markdown that prints a text as it is.
func escaped(plain string) string {
	var out strings.Builder
	for _, c := range plain {
		if strings.ContainsRune("\\`*_[]<>&~=$^{}|#", c) {
			out.WriteByte('\\')
		}
		out.WriteRune(c)
	}
	return out.String()
}
