package page

// Rect is an upright box, in points from the page's top left corner.
type Rect struct{ X0, Y0, X1, Y1 float64 }

// Width is the box's extent along a line of text.
func (r Rect) Width() float64 { return r.X1 - r.X0 }

// Height is the box's extent down the page.
func (r Rect) Height() float64 { return r.Y1 - r.Y0 }

// Area is the width times the height.
func (r Rect) Area() float64 { return r.Width() * r.Height() }

// MidX is halfway between the left and right edges.
func (r Rect) MidX() float64 { return (r.X0 + r.X1) / 2 }

// MidY is halfway between the top and bottom edges.
func (r Rect) MidY() float64 { return (r.Y0 + r.Y1) / 2 }

// Union is the smallest box around both. The zero Rect adds nothing.
func (r Rect) Union(o Rect) Rect {
	if r == (Rect{}) {
		return o
	}
	if o == (Rect{}) {
		return r
	}
	return Rect{min(r.X0, o.X0), min(r.Y0, o.Y0), max(r.X1, o.X1), max(r.Y1, o.Y1)}
}

// Grow moves each edge outwards, or inwards for a negative distance.
func (r Rect) Grow(dx, dy float64) Rect { return Rect{r.X0 - dx, r.Y0 - dy, r.X1 + dx, r.Y1 + dy} }

// OverlapX is the width that the boxes share; when negative, the gap between them.
func (r Rect) OverlapX(o Rect) float64 { return min(r.X1, o.X1) - max(r.X0, o.X0) }

// OverlapY is the height that the boxes share; when negative, the gap between them.
func (r Rect) OverlapY(o Rect) float64 { return min(r.Y1, o.Y1) - max(r.Y0, o.Y0) }

// Touches reports whether the boxes share a point.
func (r Rect) Touches(o Rect) bool {
	return r.X0 <= o.X1 && o.X0 <= r.X1 && r.Y0 <= o.Y1 && o.Y0 <= r.Y1
}

// Contains reports whether all of o lies in r.
func (r Rect) Contains(o Rect) bool {
	return r.X0 <= o.X0 && o.X1 <= r.X1 && r.Y0 <= o.Y0 && o.Y1 <= r.Y1
}

// Holds reports whether the centre of o lies in r.
func (r Rect) Holds(o Rect) bool {
	x, y := o.MidX(), o.MidY()
	return r.X0 <= x && x <= r.X1 && r.Y0 <= y && y <= r.Y1
}

// Turn is a direction of writing, in quarter turns clockwise from left-to-right.
type Turn uint8

// The directions of text.
const (
	Upright Turn = iota
	Downward
	Inverted
	Upward
	// Slanted is any other angle, as of a watermark or an axis label.
	Slanted
)

// Point moves a point of a sheet to where it is once the sheet is turned so
// that text in direction t is upright.
func (t Turn) Point(x, y float64, sheet Rect) (float64, float64) {
	switch t {
	case Downward:
		return y, sheet.X1 - x
	case Inverted:
		return sheet.X1 - x, sheet.Y1 - y
	case Upward:
		return sheet.Y1 - y, x
	default:
		return x, y
	}
}

// Rect moves a box as Point moves its corners.
func (t Turn) Rect(r, sheet Rect) Rect {
	x0, y0 := t.Point(r.X0, r.Y0, sheet)
	x1, y1 := t.Point(r.X1, r.Y1, sheet)
	return Rect{min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)}
}

// Undo is the inverse of Rect, for the same unturned sheet.
func (t Turn) Undo(r, sheet Rect) Rect { return Upright.After(t).Rect(r, t.Rect(sheet, sheet)) }

// After is direction t on a sheet that was turned to make direction by upright.
func (t Turn) After(by Turn) Turn {
	if t == Slanted || by == Slanted {
		return t
	}
	return (t + 4 - by) % 4
}
