// Package metadata gives a document's title, author and date, from what its file states and its first page prints.
package metadata

import (
	"path"
	"slices"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Of describes a file, and the document that was made of it.
func Of(name string, file *source.File, document *doc.Document) doc.Meta {
	meta := doc.Meta{Title: Tidy(file.Title), Author: Tidy(file.Author), Date: ISODate(file.Created), Source: name, Pages: file.PageCount}
	switch {
	case !isPlaceholder(meta.Title):
	case len(file.Members) > 0 || file.DynamicForm:
		meta.Title = "" // the first page only asks for another viewer
	default:
		meta.Title = printedTitle(document)
	}
	return meta
}

// Tidy puts a text on one line, with single spaces.
func Tidy(s string) string { return strings.Join(strings.Fields(s), " ") }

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
			if title := Tidy(b.Text.String()); cue.ParseSection(title).Depth == 0 {
				return title
			}
			break
		}
	}
	return ""
}

// ISODate turns a PDF date, such as D:20240131120000Z, into 2024-01-31.
func ISODate(date string) string {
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
