package markdown

import (
	"bytes"
	"sync"

	emoji "github.com/yuin/goldmark-emoji"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// emojis reads :name:. The table of names is built only for a text that may have one.
func emojis(r *reading) {
	r.inline(999, inlineFunc{":", func(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
		line, _ := block.PeekLine()
		if end := bytes.IndexAny(line[1:], ": "); end < 0 || line[1+end] != ':' {
			return nil
		}
		return emojiParser().Parse(parent, block, context)
	}})
	writer := emoji.NewHTMLRenderer(emoji.WithRenderingMethod(emoji.Unicode).(emoji.RendererOption))
	r.converter.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(writer, 200)))
}

var emojiParser = sync.OnceValue(func() parser.InlineParser { return emoji.NewParser() })
