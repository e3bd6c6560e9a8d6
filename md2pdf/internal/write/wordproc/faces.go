package wordproc

import (
	"io/fs"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// Faces lists the typefaces, the body's first.
func (s *Styles) Faces() []computed.Face {
	var faces []computed.Face
	for _, style := range s.All {
		if style.Face.Name != "" && !slices.ContainsFunc(faces, func(f computed.Face) bool { return f.Name == style.Face.Name }) {
			faces = append(faces, style.Face)
		}
	}
	return faces
}

// settleFaces gives common stand-ins to the bundled faces if the file cannot embed them.
// A computer that lacks a face would set even code in its default font.
func (s *Styles) settleFaces(e *export.Input) {
	if e.Reader.Fonts && isWestern(dom.Text(e.Document.Body)) {
		return
	}
	for _, style := range s.All {
		if _, err := fs.Stat(bundle.Files(), "office/"+style.Face.Name); err == nil {
			style.Face.Name = style.Face.StandIn()
		}
	}
}

// isWestern reports whether the embedded fonts, which have only Western letters, cover nearly all of a text.
func isWestern(text string) bool {
	const lettersPerUncovered = 500
	letters, uncovered := 0, 0
	for _, r := range text {
		if !unicode.IsLetter(r) {
			continue
		}
		if letters++; r > unicode.MaxLatin1 && !strings.ContainsRune("ıŒœ", r) {
			uncovered++
		}
	}
	return uncovered*lettersPerUncovered <= letters
}
