package wordproc

import (
	"math"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

const (
	// The width of a letter in the usual monospaced faces, with a little to spare.
	codeLetterEms = 0.605
	// SmallestCodeSize is in points. Code that would have to be smaller wraps instead.
	SmallestCodeSize = 6.5
)

// fitListings shrinks code so that a line of up to --code-columns characters does not wrap.
func (s *Styles) fitListings(e *export.Input) {
	longest := 0
	for _, listing := range dom.Find(e.Document.Body, atom.Pre) {
		for line := range strings.Lines(strings.ReplaceAll(dom.Text(listing), "\t", "    ")) {
			longest = max(longest, utf8.RuneCountInString(strings.TrimRight(line, " \n")))
		}
	}
	columns := min(longest, e.Appearance.CodeColumns)
	if columns == 0 {
		return
	}
	for _, style := range []*Style{s.Get("HTML Preformatted"), s.Get("Source Code")} {
		room := e.Sheet.TextWidth() - style.Start - style.End
		// Word processors have only half points.
		if fitting := math.Floor(2*room/(float64(columns)*codeLetterEms)) / 2; fitting >= SmallestCodeSize {
			style.Size = min(style.Size, fitting)
		}
	}
}
