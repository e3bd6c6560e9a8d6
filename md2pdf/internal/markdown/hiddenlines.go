package markdown

import (
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// hiddenRustLines leaves out the lines of Rust that start with "# ", as mdBook
// does, but only in one of its books.
func hiddenRustLines(r *reading) {
	r.transform(40, func(root *ast.Document) {
		fences := slices.DeleteFunc(all[*ast.FencedCodeBlock](root), func(fence *ast.FencedCodeBlock) bool { return language(fence, r.source) != "rust" })
		if len(fences) == 0 || !r.Files.IsFile(r.Files.LocateUpwards("book.toml")) {
			return
		}
		for _, fence := range fences {
			shown := text.NewSegments()
			for _, line := range fence.Lines().Sliced(0, fence.Lines().Len()) {
				if code := strings.TrimSpace(r.text(line)); code != "#" && !strings.HasPrefix(code, "# ") {
					shown.Append(line)
				}
			}
			fence.SetLines(shown)
		}
	})
}
