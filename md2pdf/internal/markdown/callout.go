package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// The type, any settings after a bar, the sign that folds it, and the title.
var calloutLine = lazy.Pattern(`^\[! ?(\pL[\pL\pN_ -]*?) ?(?:\|[^\]]*)?\][+-]?(?:\s*$|\s+(.*\S)|([^\s(\[].*))`)

// callouts reads Obsidian's "> [!type] Title".
func callouts(r *reading) {
	alerts := map[ast.Node]*element{}
	r.paragraph(50, func(paragraph *ast.Paragraph, _ text.Reader, _ parser.Context) {
		quote, lines := paragraph.Parent(), paragraph.Lines()
		if quote.Kind() != ast.KindBlockquote || quote.FirstChild() != paragraph || alerts[quote] != nil || lines.Len() == 0 {
			return
		}
		line := lines.At(0)
		line.Padding = 0
		line = line.TrimLeftSpace(r.source)
		match := calloutLine().FindSubmatchIndex(line.Value(r.source))
		if match == nil {
			return
		}
		title := group(line, match, 2)
		if title.IsEmpty() {
			title = group(line, match, 3)
		}
		alerts[quote] = r.newAlert(r.text(group(line, match, 1)), title)
		prepend(quote, alerts[quote].FirstChild())
		if lines.SetSliced(1, lines.Len()); lines.Len() == 0 {
			remove(paragraph)
		}
	})
	r.transform(10, func(*ast.Document) {
		for quote, alert := range alerts {
			moveChildren(quote, alert)
			replace(quote, alert)
		}
	})
}
