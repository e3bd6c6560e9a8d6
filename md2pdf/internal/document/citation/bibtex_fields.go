package citation

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	bibKinds = map[string]Kind{
		"article": Article, "book": Book, "mvbook": Book, "collection": Book, "proceedings": Book, "manual": Book, "software": Book,
		"inbook": Chapter, "incollection": Chapter, "inproceedings": Chapter, "conference": Chapter, "inreference": Chapter,
	}
	// The keys are kinds of entry, or BibLaTeX's values for the field "type".
	bibGenres = map[string]string{
		"phdthesis": "PhD thesis", "mastersthesis": "Master’s thesis", "mathesis": "Master’s thesis", "techreport": "Technical report",
	}
	leadingYear = lazy.Pattern(`^\d{4}\b`)
	unescapeURL = strings.NewReplacer(`\url`, "", `\`, "", "{", "", "}", "")
)

// inherit takes what the entry lacks from the book that it is part of.
func (e bibEntry) inherit(parent bibEntry) {
	for name, value := range parent.fields {
		if name == "title" && parent.fields["booktitle"] == "" {
			name = "booktitle"
		}
		if e.fields[name] == "" && name != "subtitle" {
			e.fields[name] = value
		}
	}
}

// text returns the first of the fields that has a value.
func (e bibEntry) text(names ...string) string {
	for _, name := range names {
		if text := fromLaTeX(e.fields[name]); text != "" {
			return text
		}
	}
	return ""
}

func (e bibEntry) work() Work {
	w := Work{
		Key: e.key, Kind: bibKinds[e.kind],
		Title:     join(": ", e.text("title"), e.text("subtitle")),
		Container: e.text("journal", "journaltitle", "booktitle"),
		Genre:     cmp.Or(bibGenres[e.fields["type"]], e.text("type"), bibGenres[e.kind]),
		Edition:   e.text("edition"), Volume: e.text("volume"), Number: e.text("number", "issue"), Pages: e.text("pages"),
		Publisher: e.text("publisher", "school", "institution", "organization", "howpublished"),
		Place:     e.text("address", "location"),
		Year:      cmp.Or(e.text("year"), leadingYear().FindString(e.text("date")), e.text("date")),
		Note:      e.text("note"),
		DOI:       strings.TrimSpace(unescapeURL.Replace(e.fields["doi"])),
		URL:       strings.TrimSpace(unescapeURL.Replace(e.fields["url"])),
	}
	if w.Container == "" && w.Kind == Chapter { // BibTeX's @inbook has only the book's title
		w.Kind = Book
	}
	if w.Kind == Other && e.text("journal") != "" && w.Volume != "" { // an article that is filed as @misc
		w.Kind = Article
	}
	if w.URL == "" && strings.HasPrefix(plain(w.Publisher), "http") {
		w.URL, w.Publisher = plain(w.Publisher), ""
	}
	if w.URL == "" && strings.EqualFold(e.text("eprinttype", "archiveprefix"), "arxiv") {
		w.URL = around("https://arxiv.org/abs/", plain(e.text("eprint")), "")
	}
	w.Authors, w.MoreAuthors = bibNames(e.fields["author"])
	w.Editors, _ = bibNames(e.fields["editor"])
	return w
}

// bibNames reads a list that "and" joins, and that may end in "others".
func bibNames(list string) (names []Name, more bool) {
	var words []string
	for _, word := range append(splitOutsideBraces(list, " \t\r\n"), "and") {
		switch {
		case !strings.EqualFold(word, "and"):
			words = append(words, word)
		case slices.Equal(words, []string{"others"}):
			return names, true
		case len(words) > 0:
			names, words = append(names, bibName(strings.Join(words, " "))), nil
		}
	}
	return names, false
}

// bibName reads "Given von Family", "von Family, Given" and "von Family, Jr, Given".
func bibName(text string) Name {
	parts := splitOutsideBraces(text, ",")
	if len(parts) == 0 {
		return Name{}
	}
	phrase := func(words []string) string { return fromLaTeX(strings.Join(words, " ")) }
	words := splitOutsideBraces(parts[0], " ~")
	var name Name
	if last := len(parts) - 1; last > 0 {
		name.Given, name.Suffix = fromLaTeX(parts[last]), phrase(parts[1:last])
	} else {
		given := 0
		for given < len(words)-1 && !isParticle(words[given]) {
			given++
		}
		name.Given, words = phrase(words[:given]), words[given:]
	}
	particles := 0
	for particles < len(words)-1 && isParticle(words[particles]) {
		particles++
	}
	name.Particle, name.Family = phrase(words[:particles]), phrase(words[particles:])
	return name
}

func isParticle(word string) bool {
	first, _ := utf8.DecodeRuneInString(plain(fromLaTeX(word)))
	return unicode.IsLower(first)
}

// splitOutsideBraces returns no empty pieces. A sign after a backslash is an accent.
func splitOutsideBraces(text, separators string) []string {
	var pieces []string
	start, depth := 0, 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case c == '{':
			depth++
		case c == '}':
			depth--
		case depth == 0 && strings.IndexByte(separators, c) >= 0:
			pieces, start = append(pieces, text[start:i]), i+1
		}
	}
	return slices.DeleteFunc(append(pieces, text[start:]), func(piece string) bool { return piece == "" })
}
