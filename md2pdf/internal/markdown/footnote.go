package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

// footnotes reads [^label] and its definition. It keeps goldmark's nodes and
// their HTML, but not its search and its sort, whose time grows with the square of the notes.
func footnotes(r *reading) {
	defined := map[string]*east.Footnote{}
	r.block(999, noteParser{extension.NewFootnoteBlockParser(), defined})
	r.inline(101, inlineFunc{"![", func(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
		line, segment := block.PeekLine()
		match := noteLabel().FindSubmatch(line)
		if match == nil || defined[string(match[1])] == nil {
			return nil
		}
		if line[0] == '!' { // which would otherwise start an image
			ast.MergeOrAppendTextSegment(parent, segment.WithStop(segment.Start+1))
		}
		block.Advance(len(match[0]))
		return newNoteMark(defined[string(match[1])])
	}})
	r.transform(notesNumbered, r.numberNotes)
	writer := extension.NewFootnoteHTMLRenderer(extension.WithFootnoteBacklinkHTML("↑"))
	r.converter.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(writer, 500)))
}

var noteLabel = lazy.Pattern(`^!?\[\^((?:[^\[\]\\\n]|\\.)+)\]`)

// noteParser lists the definitions by label, and leaves each one where it stands.
type noteParser struct {
	parser.BlockParser
	defined map[string]*east.Footnote
}

func (p noteParser) Close(node ast.Node, _ text.Reader, _ parser.Context) {
	if note, ok := node.(*east.Footnote); ok && p.defined[string(note.Ref)] == nil {
		p.defined[string(note.Ref)] = note
	}
}

// noteMark refers to a note until the notes are numbered. The note need not be in the tree.
type noteMark struct {
	inlineElement
	note *east.Footnote
}

func newNoteMark(note *east.Footnote) *noteMark { return &noteMark{note: note} }

// numberNotes moves the notes to the end, in the order of their first marks.
func (r *reading) numberNotes(root *ast.Document) {
	definitions := all[*east.Footnote](root)
	for _, note := range definitions {
		remove(note)
	}
	list := east.NewFootnoteList()
	links := map[*east.Footnote][]*east.FootnoteLink{}
	for marks := all[*noteMark](root); len(marks) > 0; marks = marks[1:] {
		note := marks[0].note
		if note.Index < 0 {
			list.Count++
			note.Index = list.Count
			list.AppendChild(list, note)
			marks = append(marks, all[*noteMark](note)...)
		}
		link := east.NewFootnoteLink(note.Index)
		link.RefIndex = len(links[note])
		links[note] = append(links[note], link)
		replace(marks[0], link)
	}
	for note, marks := range links {
		addBacklinks(note, marks)
	}
	if list.Count > 0 {
		root.AppendChild(root, list)
	}
	for _, note := range definitions {
		if note.Index < 0 {
			r.warn(note.Pos(), conversion.CodeTextLeftOut, "nothing refers to the footnote [^%s], so it is left out", note.Ref)
		}
	}
}

func addBacklinks(note *east.Footnote, marks []*east.FootnoteLink) {
	var end ast.Node = note
	if ast.IsParagraph(note.LastChild()) {
		end = note.LastChild()
	}
	for _, mark := range marks {
		back := east.NewFootnoteBacklink(note.Index)
		mark.RefCount, back.RefCount, back.RefIndex = len(marks), len(marks), mark.RefIndex
		end.AppendChild(end, back)
	}
}
