package recognise

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
	"github.com/mdbridge/mdbridge/pdf2md/internal/unread"
)

// scope is how much of a page's text comes from OCR.
type scope uint8

const (
	// scopeLayer tidies the layer that the page already has.
	scopeLayer scope = iota
	// scopeWhole replaces the page's text.
	scopeWhole
	// scopeAreas adds to it.
	scopeAreas
)

// job is the work on one page.
type job struct {
	index int // of the sheet
	sheet *text.Sheet
	lack  unread.Lack
	scope scope
	areas []page.Rect // on the page as a viewer shows it

	scan *ocr.Scan
	// kept is what stays of the page.
	kept *page.Page
}

func (j *job) needsEngine() bool { return j.scope != scopeLayer }

func plan(sheets []*text.Sheet, lacks []unread.Lack, mode Mode) []*job {
	var jobs []*job
	for i, sheet := range sheets {
		j := &job{index: i, sheet: sheet, lack: lacks[i]}
		switch {
		case mode == Force, mode != Off && (j.lack == unread.Everything || unread.IsBlank(sheet)):
			j.scope = scopeWhole
		case sheet.Scanned:
			j.scope = scopeLayer
		case mode == Off:
			continue
		default:
			if j.scope, j.areas = scopeAreas, areasOf(sheet, j.lack, mode); len(j.areas) == 0 {
				continue
			}
		}
		jobs = append(jobs, j)
	}
	return jobs
}

func areasOf(sheet *text.Sheet, lack unread.Lack, mode Mode) []page.Rect {
	areas := unread.Areas(sheet, lack)
	if mode == Images {
		for _, image := range sheet.Images {
			areas = append(areas, sheet.OnPage(image.Box))
		}
	}
	return areas
}

func (j *job) run(ctx context.Context, reader *mupdf.Reader, engine *ocr.Engine, opts Options) (err error) {
	// Damage was noted when the page was first read.
	drawn, _ := reader.Page(ctx, j.sheet.Number)
	picture := ocr.Picture{Number: drawn.Number, Box: drawn.Box}
	// Drawing a scan takes far longer than reading its layer, so it waits to be asked for.
	if opts.Mode != Off && drawn.Box.Area() > 0 {
		dpi := min(float64(cmp.Or(opts.DPI, defaultDPI)), 72*math.Sqrt(ocr.MaxPixels/drawn.Box.Area()))
		if picture.Gray, err = reader.RenderGray(ctx, drawn.Number, dpi, page.Rect{}); err != nil {
			return err
		}
	}
	switch {
	case j.scope == scopeLayer:
		j.scan, j.kept = ocr.FromLayer(drawn, picture.Gray), without(drawn, ocr.IsLayer)
	case j.scope == scopeWhole || picture.Gray == nil:
		j.kept = &page.Page{Number: drawn.Number, Box: drawn.Box, Art: page.Art{Images: drawn.Images}, Links: drawn.Links, Annotations: drawn.Annotations}
		j.scan, err = engine.Read(ctx, picture)
	default:
		j.kept = without(drawn, j.replaces)
		picture.Keep(j.areas)
		if j.scan, err = engine.Read(ctx, picture); err == nil {
			j.scan.Omit(j.knownText())
			j.scan.OmitScraps()
		}
	}
	return err
}

func (j *job) knownText() []page.Rect {
	var boxes []page.Rect
	for _, l := range j.sheet.Lines {
		boxes = append(boxes, j.sheet.OnPage(l.Box))
	}
	return boxes
}

// replaces reports whether a run is unknown glyphs that OCR reads instead.
func (j *job) replaces(run page.Run) bool {
	return !slices.ContainsFunc(run.Glyphs, func(g page.Glyph) bool {
		origin := page.Rect{X0: float64(g.X), Y0: float64(g.Y), X1: float64(g.X), Y1: float64(g.Y)}
		return g.Rune != ' ' && !(text.IsUnmapped(g.Rune) && slices.ContainsFunc(j.areas, origin.Touches))
	})
}

// without drops some runs of a page, and frees the rest from the reader's memory.
func without(p *page.Page, drop func(page.Run) bool) *page.Page {
	p.Runs = slices.Clone(slices.DeleteFunc(p.Runs, drop))
	for i := range p.Runs {
		p.Runs[i].Glyphs = slices.Clone(p.Runs[i].Glyphs)
	}
	return p
}
