package cmd

import (
	"bytes"
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// shortList is how many fonts, sizes, bookmarks or attachments are shown without --verbose.
const shortList = 6

// describe writes an inspection for a person. It leaves out what is unknown.
func describe(in *pdf2md.Inspection, verbose bool) []byte {
	var out bytes.Buffer
	row := func(label string, values ...string) {
		for _, value := range values {
			if value != "" {
				fmt.Fprintf(&out, "  %-12s%s\n", label, diag.Printable(value))
				label = ""
			}
		}
	}
	short := func(values []string) []string {
		if more := len(values) - shortList; more > 1 && !verbose {
			return append(values[:shortList], fmt.Sprintf("and %d more (--verbose lists them)", more))
		}
		return values
	}
	fmt.Fprintln(&out, diag.Printable(cmp.Or(in.File, "stdin")))
	row("Format", strings.TrimSpace(strings.ToUpper(in.Format)+" "+in.PDFVersion)+", "+byteSize(int64(in.Bytes)))
	row("Title", in.Title)
	row("Author", in.Author)
	row("Subject", in.Subject)
	row("Keywords", in.Keywords)
	row("Made with", slices.Compact([]string{in.Creator, in.Producer})...)
	row("Created", in.Created)
	row("Modified", in.Modified)
	if in.Pages > 0 {
		row("Pages", fmt.Sprint(in.Pages))
	}
	row("Page size", short(each(in.PageSizes, pageSize))...)
	row("Encryption", cmp.Or(in.Encryption, "none"))
	if !in.NeedsPassword {
		row("Tagged", map[bool]string{true: "yes", false: "no"}[in.Tagged])
		row("Extras", plural(in.FormFields, "form field")+", "+plural(in.Annotations, "annotation"))
		if in.Portfolio {
			row("Portfolio", short(each(in.Attachments, attachment))...)
		} else {
			row("Attached", short(each(in.Attachments, attachment))...)
		}
		row("Fonts", short(each(in.Fonts, func(f pdf2md.Font) string {
			return cmp.Or(f.Name, "unnamed") + ", " + plural(f.Characters, "character")
		}))...)
		if in.BodySize > 0 {
			row("Body size", fmt.Sprintf("%g pt", in.BodySize))
		}
		row("Headings", each(in.HeadingSizes, func(h pdf2md.HeadingSize) string {
			return fmt.Sprintf("level %d: %g pt, %s", h.Level, h.Size, plural(h.Headings, "heading"))
		})...)
		row("Outline", short(each(in.Outline, bookmark))...)
		row("Content", statsText(in.Stats))
		row("Needs OCR", ocrText(in))
	}
	for _, m := range in.Messages {
		if m.Level != diag.LevelInfo || verbose {
			row("Expect", fmt.Sprintf("%s: %s [%s]", m.Level, m.Text, m.Code))
		}
	}
	row("Run", in.Command)
	return out.Bytes()
}

func each[T any](items []T, text func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}

func bookmark(b pdf2md.Bookmark) string {
	text := strings.Repeat("  ", b.Level-1) + b.Title
	if b.Page > 0 {
		text += fmt.Sprintf(" (page %d)", b.Page)
	}
	return text
}

func attachment(a pdf2md.Attachment) string {
	text := a.Name
	if a.Bytes > 0 {
		text += ", " + byteSize(int64(a.Bytes))
	}
	if a.Page > 0 {
		text += fmt.Sprintf(" (page %d)", a.Page)
	}
	if a.Description != "" && a.Description != a.Name {
		text += ": " + a.Description
	}
	return text
}

func pageSize(size pdf2md.PageSize) string {
	const tolerance = 2 // points; programs round paper sizes differently
	known := ""
	for name, paper := range map[string][2]float64{
		"A3": {842, 1191}, "A4": {595, 842}, "A5": {420, 595}, "Letter": {612, 792}, "Legal": {612, 1008},
	} {
		if math.Abs(min(size.Width, size.Height)-paper[0]) <= tolerance && math.Abs(max(size.Width, size.Height)-paper[1]) <= tolerance {
			known = " (" + name + ")"
		}
	}
	return fmt.Sprintf("%g × %g pt%s, %s", size.Width, size.Height, known, plural(size.Pages, "page"))
}

// ocrText gives counts; the warning that follows it names the pages.
func ocrText(in *pdf2md.Inspection) string {
	if !in.NeedsOCR {
		return "no"
	}
	return fmt.Sprintf("yes, %d of %s", len(in.OCRPages), plural(in.Stats.Pages, "page"))
}

func statsText(s pdf2md.Stats) string {
	return strings.Join([]string{
		plural(s.Pages, "page"), plural(s.Words, "word"), plural(s.Headings, "heading"),
		plural(s.Tables, "table"), plural(s.Lists, "list"), plural(s.Images, "image"),
	}, ", ")
}

func plural(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return fmt.Sprint(count, " ", noun)
}

func byteSize(bytes int64) string {
	switch {
	case bytes < 1e3:
		return plural(int(bytes), "byte")
	case bytes < 1e6:
		return fmt.Sprintf("%.0f kB", float64(bytes)/1e3)
	default:
		return fmt.Sprintf("%.1f MB", float64(bytes)/1e6)
	}
}
