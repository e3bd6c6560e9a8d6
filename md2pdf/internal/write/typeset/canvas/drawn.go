package canvas

import (
	"fmt"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
)

// embedDrawn writes a Type 3 font. That carries what a TrueType subset cannot:
// PostScript outlines, emoji in colour, and the box for a missing character.
func (d *Document) embedDrawn(s *subset) {
	var procedures, names, images []byte
	for number := 1; number < len(s.glyphs); number++ {
		procedure, image := d.drawGlyph(s.font, font.GID(s.glyphs[number].id), s.widths[number])
		if image != 0 {
			images = appendReference(fmt.Appendf(images, "/X%d ", image), image)
		}
		names = fmt.Appendf(names, "/g%d", number)
		procedures = appendReference(fmt.Appendf(procedures, "/g%d ", number), d.file.AddStream("", procedure))
	}
	d.file.Set(s.object, fmt.Appendf(nil,
		"<</Type /Font\n/Subtype /Type3\n/FontMatrix [.001 0 0 .001 0 0]\n/FontBBox [-500 -500 1500 1200]\n/FirstChar 1\n/LastChar %d\n/Widths [%s]\n"+
			"/Encoding <</Differences [1 %s]>>\n/CharProcs <<%s>>\n/Resources <</XObject <<%s>>>>\n/FontDescriptor %d 0 R\n/ToUnicode %d 0 R>>",
		len(s.glyphs)-1, appendNumbers(nil, s.widths[1:]...), names, procedures, images, d.describe(s, ""), d.addStream("", s.unicodeMap())))
}

// drawGlyph returns a glyph's procedure, and the object of the image that it shows, if any.
func (d *Document) drawGlyph(f *usedFont, id font.GID, width float64) (procedure []byte, image int) {
	if id == 0 {
		const side, line, height = 80, 50, 700
		inner := shape.MissingWidth*glyphUnits - 2*side
		return fmt.Appendf(nil, "%.0f 0 0 0 %[1]f %d d1 %s re %s re f*", width, height,
			appendNumbers(nil, side, 0, inner, height), appendNumbers(nil, side+line, line, inner-2*line, height-2*line)), 0
	}
	scale := glyphUnits / float64(f.Upem())
	if f.face.Font != f.Outlined() {
		f.face = font.NewFace(f.Outlined())
	}
	extents, _ := f.face.GlyphExtents(id)
	left, top := float64(extents.XBearing)*scale, float64(extents.YBearing)*scale
	across, down := float64(extents.Width)*scale, float64(extents.Height)*scale // down is negative
	if bitmap, found := f.face.GlyphDataBitmap(id); found && f.Color {
		if image, err := d.addImage(Image{Data: bitmap.Data}); err == nil {
			return fmt.Appendf(nil, "%.0f 0 d0 %scm /X%d Do", width, appendNumbers(nil, across, 0, 0, -down, left, top+down), image), image
		}
	}
	procedure = append(appendNumbers(nil, width, 0, left, top+down, left+across, top), "d1\n"...)
	if outline, _ := f.face.GlyphDataOutline(id); len(outline.Segments) > 0 {
		procedure = append(appendPath(procedure, glyphPath(outline, scale)), 'f')
	}
	return procedure, 0
}

func glyphPath(outline font.GlyphOutline, scale float64) (path Path) {
	var at Point
	for _, segment := range outline.Segments {
		var points [3]Point
		for i, argument := range segment.Args {
			points[i] = Point{float64(argument.X) * scale, float64(argument.Y) * scale}
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			path = path.Move(points[0])
		case opentype.SegmentOpLineTo:
			path = path.Line(points[0])
		case opentype.SegmentOpQuadTo:
			path = path.Quadratic(at, points[0], points[1])
		case opentype.SegmentOpCubeTo:
			path = path.Curve(points[0], points[1], points[2])
		}
		at = points[len(segment.ArgsSlice())-1]
	}
	return path
}
