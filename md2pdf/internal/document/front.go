package document

import (
	"context"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// field is a value of front matter that is typeset like the text: a title, a subtitle or an abstract.
type field struct {
	// part holds it in its article.
	*part
	// plain is for metadata and running heads: the value as typed, less any markup.
	plain string
}

var (
	codeSpan = lazy.Pattern("`[^`]*`")
	// Markdown would take the underscores of a name such as __init__ for bold.
	underscored = lazy.Pattern(`__[a-z_]+__`)
	tagName     = lazy.Pattern(`</?([a-zA-Z][a-zA-Z0-9]*)[\s/>]`)
)

// In a title any other tag is more likely its subject, as in "The <table> element".
const tagsOfTitles = "b br em i small span strong sub sup"

// lineField typesets a key's value as one line. What cannot be read as one stays as typed.
func (p *part) lineField(ctx context.Context, key string) field {
	typed := strings.Join(strings.Fields(p.Fields.Get(key)), " ")
	// After this opening, "1. Scope" starts no list.
	const opening = "<span></span>"
	if typed != "" && !namesATag(typed) && !underscored().MatchString(codeSpan().ReplaceAllString(typed, "")) {
		if f, ok := p.parseField(ctx, key, opening+typed); ok && f.isOneParagraph() {
			paragraph := dom.Content(f.article)[0]
			dom.Remove(paragraph.FirstChild)
			f.article = dom.New(atom.Article, "", dom.Children(paragraph)...)
			hadEscapes := strings.Count(dom.Text(f.article), `\`) < strings.Count(typed, `\`)
			if f.plain = typed; hadEscapes || len(dom.Find(f.article)) > 0 {
				f.plain = headingText(f.article)
			}
			return f
		}
	}
	return p.typedField(typed)
}

// blockField typesets a key's value, which may have several paragraphs. A single one is unwrapped.
func (p *part) blockField(ctx context.Context, key string) field {
	typed := p.Fields.Get(key)
	if typed == "" {
		return p.typedField("")
	}
	f, ok := p.parseField(ctx, key, typed)
	if !ok {
		return p.typedField(strings.Join(strings.Fields(typed), " "))
	}
	if f.isOneParagraph() {
		f.article = dom.New(atom.Article, "", dom.Children(dom.Content(f.article)[0])...)
	}
	return f
}

func namesATag(text string) bool {
	tags := tagName().FindAllStringSubmatch(codeSpan().ReplaceAllString(text, ""), -1)
	return slices.ContainsFunc(tags, func(tag []string) bool {
		name := strings.ToLower(tag[1])
		return !dom.Among(tagsOfTitles, name) || name != "br" && !strings.Contains(strings.ToLower(text), "</"+name)
	})
}

func (p *part) typedField(text string) field {
	return field{&part{Source: p.Source, doc: p.doc, article: dom.New(atom.Article, "", dom.NewText(text))}, text}
}

// parseField is not ok if the reader had to leave something out.
func (p *part) parseField(ctx context.Context, key, markdown string) (_ field, ok bool) {
	trial := &Document{Locale: p.doc.Locale}
	source := Source{Path: p.Path, Label: p.place(nil) + "the " + key, Markdown: markdown, Syntax: p.Syntax, Loader: p.Loader}
	f := field{part: &part{Source: source, doc: trial}}
	if f.parse() != nil || len(trial.Messages) > 0 {
		return field{}, false
	}
	f.doc = p.doc
	f.embedFiles(ctx)
	f.shapeBlocks()
	tidyText(f.article)
	return f, true
}

func (f field) isOneParagraph() bool {
	blocks := dom.Content(f.article)
	return len(blocks) == 1 && blocks[0].DataAtom == atom.P
}

// element moves the field into an element, or returns nil for an empty one.
func (f field) element(tag atom.Atom, class string) *html.Node {
	if len(dom.Content(f.article)) == 0 {
		return nil
	}
	content := dom.Children(f.article)
	if tag == atom.P && slices.ContainsFunc(content, dom.IsBlock) {
		tag = atom.Div
	}
	return dom.New(tag, class, content...)
}

// settle gives the field's elements their ids, and points its links at the places of its file.
func (f field) settle(links linker, ids uniqueIDs) field {
	if len(dom.Find(f.article)) == 0 {
		return f
	}
	f.assignIDs(ids)
	for name, id := range links.parts[0].ids {
		if f.ids[name] == "" {
			f.ids[name] = id
		}
	}
	links.resolve(f.part)
	return f
}

// coverImage returns the picture that the front matter names for the cover, or nil.
func (p *part) coverImage(ctx context.Context) *html.Node {
	name := p.Fields.Get("cover-image")
	if name == "" {
		return nil
	}
	address, err := p.Loader.Embed(ctx, name)
	if err != nil {
		p.doc.Messages = append(p.doc.Messages, resource.Warning("the cover", name, err))
		return nil
	}
	image := dom.Set(dom.Set(dom.New(atom.Img, ""), "src", address), "data-name", resource.Readable(name))
	return dom.New(atom.Div, "cover-image", dom.Set(image, "alt", p.doc.Meta.Title))
}
