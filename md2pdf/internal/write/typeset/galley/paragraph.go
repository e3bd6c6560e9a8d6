package galley

import (
	"slices"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/linebreak"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (f *flow) paragraph(p *wordproc.Paragraph) {
	isRule := p.Element != nil && p.Element.DataAtom == atom.Hr
	hasLabel := p.Item != nil && p.Item.Label != "" || f.label != ""
	hasContent := slices.ContainsFunc(p.Runs, func(run wordproc.Run) bool { return run.Bookmark == "" })
	if !hasLabel && !hasContent {
		for _, run := range p.Runs {
			f.anchors = append(f.anchors, f.anchor(run.Bookmark))
		}
		if isRule && !f.Theme.Of(p.Element, f.top().look).Hidden {
			f.enter(p.Element, p)
			f.rule(p)
		} else if p.PageBreak {
			f.leave(p.Element)
			f.newPage = true
		}
		return
	}
	f.enter(p.Element, p)
	f.lines(p)
	if p.KeepWithNext || isLabel(p) {
		f.cost = max(f.cost, costSplit)
	}
	if endsInBareImage(p) {
		f.gap = f.top().look.Size
	}
}

// isLabel is true of the first paragraph of an item that has several blocks. It often names the item.
func isLabel(p *wordproc.Paragraph) bool {
	return p.Item != nil && p.Item.Label != "" && p.Element.DataAtom == atom.P && len(dom.Content(p.Element.Parent)) > 1
}

// endsInBareImage is true of an image in HTML, which has no paragraph or figure to space it.
func endsInBareImage(p *wordproc.Paragraph) bool {
	if len(p.Runs) == 0 || p.Runs[len(p.Runs)-1].Image == nil {
		return false
	}
	isFormulaOrDiagram := dom.HasClass(p.Runs[len(p.Runs)-1].Image.Element, "drawn")
	return !isFormulaOrDiagram && dom.Among("article details div center", p.Element.Data)
}

// rule sets the ornament that some themes have in place of a line.
func (f *flow) rule(p *wordproc.Paragraph) {
	if before := f.Theme.Before(p.Element, f.top().look); before != nil && !before.Block {
		f.generated(before)
	}
}

// The rest of a wrapped line of a listing is indented by this many ems more than its start.
const wrapEms = 1.2

// lines breaks a paragraph within the frame in hand.
func (f *flow) lines(p *wordproc.Paragraph) {
	fr := f.top()
	if p.Style.Name == "Source Code" {
		defer func(scale float64) { f.scale = scale }(f.scale)
		f.scale *= f.listingScale(p, fr)
	}
	t := f.read(p, fr)
	measure := linebreak.Measure{Em: t.base.Size, Width: fr.width - t.reserved}
	align, indent, wrapIndent := fr.look.Align, min(max(fr.look.Indent, -fr.look.Padding[theme.Start]), fr.width/2), 0.0
	if p.Align != nil {
		align = *p.Align
	}
	switch {
	case t.verbatim:
		measure.Manner, indent, wrapIndent = linebreak.Filled, 0, min(wrapEms*t.base.Size, fr.width/2)
	case align == "justify":
		measure.Manner = linebreak.Justified
	case fr.look.Balanced:
		measure.Manner = linebreak.Balanced
	}
	if align == "center" || align == "right" || p.Item != nil || fr.inNote {
		indent = 0
	}
	// Each line that the author ended is broken by itself.
	first, start := len(f.rows), place{}
	var notes [][]*wordproc.Note
	for spots, points := range t.stretches(measure.Width-indent-wrapIndent, fr.look.Hyphenated) {
		wrapIndent := max(wrapIndent, min(wrapIndent+t.typedIndent(start), fr.width/4))
		measure.First, measure.Width = fr.width-t.reserved-indent, fr.width-t.reserved-wrapIndent
		for _, end := range linebreak.Break(points, measure) {
			l := t.line(start, spots[end], points[end].Kind == linebreak.Hyphen)
			l.arrange(fr.width-t.reserved-indent, align, points[end].Kind == linebreak.Forced)
			row := l.row(fr, indent, t.reserved)
			if f.add(row); points[end].Kind == linebreak.Hyphen {
				f.cost = costBrokenWord
			}
			notes, start, indent = append(notes, l.notes), spots[end].next, wrapIndent
		}
		indent = 0
	}
	rows := f.rows[first:]
	t.finish(rows[len(rows)-1], fr)
	f.hang(p, rows[0], t)
	discourageBreaks(rows, t.verbatim, fr.isKeptHeading())
	for i, marked := range notes { // notes come last, as setting one overwrites t
		for _, note := range marked {
			rows[i].Notes = append(rows[i].Notes, f.note(note))
		}
	}
}

// typedIndent returns the width of the spaces that start a line of a listing.
func (t *text) typedIndent(start place) float64 {
	if t.verbatim && start.unit < len(t.units) && t.units[start.unit].kind == spaceUnit {
		return t.units[start.unit].width
	}
	return 0
}

// listingScale shrinks a listing so that a line of up to CodeColumns characters does not wrap.
func (f *flow) listingScale(p *wordproc.Paragraph, fr *frame) float64 {
	pen := f.pen(fr.look, nil)
	needed := float64(f.CodeColumns) * pen.Face.Shape("0", false).Width * pen.Size
	if needed > fr.width { // only then is the listing worth measuring
		_, longest := f.measureText(p, fr)
		needed = min(needed, longest)
	}
	if needed <= fr.width || pen.Size*fr.width/needed < wordproc.SmallestCodeSize {
		return 1
	}
	return fr.width / needed
}

// discourageBreaks keeps two lines together at each end of a paragraph, three of a listing, and all of a heading.
func discourageBreaks(rows []*Row, listing, heading bool) {
	fewest := 2
	if listing {
		fewest = 3
	}
	for i := 1; i < len(rows); i++ {
		if heading {
			rows[i].Cost = costStranded
		} else if i < fewest || len(rows)-i < fewest {
			rows[i].Cost = max(rows[i].Cost, costLoneLine)
		}
	}
}
