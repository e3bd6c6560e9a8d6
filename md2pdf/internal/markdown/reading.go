package markdown

import (
	"fmt"
	"sort"
	"strconv"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// reading is the state of one conversion, which every construct shares.
type reading struct {
	Options
	converter goldmark.Markdown
	source    []byte
	origins   []origin
	messages  []diag.Message
	// err is the first fault that fails the document.
	err error

	inclusions *inclusions
	// draft is parsed when an edit first needs it. The reading that makes it has isDraft, and runs no transformers.
	draft   *draft
	isDraft bool
	// isListing says that the text is included as code.
	isListing bool
}

func newReading(markdown string, options Options) *reading {
	r := &reading{Options: options, converter: goldmark.New(), source: []byte(markdown), origins: []origin{{0, 1}}}
	r.inclusions = &inclusions{open: []string{resource.Resolve(options.Path) + "#"}}
	for i, c := range r.source {
		if c == '\n' {
			r.origins = append(r.origins, origin{i + 1, len(r.origins) + 1})
		}
	}
	return r
}

// line returns the line of the file that holds an offset of the source, such as a node's Pos.
func (r *reading) line(offset int) int {
	after := sort.Search(len(r.origins), func(i int) bool { return r.origins[i].offset > offset })
	return r.origins[max(after-1, 0)].line
}

// markLine lets later stages name the node's line.
func (r *reading) markLine(node ast.Node) {
	setAttribute(node, "data-line", strconv.Itoa(r.line(node.Pos())))
}

// warn reports a problem at an offset of the source.
func (r *reading) warn(offset int, code diag.Code, format string, args ...any) {
	r.messages = append(r.messages, diag.Warnf(code, "line %d: %s", r.line(offset), fmt.Sprintf(format, args...)))
}

func (r *reading) extend(extensions ...goldmark.Extender) {
	for _, extension := range extensions {
		extension.Extend(r.converter)
	}
}

// block adds a parser of blocks. Here and below, the lowest priority goes first.
func (r *reading) block(priority int, p parser.BlockParser) {
	r.converter.Parser().AddOptions(parser.WithBlockParsers(util.Prioritized(p, priority)))
}

func (r *reading) inline(priority int, p parser.InlineParser) {
	r.converter.Parser().AddOptions(parser.WithInlineParsers(util.Prioritized(p, priority)))
}

// transform changes the tree once it is parsed.
func (r *reading) transform(priority int, change func(*ast.Document)) {
	if r.isDraft {
		return
	}
	r.converter.Parser().AddOptions(parser.WithASTTransformers(util.Prioritized(transformer(change), priority)))
}

type transformer func(*ast.Document)

func (t transformer) Transform(root *ast.Document, _ text.Reader, _ parser.Context) { t(root) }

// render writes one kind of node, in place of goldmark if it knows the kind.
func (r *reading) render(kind ast.NodeKind, write renderer.NodeRendererFunc) {
	r.converter.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(kindRenderer{kind, write}, 100)))
}

type kindRenderer struct {
	kind  ast.NodeKind
	write renderer.NodeRendererFunc
}

func (k kindRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(k.kind, k.write)
}

// all returns the nodes of one type under a root, in order, so that the caller may change the tree.
func all[T ast.Node](root ast.Node) []T {
	var found []T
	_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if wanted, ok := node.(T); ok && entering {
			found = append(found, wanted)
		}
		return ast.WalkContinue, nil
	})
	return found
}
