package citation

import (
	"path"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Style is a way to cite and to list works.
type Style int

const (
	// AuthorDate follows the Chicago Manual of Style: (Okoro 2019, p. 4).
	AuthorDate Style = iota
	// Numeric follows the IEEE: [1, p. 4].
	Numeric
)

func (s Style) String() string {
	if s == Numeric {
		return "numeric"
	}
	return "author-date"
}

var (
	ownStyles = map[string]Style{"author-date": AuthorDate, "chicago-author-date": AuthorDate, "numeric": Numeric, "ieee": Numeric}
	// Well-known styles that number their works, for when the file is not at hand.
	numericName = lazy.Pattern(`ieee|vancouver|numeric|brackets|superscript|^(nature|science|plos|ama|acm|acs|nlm|bmj)\b|lancet|` +
		`american-(medical|chemical|physics)|computing-machinery|lecture-notes`)
)

// StyleFor returns the style for the name or address of a CSL file, and whether
// it is that very style and not just the nearest. The file's text may be empty.
func StyleFor(name, text string) (style Style, exact bool) {
	name = strings.TrimSuffix(strings.ToLower(path.Base(name)), ".csl")
	if style, exact = ownStyles[name]; exact {
		return style, true
	}
	if strings.Contains(text, `citation-format="numeric"`) || !strings.Contains(text, "citation-format=") && numericName().MatchString(name) {
		return Numeric, false
	}
	return AuthorDate, false
}
