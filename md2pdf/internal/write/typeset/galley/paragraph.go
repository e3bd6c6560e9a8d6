package galley

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/linebreak"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (f *flow) paragraph(p *wordproc.Paragraph) {
	isRule := p.Element != nil && p.Element.DataAtom == atom.Hr
	hasLabel := p.Item != nil && p.Item.Label != "" || f.label != ""
	if !hasLabel && !slices.ContainsFunc(p.Runs, func(run wordproc.Run) bool { return run.Bookmark == "" }) {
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

// isLabel is true of the short paragraph that opens an item of several.
func isLabel(p *wordproc.Paragraph) bool {
	return p.Item != nil && p.Item.Label != "" && p.Element.DataAtom == atom.P && len(dom.Content(p.Element.Parent)) > 1
}

// endsInBareImage is true of an image in HTML, which has no paragraph or figure to space it.
func endsInBareImage(p *wordproc.Paragraph) bool {
	return len(p.Runs) > 0 && p.Runs[len(p.Runs)-1].Image != nil && dom.Among("article details div center", p.Element.Data)
}

// rule sets the ornament that some themes have in place of a line.
func (f *flow) rule(p *wordproc.Paragraph) {
	if before := f.Theme.Before(p.Element, f.top().look); before != nil && !before.Block {
		f.generated(before)
	}
}

// A wrapped line of a listing is indented by this many ems.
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
		measure.First, measure.Width = fr.width-t.reserved-indent, fr.width-t.reserved-wrapIndent
		for _, end := range linebreak.Break(points, measure) {
			l := t.line(start, spots[end], points[end].Kind == linebreak.Hyphen)
			l.arrange(fr.width-t.reserved-indent, align, points[end].Kind == linebreak.Forced)
			row := l.row(fr, indent, t.reserved)
			f.add(row)
			notes, start, indent = append(notes, l.notes), spots[end].next, wrapIndent
		}
		indent = 0
	}
	rows := f.rows[first:]
	t.finish(rows[len(rows)-1], fr)
	f.hang(p, rows[0], t)
	discourageBreaks(rows, t.verbatim, fr.look.KeepWithNext && fr.node != nil && dom.HeadingLevel(fr.node) > 0)
	for i, marked := range notes { // last, as setting them takes over the text in hand
		for _, note := range marked {
			rows[i].Notes = append(rows[i].Notes, f.note(note))
		}
	}
}

// listingScale shrinks a listing until those of its lines that keep to the theme's columns do not wrap.
func (f *flow) listingScale(p *wordproc.Paragraph, fr *frame) float64 {
	const smallestSize = 6.5
	_, longest := f.measureText(p, fr)
	pen := f.pen(fr.look, nil)
	needed := min(longest, float64(f.CodeColumns)*pen.Face.Shape("0", false).Width*pen.Size)
	if needed <= fr.width || pen.Size*fr.width/needed < smallestSize {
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

// hang sets what stands before a paragraph's first line: an item's marker, a task's box, a note's number or a memo's label.
func (f *flow) hang(p *wordproc.Paragraph, row *Row, t *text) {
	const gapEms = 0.45
	fr := f.top()
	put := func(piece Piece, owner *frame, back float64) {
		if piece.X = owner.x - back; p.RightToLeft {
			piece.X = owner.x + owner.width + back - piece.Width
		}
		row.Pieces = slices.Insert(row.Pieces, 0, piece)
	}
	label := func(words string, look *theme.Look, parent *canvas.Tag) Piece {
		pen := f.pen(look, &canvas.Tag{Role: "Lbl", Parent: parent})
		word := pen.Face.Shape(words, false)
		if p.RightToLeft && strings.HasSuffix(words, ".") {
			word = pen.Face.Shape("."+strings.TrimSuffix(words, "."), false)
		}
		return Piece{Pen: pen, Word: word, Width: word.Width * pen.Size}
	}
	item := fr
	for _, open := range f.frames {
		if open.node != nil && open.node.DataAtom == atom.Li {
			item = open
		}
	}
	switch {
	case t.task != nil:
		put(*t.task, item, t.task.Width+gapEms*t.base.Size)
	case p.Item != nil && p.Item.Label != "" && item.tag != nil:
		if words := marker(p.Item, item.look.Marker); words != "" {
			piece := label(words, f.Theme.Part(item.look, "li::marker"), item.tag.Parent)
			put(piece, item, max(piece.Width+gapEms*piece.Pen.Size, piece.Pen.Size))
		}
	case t.label != nil:
		put(label(t.label.Content(dom.Get(fr.node, "data-label")), t.label, fr.tag), fr, fr.look.Padding[theme.Start])
	}
	if root := f.frames[0]; f.label != "" {
		piece := label(f.label, f.Theme.Part(root.look, "li::marker"), root.tag)
		put(piece, root, f.ColumnWidth-root.width)
		f.label = ""
	}
}

// marker returns an item's bullet or number in the theme's style of list.
func marker(item *wordproc.Item, style string) string {
	count, err := strconv.Atoi(strings.TrimSuffix(item.Label, "."))
	bracketed := func(m wordproc.Marker) string {
		return (&wordproc.List{Marker: m, Opening: "(", Closing: ")"}).Label(count)
	}
	switch counts := item.List.Marker.Counts(); {
	case style == "none", item.List.Marker == wordproc.Task:
		return ""
	case style == "square" && !counts:
		return "▪"
	case style != css.Unquote(style) && !counts:
		return strings.TrimSpace(css.Unquote(style))
	case style == "clause" && err == nil:
		return bracketed(wordproc.LowerLetter)
	case style == "subclause" && err == nil:
		return bracketed(wordproc.LowerRoman)
	}
	return item.Label
}
