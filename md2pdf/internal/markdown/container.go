package markdown

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	// The fence, a name (in braces for MyST), a title in brackets or without, and attributes.
	colonLine = lazy.Pattern(`^(:{3,}) *(?:([\pL][\pL\pN_-]*)|\{([a-z][\w-]*)\})?(?:\[(.*)\]| +([^{\s:].*?))?? *(\{[^{}]*\})?( +:{3,})?$`)
	// The blocks of PyMdown, which MkDocs sites use.
	slashLine   = lazy.Pattern(`^(/{3,}) *([a-z]+)(?: *\| *(.*))?$`)
	closingLine = lazy.Pattern(`(?m)^[ \t>]*(?::{3,}|/{3,})[ \t]*$`)
)

// containers reads the ::: blocks of Docusaurus, VitePress, Pandoc and Quarto.
// One that is no alert or tab is an element with its attributes.
func containers(r *reading) {
	p := containerParser{reading: r, fences: map[ast.Node]string{}, titledByHeading: map[ast.Node]bool{}}
	p.lastClosing = sync.OnceValue(func() int {
		found := closingLine().FindAllIndex(r.source, -1)
		if found == nil {
			return -1
		}
		return found[len(found)-1][0]
	})
	r.block(90, p) // before a definition, which also starts with a colon
	r.transform(10, func(*ast.Document) {
		for alert := range p.titledByHeading {
			if heading, ok := alert.FirstChild().NextSibling().(*ast.Heading); ok {
				retitle(alert, heading)
				remove(heading)
			}
		}
	})
}

type containerParser struct {
	interrupting
	*reading
	// fences has the colons that opened each block, or "" if the same line closed it.
	fences          map[ast.Node]string
	titledByHeading map[ast.Node]bool
	lastClosing     func() int
}

// opening is the first line of a container.
type opening struct {
	fence, name string
	title       text.Segment
	attributes
}

func (containerParser) Trigger() []byte { return []byte(":/") }

func (p containerParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line := restOfLine(reader)
	o, ok := p.readOpening(line)
	// Docusaurus lets an alert run to the end of the file.
	if mayStayOpen := alertKind(o.name) != "" && !strings.HasPrefix(o.fence, "/"); !ok || !mayStayOpen && p.lastClosing() < line.Start {
		return nil, parser.NoChildren
	}
	block := p.newContainer(o)
	p.fences[block] = o.fence
	reader.AdvanceToEOL()
	return block, parser.HasChildren
}

func (p containerParser) readOpening(line text.Segment) (o opening, ok bool) {
	part := func(match []int, n int) string { return p.text(group(line, match, n)) }
	if match := slashLine().FindSubmatchIndex(line.Value(p.source)); match != nil {
		o = opening{fence: part(match, 1), name: part(match, 2), title: group(line, match, 3)}
		return o, alertKind(o.name) != "" || isPanel(o.name) || o.name == "caption"
	}
	match := colonLine().FindSubmatchIndex(line.Value(p.source))
	if match == nil {
		return o, false
	}
	o = opening{fence: part(match, 1), name: part(match, 2) + part(match, 3), title: group(line, match, 4), attributes: looseAttributes(part(match, 6))}
	if bare := group(line, match, 5); !bare.IsEmpty() {
		if o.title = bare; part(match, 7) != "" {
			o.fence = ""
		}
	}
	if at := slices.IndexFunc(o.classes, func(class string) bool { return alertKind(class) != "" }); at >= 0 && o.name == "" {
		o.name = o.classes[at]
		o.classes = slices.Delete(o.classes, at, at+1)
	}
	return o, o.name != "" || part(match, 6) != ""
}

func isPanel(name string) bool {
	return slices.Contains([]string{"details", "spoiler", "dropdown", "tab", "tab-item", "code-group-item"}, name)
}

func (p containerParser) newContainer(o opening) (block *element) {
	title := o.values["title"]
	delete(o.values, "title")
	switch {
	case alertKind(o.name) != "":
		block = p.newAlert(o.name, o.title)
		if title != "" {
			retitle(block, newTitle("p", text.Segment{}, title))
		} else if strings.HasPrefix(o.name, "callout") {
			p.titledByHeading[block] = true
		}
	case isPanel(o.name), title != "", !o.title.IsEmpty():
		block = newPanel(o.title, cmp.Or(title, p.alertLabel(o.name)))
	default:
		block = &element{tag: "div"}
		if o.name != "" {
			addClass(block, o.name)
		}
	}
	o.applyTo(block)
	return block
}

func (p containerParser) Continue(node ast.Node, reader text.Reader, pc parser.Context) parser.State {
	fence := p.fences[node]
	if fence == "" {
		return parser.Close
	}
	line, _ := reader.PeekLine()
	line = bytes.TrimSpace(line)
	if len(line) < len(":::") || len(bytes.Trim(line, fence[:1])) > 0 || p.isForInner(string(line), node, pc) {
		return parser.Continue | parser.HasChildren
	}
	reader.AdvanceToEOL()
	return parser.Close
}

// isForInner reports whether a closing line belongs to a listing or a container
// within a block. It closes the innermost, unless its length says otherwise.
func (p containerParser) isForInner(closing string, block ast.Node, pc parser.Context) bool {
	open := pc.OpenedBlocks()
	for i := len(open) - 1; open[i].Node != block; i-- {
		inner := p.fences[open[i].Node]
		isOuters := closing == p.fences[block] && closing != inner
		if open[i].Node.Kind() == ast.KindFencedCodeBlock || inner != "" && inner[0] == closing[0] && !isOuters {
			return true
		}
	}
	return false
}
