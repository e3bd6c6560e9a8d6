package md2pdf

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// format is a kind of output. Its value is also the extension of its files.
type format string

const (
	asPDF  format = ToPDF
	asHTML format = ToHTML
	asDOCX format = ToDOCX
	asEPUB format = ToEPUB
	asRTF  format = ToRTF
)

const noFormat = "none of pdf, html, docx, epub and rtf"

func (f format) known() bool {
	return slices.Contains([]format{asPDF, asHTML, asDOCX, asEPUB, asRTF}, f)
}

func (f format) extension() string { return "." + string(f) }

// foreignFormats are extensions of formats that we do not write. A PDF under such a name would not open.
var foreignFormats = []format{"azw3", "doc", "markdown", "md", "mobi", "odt", "pptx", "tex", "txt"}

// formatOf returns the format that the name of an output file implies, or "".
func formatOf(output string) (format, error) {
	f := format(strings.ToLower(strings.TrimPrefix(filepath.Ext(output), ".")))
	if f == "htm" {
		f = asHTML
	}
	switch info, err := os.Stat(output); {
	case err == nil && info.IsDir():
	case f.known():
		return f, nil
	case slices.Contains(foreignFormats, f):
		return "", diag.Errorf(diag.Usage, "--output: %s is %s; change the extension, or name the format with --to", f.extension(), noFormat)
	}
	return "", nil
}

func (c *converter) checkFormat() error {
	c.format = format(strings.ToLower(cmp.Or(c.To, c.defaults.To, string(asPDF))))
	if !c.format.known() {
		return fmt.Errorf("--to: %q is %s", string(c.format), noFormat)
	}
	return nil
}
