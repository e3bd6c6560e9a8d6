package citation

import (
	"cmp"
	"html"
	"slices"
	"strconv"
	"strings"
)

// Cite is one work in a citation, with the HTML that its author typed around it.
type Cite struct {
	// Entry is nil if no bibliography has the key; Typed is then printed.
	Entry *Entry
	Typed string
	// Address is where the citation links to, if anywhere.
	Address string
	// Prefix is such as "see", and Suffix such as ", p. 4".
	Prefix, Suffix string
	// OmitAuthor is for when the sentence has named the author.
	OmitAuthor bool
}

// More authors than this are cited as "First et al.".
var mostCitedNames = map[Style]int{AuthorDate: 3, Numeric: 2}

// Parenthetical returns a citation that stands beside its sentence: "(Okoro 2019; Berg 2020)" or "[1, 2]".
func (l *List) Parenthetical(cites []Cite) string {
	if l.style == Numeric {
		return "[" + numbers(cites) + "]"
	}
	var text strings.Builder
	for i, c := range cites {
		if i > 0 && l.continuesAuthor(cites[i-1], c) {
			c.OmitAuthor = true
			text.WriteString(", ")
		} else if i > 0 {
			text.WriteString("; ")
		}
		label := ""
		if c.Entry != nil && c.OmitAuthor {
			label = c.Entry.date
		} else if c.Entry != nil {
			label = l.shortNames(c.Entry) + " " + c.Entry.date
		}
		text.WriteString(c.around(label))
	}
	return "(" + text.String() + ")"
}

// Narrative returns a citation whose first author is part of the sentence: "Okoro (2019)" or "Okoro [1]".
// The first work must be known.
func (l *List) Narrative(cites []Cite) string {
	cites = slices.Clone(cites)
	cites[0].OmitAuthor = true
	return l.shortNames(cites[0].Entry) + " " + l.Parenthetical(cites)
}

func (l *List) continuesAuthor(before, c Cite) bool {
	return before.Entry != nil && c.Entry != nil && before.Suffix == "" && c.Prefix == "" && l.shortNames(before.Entry) == l.shortNames(c.Entry)
}

// around puts the prefix and the suffix around the linked label. An unknown key stays as typed.
func (c Cite) around(label string) string {
	if c.Entry == nil {
		label = c.Typed
	} else if c.Address != "" {
		label = `<a href="` + html.EscapeString(c.Address) + `">` + label + "</a>"
	}
	return join(" ", c.Prefix, label+c.Suffix)
}

// numbers sorts bare numbers and joins their runs, as in "1–3, 7". With words among them, all stay as typed.
func numbers(cites []Cite) string {
	const shortestRun = 3
	label := func(c Cite) string { return c.around(strconv.Itoa(cmp.Or(c.Entry, &Entry{}).number)) }
	var labels []string
	if slices.ContainsFunc(cites, func(c Cite) bool { return c.Entry == nil || c.Prefix+c.Suffix != "" }) {
		for _, c := range cites {
			labels = append(labels, label(c))
		}
		return strings.Join(labels, "; ")
	}
	cites = slices.Compact(slices.SortedFunc(slices.Values(cites), func(a, b Cite) int { return a.Entry.number - b.Entry.number }))
	for len(cites) > 0 {
		run := 1
		for run < len(cites) && cites[run].Entry.number == cites[0].Entry.number+run {
			run++
		}
		if run < shortestRun {
			labels, cites = append(labels, label(cites[0])), cites[1:]
		} else {
			labels, cites = append(labels, label(cites[0])+"–"+label(cites[run-1])), cites[run:]
		}
	}
	return strings.Join(labels, ", ")
}

func (l *List) shortNames(e *Entry) string {
	var surnames []string
	for _, name := range e.creators() {
		surnames = append(surnames, cmp.Or(name.surname(), name.Given))
	}
	switch {
	case len(surnames) == 0:
		return e.standIn()
	case len(surnames) > mostCitedNames[l.style] || e.MoreAuthors:
		return surnames[0] + " et al."
	}
	return l.series(surnames)
}

// series returns "A and B" or "A, B, and C". Only English has that last comma.
func (l *List) series(names []string) string {
	last := len(names) - 1
	if last < 1 {
		return join("", names...)
	}
	comma := ""
	if last > 1 && l.terms.And == "and" {
		comma = ","
	}
	return strings.Join(names[:last], ", ") + comma + " " + l.terms.And + " " + names[last]
}
