package markdown

import (
	"bytes"
	"sort"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// draft is a first parse of the source, which tells the edits what is code.
type draft struct {
	root  ast.Node
	notes []*east.Footnote
	code  []codeRange
}

type codeRange struct {
	start, stop int
	node        ast.Node
}

var codeInHTML = lazy.Pattern("(?s)`[^`\n]+`|```.*?```|<!--.*?-->|<(?:pre|code|style|script|svg)\\b.*?</(?:pre|code|style|script|svg)>")

func (r *reading) drafted() *draft {
	if r.draft != nil {
		return r.draft
	}
	trial := newReading(string(r.source), Options{})
	trial.isDraft = true
	for _, add := range []construct{gitHub, texMath, admonitions, containers} {
		add(trial)
	}
	d := &draft{root: trial.converter.Parser().Parse(text.NewReader(r.source))}
	for _, node := range all[ast.Node](d.root) {
		switch node := node.(type) {
		case *ast.FencedCodeBlock, *ast.CodeBlock, *mathBlock:
			start, stop := extent(node)
			d.code = append(d.code, codeRange{min(start, node.Pos()), max(stop, node.Pos()+len(r.lineAfter(node.Pos()))), node})
		case *east.Footnote:
			d.notes = append(d.notes, node)
		case *ast.CodeSpan:
			if last, ok := node.LastChild().(*ast.Text); ok {
				d.code = append(d.code, codeRange{node.Pos(), last.Segment.Stop, node})
			}
		case *ast.RawHTML:
			if first := node.Segments.At(0); bytes.HasPrefix(first.Value(r.source), []byte("<!--")) {
				d.code = append(d.code, codeRange{first.Start + 1, node.Segments.At(node.Segments.Len() - 1).Stop, node})
			}
		case *math:
			d.code = append(d.code, codeRange{node.Pos(), node.Pos() + len(node.tex), node})
		case *ast.HTMLBlock:
			start, stop := extent(node)
			for _, at := range codeInHTML().FindAllIndex(r.source[start:max(stop, node.ClosureLine.Stop)], -1) {
				d.code = append(d.code, codeRange{start + at[0] + 1, start + at[1], node})
			}
		}
	}
	r.draft = d
	return d
}

func extent(block ast.Node) (start, stop int) {
	lines := block.Lines()
	if lines.Len() == 0 {
		return block.Pos(), block.Pos()
	}
	return lines.At(0).Start, lines.At(lines.Len() - 1).Stop
}

// codeAt returns the listing, code or formula that holds an offset, or nil.
func (r *reading) codeAt(offset int) ast.Node {
	code := r.drafted().code
	if i := sort.Search(len(code), func(i int) bool { return code[i].stop > offset }); i < len(code) && code[i].start <= offset {
		return code[i].node
	}
	return nil
}

// isLive reports whether syntax at an offset is neither code nor escaped.
func (r *reading) isLive(offset int) bool { return !r.isEscaped(offset) && r.codeAt(offset) == nil }

func (r *reading) isEscaped(offset int) bool {
	return (offset-len(bytes.TrimRight(r.source[:offset], `\`)))%2 == 1
}
