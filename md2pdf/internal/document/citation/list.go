package citation

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// Terms are the words of a citation that depend on the language.
type Terms struct {
	// Language is a tag; it sets the alphabet's order.
	Language    string
	And, NoDate string
}

// List is the works that a document cites, in the order of its reference list.
type List struct {
	Entries []*Entry
	style   Style
	terms   Terms
}

// Entry is a work in its place in a list.
type Entry struct {
	Work
	number int
	// date is the year, with a letter if that alone would not tell the work from another.
	date string
}

// NewList takes works in the order in which they are first cited.
func NewList(works []Work, style Style, terms Terms) *List {
	l := &List{style: style, terms: terms}
	for i, work := range works {
		l.Entries = append(l.Entries, &Entry{Work: work, number: i + 1, date: cmp.Or(work.Year, terms.NoDate)})
	}
	if style == AuthorDate {
		l.sortByAuthor()
		l.letterNamesakes()
	}
	return l
}

func (l *List) sortByAuthor() {
	alphabet := collate.New(language.Make(l.terms.Language), collate.Loose)
	keys := map[*Entry]string{}
	for _, e := range l.Entries {
		var names []string
		for _, name := range e.creators() {
			names = append(names, name.surname()+"  "+name.Given)
		}
		keys[e] = strings.TrimPrefix(plain(cmp.Or(join("   ", names...), e.standIn())), "“")
	}
	slices.SortStableFunc(l.Entries, func(a, b *Entry) int {
		return cmp.Or(alphabet.CompareString(keys[a], keys[b]), cmp.Compare(a.Year, b.Year), alphabet.CompareString(plain(a.Title), plain(b.Title)))
	})
}

// letterNamesakes makes 2019a and 2019b of works that would be cited alike.
func (l *List) letterNamesakes() {
	const letters = 26
	alike := map[string][]*Entry{}
	for _, e := range l.Entries {
		label := l.shortNames(e) + " " + e.date
		alike[label] = append(alike[label], e)
	}
	for _, entries := range alike {
		if len(entries) == 1 {
			continue
		}
		for i, e := range entries {
			if _, err := strconv.Atoi(e.Year); err != nil {
				e.date += "-"
			}
			e.date += strings.Repeat(string(rune('a'+i%letters)), i/letters+1)
		}
	}
}

// Reference returns an entry's text in the list. A numeric one lacks its number.
func (l *List) Reference(e *Entry) string {
	if l.style == Numeric {
		return l.numericReference(e)
	}
	return l.authorDateReference(e)
}
