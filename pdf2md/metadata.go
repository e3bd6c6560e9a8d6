package pdf2md

import (
	"path"
	"slices"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func metadata(name string, s *source, document *doc.Document) doc.Meta {
	meta := doc.Meta{Title: tidy(s.title), Author: tidy(s.author), Date: isoDate(s.created), Source: name, Pages: s.pages}
	if isPlaceholder(meta.Title) {
		meta.Title = printedTitle(document)
	}
	return meta
}

func tidy(s string) string { return strings.Join(strings.Fields(s), " ") }

// isPlaceholder reports whether a title is one that a program made up.
func isPlaceholder(title string) bool {
	lower := strings.ToLower(title)
	fileTypes := []string{".doc", ".docx", ".rtf", ".odt", ".ppt", ".pptx", ".xls", ".xlsx", ".pdf", ".dvi", ".tex", ".ps", ".indd", ".qxd", ".qxp", ".fm", ".txt", ".html"}
	return cue.Letters(title) == 0 || slices.Contains(fileTypes, path.Ext(lower)) || strings.HasPrefix(lower, "microsoft word - ") ||
		slices.Contains([]string{"untitled", "untitleddocument", "title", "notitle", "document", "slide", "powerpointpresentation", "aboutblank"}, cue.Key(title))
}

// printedTitle returns the top heading of the first page, unless it is numbered.
func printedTitle(document *doc.Document) string {
	for _, b := range document.Blocks {
		if b.Page == 1 && b.Kind == doc.Heading && b.Level == 1 {
			if title := tidy(b.Text.String()); cue.ParseSection(title).Depth == 0 {
				return title
			}
			break
		}
	}
	return ""
}

// isoDate turns a PDF date, such as D:20240131120000Z, into 2024-01-31.
func isoDate(date string) string {
	digits := strings.ReplaceAll(strings.TrimPrefix(strings.TrimSpace(date), "D:"), "-", "")
	digits = digits[:len(digits)-len(strings.TrimLeft(digits, "0123456789"))]
	for _, layout := range [...]string{"2006-01-02", "2006-01", "2006"} {
		compact := strings.ReplaceAll(layout, "-", "")
		if day, err := time.Parse(compact, digits[:min(len(digits), len(compact))]); err == nil && day.Year() > 1000 {
			return day.Format(layout)
		}
	}
	return ""
}
