// Package typeface finds the font for a character: among those that a
// stylesheet declares, the bundled ones, and those that are installed.
package typeface

import (
	"bytes"
	"errors"
	"fmt"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	sfnt "github.com/tdewolff/font"
)

// The weights that have names.
const (
	Regular = 400
	Bold    = 600
)

// Font is one parsed font. It never changes, so all documents share it.
type Font struct {
	*font.Font
	Family        string
	Weight        int
	Italic, Color bool
	// Ascent and Descent are in ems, and both positive.
	Ascent, Descent float64
	// TrueType returns the font for subsetting, or nil if its outlines are of another kind.
	TrueType func() *sfnt.SFNT
}

// Has reports whether the font has a glyph for a character.
func (f *Font) Has(r rune) bool {
	glyph, found := f.NominalGlyph(r)
	return found && glyph != 0
}

// parse reads a font of a file, which may be a collection or packed for the web.
func parse(data []byte, index int) (parsed *Font, err error) {
	defer func() { // a damaged font must not end the document
		if cause := recover(); cause != nil {
			parsed, err = nil, fmt.Errorf("the font is damaged: %v", cause)
		}
	}()
	if bytes.HasPrefix(data, []byte("wOF")) {
		if data, err = sfnt.ToSFNT(data); err != nil {
			return nil, err
		}
	}
	loaders, err := opentype.NewLoaders(bytes.NewReader(data))
	if err != nil || index >= len(loaders) {
		return nil, errors.Join(errors.New("it is no font"), err)
	}
	tables, err := font.NewFont(loaders[index])
	if err != nil {
		return nil, err
	}
	description := tables.Describe()
	extents, _ := font.NewFace(tables).FontHExtents()
	em := float64(tables.Upem())
	f := &Font{
		Font: tables, Family: description.Family, Color: hasColor(loaders[index]),
		Weight: int(description.Aspect.Weight), Italic: description.Aspect.Style == font.StyleItalic,
		Ascent: float64(extents.Ascender) / em, Descent: -float64(extents.Descender) / em,
	}
	plain := loaders[index].HasTable(opentype.MustNewTag("glyf")) && !f.Color
	f.TrueType = sync.OnceValue(func() *sfnt.SFNT {
		if !plain {
			return nil
		}
		outlines, _ := sfnt.ParseSFNT(data, index) // without them, the glyphs are drawn as paths
		return outlines
	})
	return f, nil
}

func hasColor(file *opentype.Loader) bool {
	return file.HasTable(opentype.MustNewTag("CBDT")) || file.HasTable(opentype.MustNewTag("sbix")) || file.HasTable(opentype.MustNewTag("COLR"))
}
