package md2pdf

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// format is a kind of output. Its value is also the extension of its files.
type format string

const (
	asPDF  format = "pdf"
	asHTML format = "html"
	asDOCX format = "docx"
	asEPUB format = "epub"
	asRTF  format = "rtf"
)

func (f format) known() bool {
	return slices.Contains([]format{asPDF, asHTML, asDOCX, asEPUB, asRTF}, f)
}

func (f format) extension() string { return "." + string(f) }

// formatOf returns the format that the name of an output file implies, or "".
func formatOf(output string) format {
	f := format(strings.ToLower(strings.TrimPrefix(filepath.Ext(output), ".")))
	if f == "htm" {
		f = asHTML
	}
	if info, err := os.Stat(output); !f.known() || err == nil && info.IsDir() {
		return ""
	}
	return f
}

func (c *converter) checkFormat() error {
	c.format = format(strings.ToLower(cmp.Or(c.To, c.defaults.To, string(asPDF))))
	if !c.format.known() {
		return fmt.Errorf("--to: %q is none of pdf, html, docx, epub and rtf", string(c.format))
	}
	return nil
}
