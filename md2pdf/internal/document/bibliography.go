package document

import (
	"cmp"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/citation"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// bibliography is the works that a document's front matter offers.
type bibliography struct {
	// named says that there should be some, and unread that a file could not be had.
	named, unread bool
	keys          []string
	works         map[string]citation.Work
}

// readBibliography joins those of all parts. Of two works with one key, the first counts.
func readBibliography(parts []*part) bibliography {
	b := bibliography{works: map[string]citation.Work{}}
	seen := map[string]bool{}
	for _, p := range parts {
		// Other tools keep a list of links under this key.
		if typed := p.Fields.Get("references"); !seen[typed] && (strings.Contains(typed, "id:") || strings.Contains(typed, `"id":`)) {
			seen[typed] = true
			works, err := citation.ReadCSLYAML(typed)
			if b.add(works); err != nil {
				p.report(nil, diag.Warnf(conversion.CodeBadBibliography, `"references" in the front matter: %v`, err))
			}
		}
		for _, name := range p.Fields["bibliography"] {
			if file := p.Loader.Locate(name); !seen[file] {
				seen[file] = true
				b.read(p, name, file)
			}
		}
	}
	return b
}

func (b *bibliography) read(p *part, name, file string) {
	text, err := p.Loader.ReadText(file)
	if err != nil {
		b.named, b.unread = true, true
		p.report(nil, resource.Warning("the bibliography", name, err))
		return
	}
	works, err := citation.Read(file, text)
	if b.add(works); err != nil {
		b.unread = b.unread || len(works) == 0
		p.report(nil, diag.Warnf(conversion.CodeBadBibliography, "the bibliography %q: %v", name, err))
	}
}

func (b *bibliography) add(works []citation.Work) {
	b.named = true
	for _, work := range works {
		if _, known := b.works[work.Key]; !known {
			b.keys, b.works[work.Key] = append(b.keys, work.Key), work
		}
	}
}

// citationStyle returns the style that the front matter asks for, or the nearer of our two.
func (p *part) citationStyle() citation.Style {
	name := p.Fields.Get("csl", "citation-style")
	style, exact := citation.StyleFor(cmp.Or(name, "author-date"), "")
	if !exact {
		text, _ := p.Loader.ReadText(p.Loader.Locate(name)) // without the file, its name decides
		style, _ = citation.StyleFor(name, text)
		p.report(nil, diag.Warnf(conversion.CodeUnknownCitationStyle,
			"the citation style %q is not built in, so the %s style stands in; set csl to author-date or numeric", name, style))
	}
	return style
}
