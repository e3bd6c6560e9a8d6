package render

import (
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// appendFrontMatter writes the known metadata as YAML, or nothing if there is none.
func appendFrontMatter(out []byte, meta doc.Meta) []byte {
	fields := yamlString("title", meta.Title) + yamlString("author", meta.Author) + yamlString("date", meta.Date)
	if meta.Pages > 0 {
		fields += "pages: " + strconv.Itoa(meta.Pages) + "\n"
	}
	fields += yamlString("source", meta.Source)
	if fields == "" {
		return out
	}
	return append(out, "---\n"+fields+"---\n"...)
}

// yamlString always quotes, since YAML readers disagree on which bare words are
// numbers, dates and booleans. Go's escapes are a subset of YAML's.
func yamlString(key, value string) string {
	value = strings.TrimSpace(strings.ReplaceAll(cleanText(value), "\n", " "))
	if value == "" {
		return ""
	}
	return key + ": " + strconv.QuoteToGraphic(value) + "\n"
}
