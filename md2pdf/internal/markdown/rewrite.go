package markdown

import (
	"bytes"
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
)

// edit replaces a part of the source, for the syntax that its own tool also resolves before parsing.
type edit struct {
	start, stop int
	with        string
}

// origin says that the source from an offset on stands for a line of the file.
type origin struct{ offset, line int }

// rewrite applies edits, and keeps the lines that messages name. Of two that overlap, the first wins.
func (r *reading) rewrite(edits []edit) {
	if len(edits) == 0 {
		return
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var source []byte
	var origins []origin
	copied := 0
	for _, e := range append(edits, edit{start: len(r.source), stop: len(r.source)}) {
		if e.start < copied {
			continue
		}
		for line := range bytes.Lines(r.source[copied:e.start]) {
			origins = append(origins, origin{len(source), r.line(copied)})
			source, copied = append(source, line...), copied+len(line)
		}
		origins = append(origins, origin{len(source), r.line(e.start)})
		source, copied = append(source, e.with...), e.stop
	}
	r.source, r.origins, r.draft = source, origins, nil
}

// match is where a pattern's groups are in the source.
type match struct {
	source []byte
	at     []int
}

func (m match) start() int { return m.at[0] }

func (m match) stop() int { return m.at[1] }

func (m match) group(n int) string {
	if m.at[2*n] < 0 {
		return ""
	}
	return string(m.source[m.at[2*n]:m.at[2*n+1]])
}

func (m match) becomes(with string) edit { return edit{m.start(), m.stop(), with} }

// find returns a pattern's matches, which all hold the clue. A text without it costs next to nothing.
func (r *reading) find(clue string, pattern lazy) (matches []match) {
	if !bytes.Contains(r.source, []byte(clue)) {
		return nil
	}
	for _, at := range pattern().FindAllSubmatchIndex(r.source, -1) {
		matches = append(matches, match{r.source, at})
	}
	return matches
}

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

var codeInHTML = lazyPattern("(?s)`[^`\n]+`|```.*?```|<!--.*?-->|<(?:pre|code|style|script|svg)\\b.*?</(?:pre|code|style|script|svg)>")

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

// lineBefore returns an offset's line up to it, and lineAfter the rest, without the line's end.
func (r *reading) lineBefore(offset int) string {
	return string(r.source[bytes.LastIndexByte(r.source[:offset], '\n')+1 : offset])
}

func (r *reading) lineAfter(offset int) string {
	rest, _, _ := bytes.Cut(r.source[offset:], []byte("\n"))
	return string(rest)
}

var blockMarks = lazyPattern(`^(?:[ \t>]|[-+*] |\d{1,9}[.)] )*`)

// margin returns what a new line must start with, to stay in the quotations and items around an offset.
func (r *reading) margin(offset int) string {
	return strings.Map(func(c rune) rune {
		if c == '>' || c == '\t' {
			return c
		}
		return ' '
	}, blockMarks().FindString(r.lineBefore(offset)))
}

// startsLine reports whether only the marks of quotations and items precede an offset.
func (r *reading) startsLine(offset int) bool {
	return len(r.margin(offset)) == len(r.lineBefore(offset))
}

func (r *reading) endsLine(offset int) bool { return strings.TrimSpace(r.lineAfter(offset)) == "" }

// indented fits lines of text into the blocks around an offset.
func (r *reading) indented(offset int, lines string) string {
	return strings.ReplaceAll(lines, "\n", "\n"+r.margin(offset))
}

// escaped returns Markdown that prints a text as it is.
func escaped(plain string) string {
	var out strings.Builder
	for _, c := range plain {
		if strings.ContainsRune("\\`*_[]<>&~=$^{}|#", c) {
			out.WriteByte('\\')
		}
		out.WriteRune(c)
	}
	return out.String()
}
