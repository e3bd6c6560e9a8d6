// Package markdown parses our dialect of Markdown into unchecked HTML. Links,
// images, listings and formulas carry their source line in data-line, and
// headings the id that GitHub would give them in data-slug.
package markdown

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark"
	emoji "github.com/yuin/goldmark-emoji"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/diag"
)

const codeTextLeftOut diag.Code = "text_left_out"

// ToHTML converts Markdown, with the four given quotation marks.
func ToHTML(markdown string, quotes [4]string) (string, []diag.Message, error) {
	notes := &annotator{lineStarts: []int{0}}
	for i := range len(markdown) {
		if markdown[i] == '\n' {
			notes.lineStarts = append(notes.lineStarts, i+1)
		}
	}
	converter := goldmark.New(
		goldmark.WithExtensions(
			extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
			extension.Strikethrough, extension.Linkify, extension.TaskList, extension.DefinitionList,
			extension.NewFootnote(extension.WithFootnoteBacklinkHTML("↑")),
			emoji.New(emoji.WithRenderingMethod(emoji.Unicode)),
			typographer(quotes),
		),
		goldmark.WithParserOptions(
			parser.WithBlockParsers(util.Prioritized(mathBlockParser{}, 650)),
			parser.WithInlineParsers(
				util.Prioritized(mathParser{}, 150), util.Prioritized(spacedImageParser{}, 150), util.Prioritized(optionParser{}, 9000),
			),
			// Before the footnote extension drops the notes that nothing refers to.
			parser.WithASTTransformers(util.Prioritized(notes, 500)),
		),
		goldmark.WithRendererOptions(
			html.WithUnsafe(),
			renderer.WithNodeRenderers(util.Prioritized(verbatimRenderer{}, 100)),
		),
	)
	var out bytes.Buffer
	err := converter.Convert([]byte(markdown), &out)
	return out.String(), notes.messages, err
}

// annotator adds what only the source knows, and warns of text that Markdown's rules drop.
type annotator struct {
	lineStarts []int
	messages   []diag.Message
}

func (a *annotator) Transform(root *ast.Document, reader text.Reader, _ parser.Context) {
	source := reader.Source()
	_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Link, *ast.Image, *ast.FencedCodeBlock, *mathBlock:
			a.markLine(node)
		case *math:
			if a.markLine(node); inTable(node) { // there a bar must be escaped, as in code
				node.tex = strings.ReplaceAll(node.tex, `\|`, "|")
			}
		case *ast.HTMLBlock:
			if leavesCommentOpen(node, source) {
				a.warn(node, "a comment is never closed, so the rest of the file is left out; end it with -->")
			}
		case *ast.Heading:
			node.SetAttributeString("data-slug", []byte(Slug(typedText(node, source))))
		case *east.Footnote:
			if node.Index < 0 {
				a.warn(node, "nothing refers to the footnote [^"+string(node.Ref)+"], so it is left out")
			}
		case *east.TableRow:
			if hasSpareCells(node, source) {
				a.warn(node, `this row has more cells than its table's header, and the rest are left out; write \| for a bar inside a cell`)
			}
		}
		return ast.WalkContinue, nil
	})
}

func (a *annotator) line(node ast.Node) int {
	line, _ := slices.BinarySearch(a.lineStarts, node.Pos()+1)
	return line
}

func (a *annotator) markLine(node ast.Node) {
	node.SetAttributeString("data-line", []byte(strconv.Itoa(a.line(node))))
}

func (a *annotator) warn(node ast.Node, problem string) {
	a.messages = append(a.messages, diag.Warnf(codeTextLeftOut, "line %d: %s", a.line(node), problem))
}

func hasSpareCells(row *east.TableRow, source []byte) bool {
	last := row.LastChild()
	if last == nil || last.Lines().Len() == 0 {
		return false
	}
	rest, _, _ := bytes.Cut(source[last.Lines().At(0).Stop:], []byte("\n"))
	return strings.Trim(string(rest), "| \t") != ""
}

func inTable(node ast.Node) bool {
	return node != nil && (node.Kind() == east.KindTableCell || inTable(node.Parent()))
}

func leavesCommentOpen(block *ast.HTMLBlock, source []byte) bool {
	for _, line := range block.Lines().Sliced(0, block.Lines().Len()) {
		if at := bytes.LastIndex(line.Value(source), []byte("<!--")); at >= 0 && !bytes.Contains(source[line.Start-line.Padding+at:], []byte("-->")) {
			return true
		}
	}
	return false
}
