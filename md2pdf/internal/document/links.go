package document

import (
	"errors"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// CodeDeadLink is the code of a warning about a link that leads nowhere.
const CodeDeadLink = conversion.CodeDeadLink

// Extensions are the endings of Markdown files' names.
var Extensions = []string{".md", ".markdown", ".mdown", ".mkd"}

// Fragment returns the address of an id in the same document.
func Fragment(id string) string { return "#" + url.PathEscape(id) }

// A one-letter scheme is a Windows drive.
var scheme = lazy.Pattern(`^[a-zA-Z][a-zA-Z0-9+.-]+:`)

// Browsers ignore these characters, even inside a scheme.
var ignoredInAddress = strings.NewReplacer("\t", "", "\n", "", "\r", "")

// linker leaves three kinds of link: to an id, to an absolute address, and to
// a file by its path from the document's folder.
type linker struct {
	parts     []*part
	extension string
	// byFile has the first part that each file became, under its resolved path.
	byFile map[string]*part
	// outside has the ids of the Markdown files that are not among the parts.
	outside map[string]map[string]string
}

func newLinker(parts []*part, extension string) linker {
	l := linker{parts: parts, extension: extension, byFile: map[string]*part{}, outside: map[string]map[string]string{}}
	for _, p := range slices.Backward(parts) {
		if p.Path != "" {
			l.byFile[resource.Resolve(p.Path)] = p
		}
	}
	return l
}

func (l linker) resolve(p *part) {
	for _, link := range dom.Find(p.article, atom.A) {
		if !dom.Has(link, "href") {
			continue
		}
		href := ignoredInAddress.Replace(strings.TrimFunc(dom.Get(link, "href"), func(r rune) bool { return r <= ' ' }))
		dom.Unset(link, "href")
		if address, err := l.address(p, href); err != nil {
			p.report(link, diag.Warnf(CodeDeadLink, "the link to %q is printed as plain text: %v", resource.Readable(href), err))
		} else if address != "" {
			dom.Set(link, "href", address)
		}
	}
}

func (l linker) address(p *part, href string) (string, error) {
	name, fragment, _ := strings.Cut(href, "#")
	switch kind := strings.ToLower(scheme().FindString(href)); {
	case kind == "javascript:", kind == "vbscript:", kind == "data:", kind == "blob:":
		return "", errors.New("a document cannot run scripts")
	case kind != "" && kind != "file:":
		return href, nil
	case strings.HasPrefix(href, "//"):
		return "https:" + href, nil
	case name == "":
		return p.anchor(fragment)
	}
	file := p.Loader.Locate(name)
	if isSource := p.Loader.IsFile(file) && !strings.HasSuffix(file, ".html"); !isSource {
		// A folder or a built page wins over its source, unless that is in the book.
		_, absent := p.Loader.Stat(file)
		if page := p.pageSource(name); page != "" && (l.partAt(page) != nil || absent != nil) {
			file = page
		}
	}
	if target := l.partAt(file); target != nil {
		return target.anchor(fragment)
	}
	// A file outside the root cannot be checked. A relative link to it stays; an absolute one would tell a private path.
	_, err := p.Loader.Stat(file)
	if leadsOutside := diag.CodeOf(err) == conversion.CodeOutsideRoot && strings.HasPrefix(name, ".."); err != nil && !leadsOutside {
		return "", errors.New("there is no such file under the root")
	}
	if ending := filepath.Ext(file); slices.Contains(Extensions, strings.ToLower(ending)) {
		if ids := l.idsOf(p, file); ids != nil && fragment != "" {
			anchor, err := (&part{ids: ids}).anchor(fragment)
			if err != nil {
				return "", err
			}
			fragment = strings.TrimPrefix(anchor, "#")
		}
		file = strings.TrimSuffix(file, ending) + l.extension
	}
	relative, err := filepath.Rel(l.parts[0].Loader.Folder, file)
	if err != nil {
		return "", errors.New("it is on another drive")
	}
	return (&url.URL{Path: filepath.ToSlash(relative), Fragment: resource.Readable(fragment)}).String(), nil
}

func (l linker) partAt(file string) *part { return l.byFile[resource.Resolve(file)] }

// anchor returns the address of a place in a part.
func (p *part) anchor(fragment string) (string, error) {
	typed := resource.Readable(fragment)
	for _, candidate := range []string{typed, strings.ToLower(typed), strings.TrimPrefix(typed, "user-content-")} {
		if id := p.ids[candidate]; id != "" {
			return Fragment(id), nil
		}
	}
	if typed == "" || strings.EqualFold(typed, "top") {
		return "#top", nil
	}
	return "", errors.New("no heading has that id")
}

// idsOf returns the ids of another Markdown file, or nil if it cannot be read.
func (l linker) idsOf(from *part, file string) map[string]string {
	if ids, known := l.outside[file]; known {
		return ids
	}
	other := &part{Source: Source{Path: file, Syntax: from.Syntax, Loader: from.Loader}, doc: &Document{Locale: from.doc.Locale}}
	other.Loader.Folder = filepath.Dir(file)
	text, err := from.Loader.ReadText(file)
	if _, other.Markdown, _ = from.Syntax.Split(text); err == nil && other.parse() == nil {
		other.assignIDs(uniqueIDs{})
	}
	l.outside[file] = other.ids
	return other.ids
}
