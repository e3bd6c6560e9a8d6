package markdown

import (
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var markdownTag = lazy.Pattern(`<(div|figure|details|section|aside|blockquote|center)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>`)

// markdownInHTML reads the content of <div markdown="1"> as Markdown, as MkDocs and
// kramdown do. CommonMark does the same once there is a blank line after the tag.
func markdownInHTML(r *reading) {
	var edits []edit
	for _, tag := range r.find("markdown", markdownTag) {
		if !r.isLive(tag.start()) || !r.startsLine(tag.start()) {
			continue
		}
		edits = append(edits, edit{tag.stop(), tag.stop(), r.indented(tag.start(), "\n\n")})
		if length := strings.Index(string(r.source[tag.stop():min(len(r.source), tag.stop()+maxLookahead)]), "</"+tag.group(1)); length > 0 {
			edits = append(edits, r.dedent(tag.stop(), tag.stop()+length, len(r.margin(tag.start())))...)
		}
	}
	r.rewrite(edits)
}
