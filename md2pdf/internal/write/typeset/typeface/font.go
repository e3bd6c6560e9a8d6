// Package typeface finds the font for a character: among those that a
// stylesheet declares, the bundled ones, and those that are installed.
package typeface

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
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
	file := loaders[index]
	plain := hasTable(file, "glyf") && !hasColor(file)
	shaping := file
	if plain && hasTable(file, "GPOS") && !bytes.HasPrefix(data, []byte("ttcf")) {
		shaping = withoutOutlines(data, file)
	}
	tables, err := font.NewFont(shaping)
	if err != nil {
		return nil, err
	}
	description := tables.Describe()
	extents, _ := font.NewFace(tables).FontHExtents()
	em := float64(tables.Upem())
	f := &Font{
		Font: tables, Family: description.Family, Color: hasColor(file),
		Weight: int(description.Aspect.Weight), Italic: description.Aspect.Style == font.StyleItalic,
		Ascent: float64(extents.Ascender) / em, Descent: -float64(extents.Descender) / em,
	}
	f.Outlined = sync.OnceValue(func() *font.Font {
		if shaping == file {
			return tables
		}
		whole, _ := font.NewFont(file)
		return cmp.Or(whole, tables)
	})
	f.TrueType = sync.OnceValue(func() *sfnt.SFNT {
		if !plain {
			return nil
		}
		defer func() { _ = recover() }() // without them, the glyphs are drawn as paths
		bare := data
		if !bytes.HasPrefix(data, []byte("ttcf")) {
			bare = bytes.Clone(data)
			copy(bare, hiding(data, file, "cmap", "kern", "name", "post", "OS/2"))
		}
		outlines, _ := sfnt.ParseEmbeddedSFNT(bare, index)
		return outlines
	})
	return f, nil
}

func hasTable(file *opentype.Loader, tag string) bool { return file.HasTable(opentype.MustNewTag(tag)) }

func hasColor(file *opentype.Loader) bool {
	return hasTable(file, "CBDT") || hasTable(file, "sbix") || hasTable(file, "COLR")
}

// hiding returns a font's directory with some tables renamed, so that a library does not spend its time on them.
func hiding(data []byte, file *opentype.Loader, tags ...string) []byte {
	const headerSize, entrySize = 12, 16
	directory := bytes.Clone(data[:min(headerSize+entrySize*len(file.Tables()), len(data))])
	for entry := headerSize; entry+entrySize <= len(directory); entry += entrySize {
		if slices.Contains(tags, string(directory[entry:][:4])) {
			directory[entry] = '_'
		}
	}
	return directory
}

// withoutOutlines returns a font for the shaper, which needs no outlines if the font places its own accents.
func withoutOutlines(data []byte, file *opentype.Loader) *opentype.Loader {
	hidden, _ := opentype.NewLoader(overlaid(hiding(data, file, "glyf", "loca", "post"), bytes.NewReader(data), int64(len(data))))
	return cmp.Or(hidden, file)
}

// overlay reads a file whose start is in memory.
type overlay struct {
	start []byte
	file  io.ReaderAt
}

func overlaid(start []byte, file io.ReaderAt, size int64) *io.SectionReader {
	return io.NewSectionReader(overlay{start, file}, 0, size)
}

func (o overlay) ReadAt(into []byte, offset int64) (int, error) {
	copied := 0
	if offset < int64(len(o.start)) {
		if copied = copy(into, o.start[offset:]); copied == len(into) {
			return copied, nil
		}
	}
	n, err := o.file.ReadAt(into[copied:], offset+int64(copied))
	return copied + n, err
}
