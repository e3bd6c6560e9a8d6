package recognise

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/annotation"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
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
	scope scope
	areas []page.Rect // on the page as a viewer shows it

	scan *ocr.Scan
	// kept is what stays of the page.
	kept *page.Page
}

func (j *job) needsEngine() bool { return j.scope != scopeLayer }

func plan(sheets []*text.Sheet, mode Mode) []*job {
	var jobs []*job
	for i, sheet := range sheets {
		switch {
		case mode == Force, mode != Off && isUnreadable(sheet):
			jobs = append(jobs, &job{index: i, sheet: sheet, scope: scopeWhole})
		case sheet.Scanned:
			jobs = append(jobs, &job{index: i, sheet: sheet, scope: scopeLayer})
		case mode != Off:
			if areas := unreadAreas(sheet, mode); len(areas) > 0 {
				jobs = append(jobs, &job{index: i, sheet: sheet, scope: scopeAreas, areas: areas})
			}
		}
	}
	return jobs
}

func countGlyphs(lines []*text.Line) int {
	count := 0
	for _, l := range lines {
		count += l.Glyphs()
	}
	return count
}

func PicturedArea(sheet *text.Sheet) (area float64) {
	for _, image := range sheet.Images {
		area += image.Box.Area()
	}
	return area
}

// MayBeScan reports whether pictures fill a page, at least to its margins.
func MayBeScan(sheet *text.Sheet) bool {
	const minScanShare = 0.6
	return PicturedArea(sheet) > minScanShare*sheet.Box.Area()
}

// isUnreadable reports whether a page shows something, but next to no text that can be read.
func isUnreadable(sheet *text.Sheet) bool {
	usable := countGlyphs(sheet.Lines) - sheet.Entered - sheet.Unmapped
	return countGlyphs(sheet.Garbled)+sheet.Unmapped > usable || usable == 0 && len(sheet.Images)+len(sheet.Shapes) > 0
}

// unreadAreas returns the parts of a page with text that may hold more of it.
func unreadAreas(sheet *text.Sheet, mode Mode) []page.Rect {
	const (
		// A stamp, a running head and a page number come to fewer glyphs.
		maxStampGlyphs = 200
		// Text drawn as outlines has a shape for each letter.
		minShapes, minShapesPerGlyph = 200, 10
		// A shorter line of unknown glyphs is signs, or pieces of a large bracket.
		minGarbledEms = 4
	)
	glyphs := countGlyphs(sheet.Lines) - sheet.Entered
	outlined := len(sheet.Shapes) > max(minShapes, minShapesPerGlyph*glyphs)
	if glyphs < maxStampGlyphs && (MayBeScan(sheet) || outlined) {
		return []page.Rect{sheet.OnPage(sheet.Box)}
	}
	var areas []page.Rect
	for _, l := range sheet.Garbled {
		if l.Box.Width() > minGarbledEms*l.Size() {
			areas = append(areas, sheet.OnPage(l.Box.Grow(l.Size()/4, l.Size()/8)))
		}
	}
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

// merge makes one sheet of what was kept and what was recognised.
func (j *job) merge(recognised *page.Page, reader *text.Reader, remarks bool) *text.Sheet {
	p := j.kept
	p.Runs = append(p.Runs, recognised.Runs...)
	// Art that the page draws itself is known already.
	if j.scope != scopeAreas || len(p.Images) > 0 && len(recognised.Runs) > 0 {
		p.Rules, p.Shapes = append(p.Rules, recognised.Rules...), append(p.Shapes, recognised.Shapes...)
	}
	// A picture with no text in it is no scan, and stays whole.
	if j.scope == scopeWhole && len(recognised.Runs) > 0 {
		p.Images = recognised.Images
	}
	sheet := annotation.Read(reader, p, remarks)
	sheet.Scanned = j.scope == scopeLayer
	return sheet
}
