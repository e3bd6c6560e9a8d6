// Package citation reads bibliographies, and writes citations and reference
// lists in an author-date and a numeric style. It opens no file. All text that
// it takes from a bibliography, and all that it returns, is HTML.
package citation

import (
	"cmp"
	"errors"
	"html"
	"path/filepath"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Kind decides which of a work's titles is in italics, and what follows it.
type Kind int

// The kinds of work.
const (
	Other   Kind = iota // a web page, a thesis, a report
	Book                // stands alone
	Article             // is in a periodical
	Chapter             // is in a book or in proceedings
)

// Work is one entry of a bibliography. Key, DOI and URL are plain text.
type Work struct {
	Key              string
	Kind             Kind
	Authors, Editors []Name
	// MoreAuthors says that the bibliography cut the list short.
	MoreAuthors bool
	// Container is the title of the periodical, book or site that holds the work.
	Title, Container string
	// Genre is such as "PhD thesis".
	Genre, Edition, Volume, Number, Pages string
	Publisher, Place, Year, Note          string
	DOI, URL                              string
}

// Name is a person's, or with only Family an organisation's.
type Name struct {
	// Particle is such as "van der", and Suffix such as "Jr.".
	Given, Particle, Family, Suffix string
}

// Read returns the works of a bibliography, whose format the file's name gives.
// With an error come the works that could be read all the same.
func Read(fileName, text string) ([]Work, error) {
	switch strings.ToLower(filepath.Ext(fileName)) {
	case ".bib", ".bibtex", ".biblatex":
		return readBibTeX(text)
	case ".json":
		return readCSLJSON(text)
	case ".yaml", ".yml":
		return ReadCSLYAML(text)
	default:
		return nil, errors.New("its name ends in none of .bib, .json and .yaml; export it as BibTeX or CSL JSON")
	}
}

// creators are those whom a work is cited by.
func (w Work) creators() []Name {
	if len(w.Authors) > 0 {
		return w.Authors
	}
	return w.Editors
}

// standIn takes the place of the creators of a work that has none.
func (w Work) standIn() string {
	if w.Kind == Book && w.Title != "" {
		return italic(w.Title)
	}
	return cmp.Or(quoted(w.Title, ""), w.Container, w.Publisher, html.EscapeString(w.Key))
}

func (n Name) surname() string { return join(" ", n.Particle, n.Family) }

var tag = lazy.Pattern(`<[^<>]*>`)

func plain(markup string) string { return html.UnescapeString(tag().ReplaceAllString(markup, "")) }

// join leaves out the parts that are empty.
func join(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// around adds to text that is not empty.
func around(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

func italic(text string) string { return around("<i>", text, "</i>") }

// ended adds a full stop or a comma, unless the text brings its own mark.
func ended(text, mark string) string {
	bare := strings.TrimRight(plain(text), "”")
	if bare == "" || strings.ContainsAny(bare[len(bare)-1:], "?!"+mark) {
		return text
	}
	return text + mark
}

func quoted(title, mark string) string { return around("“", ended(title, mark), "”") }
