// Package annotation brings what lies over a page into its text: readers'
// marks and comments, and what was entered in a form.
package annotation

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/form"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Read makes a page's sheet with all that changes what the page says: values,
// typed text and strike-outs. With remarks, it has highlights and comments too.
func Read(r *text.Reader, p *page.Page, remarks bool) *text.Sheet {
	var marks []*page.Annotation
	for i := range p.Annotations {
		if a := &p.Annotations[i]; a.Kind == page.StrikeOut || a.Kind == page.Highlight && remarks {
			marks = append(marks, a)
		}
	}
	parted, covers := partRuns(p, marks)
	sheet := r.Read(parted)
	markWords(sheet, covers)
	form.Fill(sheet, p)
	if remarks {
		attachComments(sheet, p)
	}
	return sheet
}

// cover is a style that stands in for another where marks lie.
type cover struct {
	style *page.Style
	marks text.Marks
}

// partRuns gives the glyphs under each kind of mark a copy of their style. A
// word ends where its style does, so a mark may end within a word.
func partRuns(p *page.Page, marks []*page.Annotation) (*page.Page, map[*page.Style]cover) {
	if len(marks) == 0 {
		return p, nil
	}
	copies, covers := map[cover]*page.Style{}, map[*page.Style]cover{}
	parted := *p
	parted.Runs = nil
	for _, run := range p.Runs {
		for glyphs := run.Glyphs; len(glyphs) > 0; {
			c, count := cover{run.Style, marksOver(glyphs[0], &run, marks)}, 1
			for count < len(glyphs) && (glyphs[count].Advance == 0 || marksOver(glyphs[count], &run, marks) == c.marks) {
				count++
			}
			part := run
			if part.Glyphs, glyphs = glyphs[:count], glyphs[count:]; c.marks != 0 {
				if copies[c] == nil {
					copies[c] = new(*run.Style)
					covers[copies[c]] = c
				}
				part.Style = copies[c]
			}
			parted.Runs = append(parted.Runs, part)
		}
	}
	return &parted, covers
}

func marksOver(g page.Glyph, run *page.Run, marks []*page.Annotation) (over text.Marks) {
	along, rise := float64(g.Advance)/2, 0.3*run.Style.Size
	x, y := float64(g.X)+run.DirX*along+run.DirY*rise, float64(g.Y)+run.DirY*along-run.DirX*rise
	for _, a := range marks {
		switch {
		case !holds(a.Areas, page.Rect{X0: x, Y0: y, X1: x, Y1: y}):
		case a.Kind == page.StrikeOut:
			over |= text.Struck
		default:
			over |= text.Highlighted
		}
	}
	return over
}

func holds(areas []page.Rect, box page.Rect) bool {
	return slices.ContainsFunc(areas, func(area page.Rect) bool { return area.Holds(box) })
}

// markWords turns the copied styles into marks.
func markWords(sheet *text.Sheet, covers map[*page.Style]cover) {
	if len(covers) == 0 {
		return
	}
	for _, l := range sheet.Lines {
		if c, covered := covers[l.Style]; covered {
			l.Style = c.style
		}
		for i := range l.Words {
			if c, covered := covers[l.Words[i].Style]; covered {
				l.Words[i].Style, l.Words[i].Marks = c.style, l.Words[i].Marks|c.marks
			}
		}
	}
}
