package mupdf

// #include "reader.h"
import "C"

import (
	"math"
	"net/url"
	"slices"
	"strings"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A box thinner than this share of the sheet's short side (3 points on A4) is
// a rule, however it was painted.
const maxRuleThickness = 1.0 / 190

// Text within about 6° of an axis is read along it: scans are never quite straight.
const minAxisCosine = 0.995

// page copies the device's arrays into page values.
func (r *Reader) page(number int) *page.Page {
	p := &page.Page{Number: number, Box: rect(r.c.box)}
	tags := r.tags()
	thin := maxRuleThickness * min(p.Box.Width(), p.Box.Height())
	recorded := r.runs(tags)
	runs, actual := r.seen(recorded)
	p.Runs = r.useActualText(runs, actual, tags)
	p.Art, p.Annotations = r.art(tags, thin), r.annotations()
	p.Blackouts = r.scribbles(recorded, r.blackouts(thin))
	for _, link := range unsafe.Slice(r.c.links.at, r.c.links.len) {
		p.Links = append(p.Links, r.link(link))
	}
	return p
}

func (r *Reader) link(link C.md_link) page.Link {
	if link.page == C.NONE {
		return page.Link{Box: rect(link.box), URI: r.string(link.text)}
	}
	to := place(link)
	if name, named := strings.CutPrefix(r.string(link.text), "#nameddest="); named {
		to.Name, _ = url.PathUnescape(name) // a broken name is none
	}
	return page.Link{Box: rect(link.box), To: to}
}

func (r *Reader) runs(tags tagTable) []page.Run {
	glyphs := unsafe.Slice((*page.Glyph)(unsafe.Pointer(r.c.glyphs.at)), r.c.glyphs.len)
	recorded := unsafe.Slice(r.c.runs.at, r.c.runs.len)
	r.settleDoubts(recorded, glyphs)
	fonts := make([]font, r.c.fonts.len)
	for i, f := range unsafe.Slice(r.c.fonts.at, r.c.fonts.len) {
		fonts[i] = r.font(f)
	}
	for _, run := range recorded {
		f, em := &fonts[run.font], run.size
		if f.type3 {
			em = run.em_width // or text that is squeezed would seem to be in other units
		}
		f.measure(glyphs[run.first:][:run.count], float64(em))
	}
	runs := slices.Grow(r.spareRuns[:0], len(recorded))[:len(recorded)]
	r.spareRuns = runs
	for i, run := range recorded {
		if i > 0 && looksAlike(run, recorded[i-1]) {
			runs[i].Style = runs[i-1].Style
		} else {
			runs[i].Style = r.intern(fonts[run.font].style(float64(run.size), page.Color(run.color), run.slanted != 0))
		}
		runs[i].Glyphs = glyphs[run.first:][:run.count]
		if run.visibility != C.INVISIBLE { // an OCR layer stretches its letters to fill their words
			fonts[run.font].correct(runs[i].Glyphs, float64(run.size))
		}
		runs[i].Tag = tags.at(run.tag)
		runs[i].DirX, runs[i].DirY = float64(run.dir_x), float64(run.dir_y)
		runs[i].Turn = turn(runs[i].DirX, runs[i].DirY)
		runs[i].Visibility = visibilities[run.visibility]
	}
	return runs
}

// font returns a font of which no glyph is measured yet.
func (r *Reader) font(f C.md_font) font {
	key := font{name: r.string(f.name), bold: f.bold != 0, italic: f.italic != 0, mono: f.mono != 0, type3: f.type3 != 0}
	named, known := r.fonts[key]
	if !known {
		named = newFont(key.name, key.bold, key.italic, key.mono, key.type3)
		r.fonts[key] = named
	}
	return named
}

func looksAlike(a, b C.md_run) bool {
	return a.font == b.font && a.size == b.size && a.color == b.color && a.slanted == b.slanted
}

// intern makes equal styles one pointer.
func (r *Reader) intern(style page.Style) *page.Style {
	shared := r.styles[style]
	if shared == nil {
		shared = new(style)
		r.styles[style] = shared
	}
	return shared
}

func turn(x, y float64) page.Turn {
	switch {
	case max(math.Abs(x), math.Abs(y)) < minAxisCosine:
		return page.Slanted
	case x >= minAxisCosine:
		return page.Upright
	case y >= minAxisCosine:
		return page.Downward
	case x <= -minAxisCosine:
		return page.Inverted
	default:
		return page.Upward
	}
}

type tagTable []page.Tag

func (t tagTable) at(index C.int) *page.Tag {
	if index == C.NONE {
		return nil
	}
	return &t[index]
}

func (r *Reader) tags() tagTable {
	tags := make(tagTable, r.c.tags.len)
	for i, tag := range unsafe.Slice(r.c.tags.at, r.c.tags.len) {
		tags[i] = page.Tag{Role: C.GoString(tag.role), Parent: tags.at(tag.parent), Index: int(tag.index), Alt: r.string(tag.alt), Exact: r.format.Reflows()}
	}
	return tags
}

func rect(r C.fz_rect) page.Rect {
	return page.Rect{X0: float64(r.x0), Y0: float64(r.y0), X1: float64(r.x1), Y1: float64(r.y1)}
}

func place(link C.md_link) page.Place {
	return page.Place{Page: max(int(link.page), 0), Y: float64(link.y)}
}
