package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
)

// Chapters returns the files that mdBook's SUMMARY.md lists, in order. It returns
// nil for a text with paragraphs of its own, which is a summary in the common sense.
func Chapters(summary string) (files []string) {
	r := newReading(summary, Options{})
	root := r.drafted().root
	for _, paragraph := range all[*ast.Paragraph](root) {
		if paragraph.FirstChild() != nil && paragraph.FirstChild().Kind() != ast.KindLink {
			return nil
		}
	}
	for _, link := range all[*ast.Link](root) {
		file, _, _ := strings.Cut(string(link.Destination), "#")
		if strings.HasSuffix(strings.ToLower(file), ".md") && !strings.Contains(file, "://") {
			files = append(files, file)
		}
	}
	return files
}
