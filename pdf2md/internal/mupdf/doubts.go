package mupdf

// #include <stdlib.h>
// #include "reader.h"
import "C"

import (
	"sync"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sign"
)

// tracer is a reader's store of the glyphs that it has traced.
type tracer struct {
	outline *C.md_outline
	// Each font is kept, so that no other gets its address.
	fonts map[*C.fz_font]*tracedFont
}

type tracedFont struct {
	sign.Font
	glyphs map[C.md_doubt]*sign.Glyph
}

// settleDoubts gives each doubtful glyph the character that it shows.
func (r *Reader) settleDoubts(runs []C.md_run, glyphs []page.Glyph) {
	fonts := unsafe.Slice(r.c.fonts.at, r.c.fonts.len)
	settled := make([][]rune, len(fonts))
	for i := range fonts {
		settled[i] = r.judge(&fonts[i])
	}
	for _, run := range runs {
		runes := settled[run.font]
		if len(runes) == 0 {
			continue
		}
		for i := run.first; i < run.first+run.count; i++ {
			if doubt := glyphs[i].Rune >> C.DOUBT_SHIFT; doubt > 0 {
				glyphs[i].Rune = runes[doubt-1]
			}
		}
	}
}

// judge returns the character of each of a font's doubts.
func (r *Reader) judge(f *C.md_font) []rune {
	doubts := f.doubts[:f.doubt_count]
	runes := make([]rune, len(doubts))
	var examined []*sign.Glyph
	var places []int
	// Signs are few: a font with more doubts than are recorded is a text font.
	maySetSigns := len(doubts) < C.MAX_DOUBTS && f.other_script == 0
	for i, doubt := range doubts {
		runes[i] = rune(doubt.rune)
		if maySetSigns && (f.sets_words == 0 || sign.IsUnknown(runes[i])) {
			examined, places = append(examined, r.glyph(f, doubt)), append(places, i)
		}
	}
	if len(examined) > 0 {
		for i, shown := range sign.Read(r.traced(f).Font, examined, standardOutline) {
			runes[places[i]] = shown
		}
	}
	return runes
}

func (r *Reader) traced(f *C.md_font) *tracedFont {
	const mostKeptFonts = 64
	t := &r.tracer
	if t.fonts[f.font] == nil {
		if t.fonts == nil || len(t.fonts) == mostKeptFonts {
			r.dropTraced()
			t.fonts = map[*C.fz_font]*tracedFont{}
		}
		t.fonts[C.fz_keep_font(r.c.ctx, f.font)] = &tracedFont{sign.NewFont(r.font(*f).name), map[C.md_doubt]*sign.Glyph{}}
	}
	return t.fonts[f.font]
}

func (r *Reader) dropTraced() {
	for kept := range r.tracer.fonts {
		C.fz_drop_font(r.c.ctx, kept)
	}
}

func (r *Reader) glyph(f *C.md_font, doubt C.md_doubt) *sign.Glyph {
	glyphs, font := r.traced(f).glyphs, f.font
	if glyphs[doubt] == nil {
		glyphs[doubt] = sign.NewGlyph(rune(doubt.rune), func() sign.Outline {
			C.md_trace_glyph(r.c, font, doubt.gid, r.tracer.room())
			return r.tracer.contours()
		})
	}
	return glyphs[doubt]
}

// standard is a reader of no document, which keeps the standard 14 fonts loaded for all the others.
var standard struct {
	sync.Mutex
	c *C.md_reader
	tracer
}

// standardOutline traces a character of one of the standard 14 fonts. It reports
// false when there is no memory left for that.
func standardOutline(name string, character rune) (sign.Outline, bool) {
	standard.Lock()
	defer standard.Unlock()
	if standard.c == nil {
		if standard.c = C.md_new_reader(1, 0, C.md_limits{}); standard.c == nil {
			return nil, false
		}
	}
	cName := C.CString(name)
	defer C.free(unsafe.Pointer(cName))
	font := C.md_builtin_font(standard.c, cName)
	if font == nil {
		return nil, false
	}
	defer C.fz_drop_font(standard.c.ctx, font)
	C.md_trace_character(standard.c, font, C.int(character), standard.room())
	return standard.contours(), true
}

func (t *tracer) room() *C.md_outline {
	if t.outline == nil {
		t.outline = new(C.md_outline)
	}
	return t.outline
}

func (t *tracer) contours() sign.Outline {
	var outline sign.Outline
	points, start := make([]sign.Point, t.outline.len), 0
	for i, p := range t.outline.at[:t.outline.len] {
		points[i] = sign.Point{X: float32(p.x), Y: float32(p.y)}
		if i+1 == len(points) || t.outline.at[i+1].starts_contour != 0 {
			outline, start = append(outline, points[start:i+1]), i+1
		}
	}
	return outline
}
