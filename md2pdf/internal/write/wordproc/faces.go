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

// settleFaces replaces the bundled faces that the file cannot carry. Few
// computers have them, and the rest would set even code in their default.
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

// isWestern reports whether the letters that a Word file can carry are enough, a few names aside.
func isWestern(text string) bool {
	const lettersPerStranger = 500
	letters, strangers := 0, 0
	for _, r := range text {
		if !unicode.IsLetter(r) {
			continue
		}
		if letters++; r > unicode.MaxLatin1 && !strings.ContainsRune("ıŒœ", r) {
			strangers++
		}
	}
	return strangers*lettersPerStranger <= letters
}
