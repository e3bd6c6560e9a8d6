// Package typeface finds the font for a character: among those that a
// stylesheet declares, the bundled ones, and those that are installed.
package typeface

import (
	"bytes"
	"cmp"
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
	// Outlined returns the font with the shapes of its glyphs, which shaping does without.
	Outlined func() *font.Font
}

// Has reports whether the font has a glyph for a character.
func (f *Font) Has(r rune) bool {
	glyph, found := f.NominalGlyph(r)
	return found && glyph != 0
}

// parse reads a font from memory. It may be packed for the web.
func parse(data []byte) (_ *Font, err error) {
	defer recoverFromDamage(&err)
	if bytes.HasPrefix(data, []byte("wOF")) {
		if data, err = sfnt.ToSFNT(data); err != nil {
			return nil, err
		}
	}
	return read(fontFile{bytes.NewReader(data), int64(len(data))}, 0)
}

// recoverFromDamage keeps a damaged font from ending the document.
func recoverFromDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the font is damaged: %v", cause)
	}
}

// read reads what shaping needs of one font of a file, and leaves the rest until it is asked for.
func read(file fontFile, index int) (_ *Font, err error) {
	defer recoverFromDamage(&err)
	loaders, err := opentype.NewLoaders(file.startingWith(nil))
	if err != nil || index >= len(loaders) {
		return nil, errors.Join(errors.New("it is no font"), err)
	}
	whole := loaders[index]
	isTrueType := hasTable(whole, "glyf") && !hasColor(whole)
	shaping := whole
	// The shaper needs outlines only to place the accents of a font that does not say where they go.
	if isTrueType && hasTable(whole, "GPOS") {
		shaping = cmp.Or(file.without("glyf", "loca", "post"), whole)
	}
	tables, err := font.NewFont(shaping)
	if err != nil {
		return nil, err
	}
	description := tables.Describe()
	extents, _ := font.NewFace(tables).FontHExtents()
	em := float64(tables.Upem())
	f := &Font{
		Font: tables, Family: description.Family, Color: hasColor(whole),
		Weight: int(description.Aspect.Weight), Italic: description.Aspect.Style == font.StyleItalic,
		Ascent: float64(extents.Ascender) / em, Descent: -float64(extents.Descender) / em,
	}
	f.Outlined = sync.OnceValue(func() *font.Font {
		if shaping == whole {
			return tables
		}
		outlined, _ := font.NewFont(whole)
		return cmp.Or(outlined, tables)
	})
	f.TrueType = sync.OnceValue(func() *sfnt.SFNT {
		if !isTrueType {
			return nil
		}
		defer func() { _ = recover() }() // the glyphs are then drawn as paths
		outlines, _ := sfnt.ParseEmbeddedSFNT(file.only(embeddedTables), index)
		return outlines
	})
	return f, nil
}

// embeddedTables are those from which a PDF's subset is made.
var embeddedTables = []string{"DSIG", "cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"}

func hasTable(file *opentype.Loader, tag string) bool { return file.HasTable(opentype.MustNewTag(tag)) }

func hasColor(file *opentype.Loader) bool {
	return hasTable(file, "CBDT") || hasTable(file, "sbix") || hasTable(file, "COLR")
}
