package citation

import (
	"cmp"
	"html"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Chicago lists up to ten authors, or else the first seven. The IEEE lists up to six, or else the first.
const (
	mostChicagoNames, keptChicagoNames = 10, 7
	mostIEEENames, keptIEEENames       = 6, 1
)

func (l *List) authorDateReference(e *Entry) string {
	title := quoted(e.Title, ".")
	if e.Kind == Book {
		title = italic(e.Title)
	}
	names := l.chicagoCreators(e)
	if names == "" {
		names, title = title, ""
	}
	editors := ""
	if len(e.Authors) > 0 {
		editors = l.series(spell(e.Editors, Name.inFull))
	}
	sentences := []string{names, e.date, title}
	switch imprint := join(": ", e.Place, e.Publisher); e.Kind {
	case Article:
		sentences = append(sentences, join(": ", join(" ", italic(e.Container), e.Volume, around("(", e.Number, ")")), e.pages()))
	case Chapter:
		book := join(", ", around("In ", italic(e.Container), ""), around("edited by ", editors, ""), e.edition(), around("vol. ", e.Volume, ""), e.pages())
		sentences = append(sentences, book, imprint)
	default:
		sentences = append(sentences, around("Edited by ", editors, ""), e.edition(), around("Vol. ", e.Volume, ""),
			italic(e.Container), join(" ", e.Genre, e.Number), e.pages(), imprint)
	}
	sentences = append(sentences, e.Note, e.link())
	for i, sentence := range sentences {
		sentences[i] = ended(sentence, ".")
	}
	return join(" ", sentences...)
}

func (l *List) chicagoCreators(e *Entry) string {
	creators := e.creators()
	if len(creators) == 0 {
		return ""
	}
	names := spell(creators, Name.inFull)
	names[0] = join(", ", creators[0].surname(), creators[0].Given, creators[0].Suffix)
	switch {
	case len(names) > mostChicagoNames || e.MoreAuthors:
		return strings.Join(names[:min(len(names), keptChicagoNames)], ", ") + ", et al." + e.editorMark()
	case len(names) == 2 && creators[0].Given != "":
		names[0] += "," // it closes the given name
	}
	return l.series(names) + e.editorMark()
}

func (l *List) numericReference(e *Entry) string {
	names := spell(e.creators(), Name.withInitials)
	creators := l.series(names)
	if len(names) > mostIEEENames || e.MoreAuthors && len(names) > 0 {
		creators = strings.Join(names[:keptIEEENames], ", ") + " et al."
	}
	editors := ""
	if len(e.Authors) > 0 && len(e.Editors) > 0 {
		editors = l.series(spell(e.Editors, Name.withInitials)) + editorMark(len(e.Editors))
	}
	pages := around("p. ", e.pages(), "")
	if strings.ContainsAny(pages, "–,") {
		pages = "p" + pages
	}
	container, volume, imprint := italic(e.Container), around("vol. ", e.Volume, ""), join(": ", e.Place, e.Publisher)
	var details string
	switch e.Kind {
	case Article:
		details = join(", ", container, volume, around("no. ", e.Number, ""), pages, e.Year)
	case Chapter:
		details = join(", ", around("in ", container, ""), editors, e.edition(), volume, imprint, e.Year, pages)
	default:
		details = join(", ", container, editors, e.edition(), volume, join(" ", e.Genre, e.Number), imprint, e.Year, pages)
	}
	title := quoted(e.Title, ",")
	if e.Kind == Book {
		title = ended(italic(e.Title), ".")
	} else if details == "" {
		title = quoted(e.Title, ".")
	}
	return join(" ", ended(join(" ", around("", creators, e.editorMark()+","), title, details), "."), ended(e.Note, "."), ended(e.link(), "."))
}

func spell(names []Name, spelling func(Name) string) []string {
	var spelled []string
	for _, name := range names {
		spelled = append(spelled, spelling(name))
	}
	return spelled
}

func (n Name) inFull() string { return join(" ", n.Given, n.surname(), n.Suffix) }

var capitalised = lazy.Pattern(`(\p{Lu})[\p{Ll}\p{M}’]*\.?`)

// withInitials makes "J.-P. Roux" of Jean-Paul Roux. A script without capitals has no initials.
func (n Name) withInitials() string {
	n.Given = html.EscapeString(capitalised().ReplaceAllString(plain(n.Given), "$1."))
	return n.inFull()
}

// editorMark follows creators who are editors.
func (w Work) editorMark() string {
	if len(w.Authors) > 0 {
		return ""
	}
	return editorMark(len(w.Editors))
}

func editorMark(editors int) string {
	if editors > 1 {
		return ", eds."
	}
	return ", ed."
}

var pageRange = lazy.Pattern(`(\d) ?[-–]+ ?(\w?\d)`)

func (w Work) pages() string { return pageRange().ReplaceAllString(w.Pages, "$1–$2") }

func (w Work) edition() string {
	number, err := strconv.Atoi(w.Edition)
	switch {
	case err == nil && number%100/10 == 1:
		return w.Edition + "th ed."
	case err == nil:
		return w.Edition + cmp.Or(map[int]string{1: "st", 2: "nd", 3: "rd"}[number%10], "th") + " ed."
	case strings.Contains(strings.ToLower(w.Edition), " ed"):
		return w.Edition
	}
	return around("", w.Edition, " ed.")
}

var (
	doiPrefix  = lazy.Pattern(`(?i)^(https?://(dx\.)?doi\.org/|doi:\s*)`)
	webAddress = lazy.Pattern(`(?i)^(https?|ftp)://`)
)

// link prefers the DOI, which lasts. Only a web address becomes a link.
func (w Work) link() string {
	address := html.EscapeString(cmp.Or(around("https://doi.org/", doiPrefix().ReplaceAllString(w.DOI, ""), ""), w.URL))
	if !webAddress().MatchString(address) {
		return address
	}
	return `<a href="` + address + `">` + address + "</a>"
}
