// Package page describes what is drawn on a page, with no guess at its meaning.
package page

// Page is one page as a viewer shows it.
type Page struct {
	Number int  // from 1
	Box    Rect // its top left corner is the origin
	Runs   []Run
	Art
	// Blackouts are the opaque black rectangles, of the art or of annotations, on
	// which no lighter art is drawn, and the words that other black shapes cover.
	Blackouts []Rect
	Links     []Link
	// Annotations are those that a viewer shows, form fields among them.
	Annotations []Annotation
}

// Art is all that is drawn and is not text, each kind in drawing order.
type Art struct {
	Rules  []Rule
	Fills  []Fill
	Shapes []Shape
	Images []Image
	// Described has an entry for each figure that the tags give alternative text.
	Described []Description
}

// Run is glyphs that were drawn together, in one style and direction.
type Run struct {
	Glyphs []Glyph
	Style  *Style
	Tag    *Tag // nil when untagged
	Turn   Turn
	// DirX and DirY are the unit vector along the baseline.
	DirX, DirY float64
	Visibility Visibility
}

// Visibility says whether a reader can see a run.
type Visibility uint8

// Invisible text is painted with no ink, as a scan's OCR layer is. Clipped
// text lies outside the page or its clipping path. Covered text lies under
// opaque paint.
const (
	Visible Visibility = iota
	Invisible
	Clipped
	Covered
)

// Glyph is one character. Its origin is on the baseline.
type Glyph struct {
	X, Y    float32
	Advance float32 // 0 for the later letters of a ligature
	Rune    rune    // U+FFFD when the font does not say
}

// Middle is a point in the body of one of the run's glyphs.
func (r *Run) Middle(g Glyph) (x, y float64) {
	along, rise := float64(g.Advance)/2, 0.3*r.Style.Size
	return float64(g.X) + r.DirX*along + r.DirY*rise, float64(g.Y) + r.DirY*along - r.DirX*rise
}

// AppendParts appends the run, with the glyphs that hidden names as Covered runs of their own.
func (r *Run) AppendParts(runs []Run, hidden func(glyph int) bool) []Run {
	for start, end := 0, 0; start < len(r.Glyphs); start = end {
		part, covered := *r, hidden(start)
		// A ligature's later letters go with its first.
		for end++; end < len(r.Glyphs) && (r.Glyphs[end].Advance == 0 || hidden(end) == covered); {
			end++
		}
		if part.Glyphs = r.Glyphs[start:end:end]; covered {
			part.Visibility = Covered
		}
		runs = append(runs, part)
	}
	return runs
}

// Style is how text looks. Styles that look alike are equal.
type Style struct {
	Font               string  // without its subset prefix
	Size               float64 // the em, to a tenth of a point
	Color              Color
	Bold, Italic, Mono bool
}

// Color is 0xRRGGBB.
type Color uint32

// Lightness runs from 0 for black to 1 for white.
func (c Color) Lightness() float64 {
	return (0.3*float64(c>>16&0xff) + 0.59*float64(c>>8&0xff) + 0.11*float64(c&0xff)) / 0xff
}

// IsPaper reports whether the colour cannot be told from white paper.
func (c Color) IsPaper() bool { return c.Lightness() > 0.99 }

// IsBlack reports whether black text cannot be read on the colour.
func (c Color) IsBlack() bool { return max(c>>16&0xff, c>>8&0xff, c&0xff) <= 0x38 }

// Rule is a horizontal or vertical line: stroked, or filled as a thin box.
// Its box includes its thickness. Pieces of one line are not joined.
type Rule struct {
	Box   Rect
	Color Color
}

// Horizontal reports whether the rule is wider than it is high.
func (r Rule) Horizontal() bool { return r.Box.Width() >= r.Box.Height() }

// Fill is a painted rectangle, perhaps with rounded corners. A gradient or a
// pattern is mid-grey.
type Fill struct {
	Box   Rect
	Color Color
}

// Shape is any other path: a curve, a slanted line or a polygon.
type Shape struct {
	Box    Rect
	Color  Color
	Filled bool
	// Corners are those of its box that it reaches, which tells a tick from a cross or a dot.
	Corners Corners
}

// Corners is a set of a box's corners.
type Corners uint8

// The corners, clockwise.
const (
	TopLeft Corners = 1 << iota
	TopRight
	BottomRight
	BottomLeft
)

// Clockwise returns where the corners are after some quarter turns.
func (c Corners) Clockwise(quarters int) Corners {
	const count, all = 4, TopLeft | TopRight | BottomRight | BottomLeft
	return (c<<quarters | c>>(count-quarters)) & all
}

// Image is a placed picture, cut to its clipping path. Strips that were drawn
// one after the other are one image.
type Image struct {
	Box Rect
	Tag *Tag
	// ID is the same for images with the same data.
	ID uint32
	// DPI is 0 for a part of a scan.
	DPI float64
	// Turn is the direction of its rows on the page as a viewer shows it, and
	// Slanted when it is mirrored.
	Turn Turn
	// Lossy says that it is stored as a JPEG or a JPEG 2000.
	Lossy bool
	// Flat says that it is one row or column of pixels, stretched: a fill.
	Flat bool
}

// Description is the alternative text of what is drawn in a box.
type Description struct {
	Box Rect
	Alt string
}

// Link is an area that leads to an address, or to a place in the document.
type Link struct {
	Box Rect
	URI string // empty for a link inside the document
	To  Place
}

// Place is a position in the document.
type Place struct {
	Page int     // from 1; 0 when unknown
	Y    float64 // 0 when only the page is known
	Name string  // of a named destination
}

// Bookmark is an entry of the document's outline.
type Bookmark struct {
	Title string
	Depth int // from 1
	To    Place
}

// Turned returns the art as it lies once the sheet is turned by t.
func (a Art) Turned(t Turn, sheet Rect) Art {
	shapes := turnAll(a.Shapes, t, sheet, func(s *Shape) *Rect { return &s.Box })
	for i := range shapes {
		shapes[i].Corners = shapes[i].Corners.Clockwise(int(Slanted - t))
	}
	return Art{
		Rules:     turnAll(a.Rules, t, sheet, func(r *Rule) *Rect { return &r.Box }),
		Fills:     turnAll(a.Fills, t, sheet, func(f *Fill) *Rect { return &f.Box }),
		Shapes:    shapes,
		Images:    turnAll(a.Images, t, sheet, func(i *Image) *Rect { return &i.Box }),
		Described: turnAll(a.Described, t, sheet, func(d *Description) *Rect { return &d.Box }),
	}
}

func turnAll[T Rule | Fill | Shape | Image | Description](marks []T, t Turn, sheet Rect, box func(*T) *Rect) []T {
	turned := append([]T(nil), marks...)
	for i := range turned {
		b := box(&turned[i])
		*b = t.Rect(*b, sheet)
	}
	return turned
}
