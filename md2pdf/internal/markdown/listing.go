package markdown

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	// VitePress's "js [app.js]", Qiita's "js:app.js" and an Obsidian plugin's "js title:app.js".
	shortTitle = lazy.Pattern(`(?:^|[\s}])\[([^\[\]]*[^\[\]\d\s,|-][^\[\]]*)\]|^[\w+#-]+:([^\s:={]*[./][^\s:={]+)|\stitle:\s?("[^"]+"|\S+)`)
	// Comments that only tell a site which lines to colour.
	colouringLine = lazy.Pattern(`^\s*(?://|#|--|<!--|\{?/\*) ?highlight-(?:next-line|start|end)\s*(?:-->|\*/\}?)?\s*$`)
	colouringEnd  = lazy.Pattern(`\s*(?://|#|--|<!--|/\*) ?\[!code (?:highlight|hl|focus)(?::\d+)?\]\s*(?:-->|\*/)?\s*$`)
)

// listingTitles prints a fence's title, which is usually a file's name, above its code.
func listingTitles(r *reading) {
	r.transform(40, func(root *ast.Document) {
		for _, fence := range all[*ast.FencedCodeBlock](root) {
			if fence.Info == nil {
				continue
			}
			info := r.text(fence.Info.Segment)
			if !isVerbatim(info) {
				r.dropColouring(fence)
			}
			a := looseAttributes(info)
			if a.id != "" && strings.Contains(info, "{") {
				setAttribute(fence, "id", a.id)
			}
			title := cmp.Or(a.values["title"], a.values["filename"], a.values["file"], a.values["caption"], a.values["lst-cap"], attribute(fence, "title"))
			if match := shortTitle().FindStringSubmatch(info); title == "" && match != nil {
				title = unquote(strings.Join(match[1:], ""))
			}
			if title != "" {
				fence.Parent().InsertBefore(fence.Parent(), fence, newListingTitle(title))
			}
		}
	})
}

// isVerbatim reports whether a fence's line asks that nothing in its code is a directive.
func isVerbatim(info string) bool { return strings.HasSuffix(info, " verbatim") }

func newListingTitle(title string) ast.Node {
	block, bold := &element{tag: "p"}, &inlineElement{tag: "b"}
	addClass(block, "listing-title")
	bold.AppendChild(bold, rawString(title))
	block.AppendChild(block, bold)
	return block
}

func (r *reading) dropColouring(fence *ast.FencedCodeBlock) {
	kept := text.NewSegments()
	for _, line := range fence.Lines().Sliced(0, fence.Lines().Len()) {
		code := string(r.source[line.Start:line.Stop])
		if strings.Contains(code, "highlight-") && colouringLine().MatchString(code) {
			continue
		}
		if strings.Contains(code, "[!code ") && colouringEnd().MatchString(code) {
			kept.Append(text.NewSegmentPadding(line.Start, line.Stop-len(colouringEnd().FindString(code)), line.Padding))
			line = text.NewSegment(line.Start+len(strings.TrimSuffix(code, "\n")), line.Stop) // the line's end
		}
		kept.Append(line)
	}
	fence.SetLines(kept)
}

func (r *reading) isInVerbatim(offset int) bool {
	fence, ok := r.codeAt(offset).(*ast.FencedCodeBlock)
	return ok && fence.Info != nil && isVerbatim(r.text(fence.Info.Segment))
}
