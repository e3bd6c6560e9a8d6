// Package shape turns words into positioned glyphs. Measures are in ems, so
// that a word is shaped once for all sizes.
package shape

import (
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// Glyph is a shape of a font, and the text that it copies out as. Glyph 0 stands for a character that no font has.
type Glyph struct {
	// Text is that of the whole cluster, on its first glyph; the others have none.
	Text          string
	ID            uint16
	Advance, X, Y float32
}

// Run is glyphs of one font, from left to right.
type Run struct {
	Font   *typeface.Font
	Glyphs []Glyph
}

// Word is shaped text, from left to right. It is shared, and must not be changed.
type Word struct {
	Text  string
	Runs  []Run
	Width float64
}

// Spec is all that decides how text is shaped.
type Spec struct {
	typeface.Request
	// Verbatim sets each character by itself, with no ligatures.
	Verbatim bool
	// Figures lists OpenType features for digits, such as "lnumtnum".
	Figures string
}

// Shaper remembers the words that it has shaped. It serves one goroutine at a time.
type Shaper struct {
	library *typeface.Library
	buffer  *harfbuzz.Buffer
	fonts   map[*typeface.Font]*harfbuzz.Font
	faces   map[Spec]*Face
}

// New returns a shaper of a library's fonts.
func New(library *typeface.Library) *Shaper {
	return &Shaper{library: library, buffer: harfbuzz.NewBuffer(), fonts: map[*typeface.Font]*harfbuzz.Font{}, faces: map[Spec]*Face{}}
}

// Face shapes the words of one Spec.
type Face struct {
	Spec
	// Primary is the font of the Latin letters, which places the baseline.
	Primary *typeface.Font

	shaper *Shaper
	stack  *typeface.Stack
	// features are for Latin, Greek and Cyrillic, and joining for the other scripts, which may need their contextual forms.
	features, joining []harfbuzz.Feature
	found             map[rune]*typeface.Font
	// words has those that were shaped from left to right, and turned those from right to left.
	words, turned map[string]*Word
}

// Face returns the face of a spec.
func (s *Shaper) Face(spec Spec) *Face {
	if face := s.faces[spec]; face != nil {
		return face
	}
	face := &Face{
		Spec: spec, shaper: s, stack: s.library.Stack(spec.Request),
		found: map[rune]*typeface.Font{}, words: map[string]*Word{}, turned: map[string]*Word{},
	}
	face.Primary = face.stack.Find('x', false)
	for tag := range slices.Chunk([]byte(spec.Figures), len("lnum")) {
		face.joining = append(face.joining, feature(string(tag), 1))
	}
	// Contextual forms would turn a typed -> into an arrow.
	face.features = append(slices.Clone(face.joining), feature("calt", 0))
	if spec.Verbatim || face.Primary.IsMonospace() {
		face.features = append(face.features, feature("liga", 0), feature("clig", 0))
	}
	s.faces[spec] = face
	return face
}

func feature(tag string, value uint32) harfbuzz.Feature {
	return harfbuzz.Feature{Tag: opentype.MustNewTag(tag), Value: value, Start: harfbuzz.FeatureGlobalStart, End: harfbuzz.FeatureGlobalEnd}
}

// A face forgets its words beyond this many, so that a long run does not grow without end.
const mostWords = 100_000

// Shape returns the glyphs of text that runs in one direction.
func (f *Face) Shape(text string, rightToLeft bool) *Word {
	known := f.words
	if rightToLeft {
		known = f.turned
	}
	if word := known[text]; word != nil {
		return word
	}
	word := &Word{Text: strings.Clone(text)} // a copy, which keeps no paragraph alive
	runes := []rune(text)
	for _, item := range f.itemise(runes) {
		word.Runs = append(word.Runs, f.shapeItem(word.Text, runes, item, rightToLeft))
	}
	if rightToLeft {
		slices.Reverse(word.Runs)
	}
	for _, run := range word.Runs {
		for _, glyph := range run.Glyphs {
			word.Width += float64(glyph.Advance)
		}
	}
	if len(known) >= mostWords {
		clear(known)
	}
	known[word.Text] = word
	return word
}

func (f *Face) shapeItem(text string, runes []rune, it item, rightToLeft bool) Run {
	shaping := f.shaper.fonts[it.font]
	if shaping == nil {
		shaping = harfbuzz.NewFont(font.NewFace(it.font.Font))
		f.shaper.fonts[it.font] = shaping
	}
	buffer := f.shaper.buffer
	buffer.Clear()
	buffer.AddRunes(runes, it.start, it.end-it.start)
	buffer.Flags = harfbuzz.RemoveDefaultIgnorables
	buffer.Props = harfbuzz.SegmentProperties{Language: language.NewLanguage(f.Language), Script: it.script, Direction: harfbuzz.LeftToRight}
	if rightToLeft {
		buffer.Props.Direction = harfbuzz.RightToLeft
	}
	if it.script == language.Latin || it.script == language.Greek || it.script == language.Cyrillic {
		buffer.Shape(shaping, f.features)
	} else {
		buffer.Shape(shaping, f.joining)
	}

	em := float32(it.font.Upem())
	glyphs := make([]Glyph, len(buffer.Info))
	for i, info := range buffer.Info {
		at := buffer.Pos[i]
		glyphs[i] = Glyph{ID: uint16(info.Glyph), Advance: float32(at.XAdvance) / em, X: float32(at.XOffset) / em, Y: float32(at.YOffset) / em}
		if info.Glyph == 0 {
			glyphs[i] = Glyph{Advance: MissingWidth}
		}
		if i > 0 && buffer.Info[i-1].Cluster == info.Cluster {
			continue
		}
		if end := clusterEnd(buffer.Info, i, it.end, rightToLeft); len(text) == len(runes) {
			glyphs[i].Text = text[info.Cluster:end]
		} else {
			glyphs[i].Text = string(runes[info.Cluster:end])
		}
	}
	return Run{Font: it.font, Glyphs: glyphs}
}

// MissingWidth is the width in ems of the box that stands for a character which no font has.
const MissingWidth = 0.7

// clusterEnd returns where a cluster's text ends, given the place of its first glyph.
func clusterEnd(glyphs []harfbuzz.GlyphInfo, at, textEnd int, rightToLeft bool) int {
	if rightToLeft {
		if at == 0 {
			return textEnd
		}
		return glyphs[at-1].Cluster
	}
	for _, later := range glyphs[at+1:] {
		if later.Cluster != glyphs[at].Cluster {
			return later.Cluster
		}
	}
	return textEnd
}

// Cut is a place between two clusters of a word, with the width of the text before it.
type Cut struct {
	Offset int
	Width  float64
}

// Cuts lists the places where a word could be cut, in the order of its text.
func (w *Word) Cuts(rightToLeft bool) []Cut {
	var clusters []Cut
	for _, run := range w.Runs {
		for _, glyph := range run.Glyphs {
			if glyph.Text != "" || len(clusters) == 0 {
				clusters = append(clusters, Cut{Offset: len(glyph.Text)})
			}
			clusters[len(clusters)-1].Width += float64(glyph.Advance)
		}
	}
	if rightToLeft {
		slices.Reverse(clusters)
	}
	for i := 1; i < len(clusters); i++ {
		clusters[i].Offset += clusters[i-1].Offset
		clusters[i].Width += clusters[i-1].Width
	}
	return clusters[:max(len(clusters)-1, 0)]
}
