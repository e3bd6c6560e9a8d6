// Package markdown parses Markdown into unchecked HTML: GitHub's Markdown, and
// the constructs of other dialects, each in a file of its own. Links, images,
// listings and formulas carry their source line in data-line, and headings the
// id that GitHub would give them in data-slug.
package markdown

import (
	"bytes"
	"cmp"

	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
)

// Syntax is the user's choice of how Markdown is read.
type Syntax struct {
	// OnlyGFM leaves the constructs of other dialects as text.
	OnlyGFM bool
	// HardBreaks keeps the line ends within a paragraph.
	HardBreaks bool
}

// Split separates a file's front matter from its Markdown.
func (s Syntax) Split(text string) (source.Fields, string, []diag.Message) {
	if s.OnlyGFM {
		return source.Split(text)
	}
	return source.SplitEither(text)
}

// Options are what a text needs besides itself.
type Options struct {
	Syntax
	// Quotes are the opening and closing double marks, then the single ones.
	Quotes [4]string
	// Labels are the language's words for "note", "warning" and the like.
	Labels map[string]string
	// Fields are the file's front matter.
	Fields source.Fields
	// Path is the file's absolute path, or empty for text that is in no file.
	Path string
	// Files reads what the text names, under the root.
	Files resource.Loader
}

// construct adds one piece of syntax to the reader of one text.
type construct func(*reading)

// dialects lists what is read besides GitHub's Markdown. Between parsers
// the priorities that they give decide, and not the order here.
func dialects() []construct {
	return []construct{
		// These rewrite the source, so they go first, and in this order.
		dropComments, expandIncludes, dropTemplates, markdownInHTML, keepPlaceholders, equationLabels,

		// Chat assistants and Jupyter.
		texMath, cjkEmphasis, barsInSpans, ordinaryText, unprintable,

		// Obsidian and Typora.
		callouts, contentsMarks, wikilinks, blockIDs, marks,

		// Documentation sites and mdBook.
		admonitions, containers, inlineAttributes, blockAttributes, listingTitles, hiddenRustLines,

		// Pandoc and Quarto.
		gridTables, simpleTables, tableCaptions, letteredLists, inlineNotes, superscripts, newPages, rawBlocks, labelledFigures, mentions,
	}
}

// ToHTML converts Markdown that has no front matter.
func ToHTML(markdown string, options Options) (string, []diag.Message, error) {
	r := newReading(markdown, options)
	gitHub(r)
	if !r.OnlyGFM {
		for _, add := range dialects() {
			add(r)
		}
	}
	var out bytes.Buffer
	err := r.converter.Convert(r.source, &out)
	return out.String(), r.messages, cmp.Or(r.err, err)
}

// The priorities of two transformers. Until the notes are numbered, each stands where it was typed.
const (
	beforeFootnotes = 500
	notesNumbered   = 999
)

// gitHub reads what GitHub does, with definition lists and smart punctuation.
func gitHub(r *reading) {
	r.extend(
		extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
		extension.Strikethrough, extension.Linkify, extension.TaskList, extension.DefinitionList,
		typographer(r.Quotes),
	)
	emojis(r)
	footnotes(r)
	r.block(650, mathBlockParser{})
	r.inline(150, mathParser{})
	r.inline(150, spacedImageParser{})
	r.inline(9000, optionParser{})
	r.transform(beforeFootnotes, annotator{r}.annotate)
	r.converter.Renderer().AddOptions(html.WithUnsafe(), renderer.WithNodeRenderers(util.Prioritized(verbatimRenderer{}, 100)))
	r.render(kindElement, renderElement)
	r.render(kindInlineElement, renderElement)
	if r.HardBreaks {
		r.converter.Renderer().AddOptions(html.WithHardWraps())
	}
}
