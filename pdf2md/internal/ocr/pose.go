package ocr

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	degree  = math.Pi / 180
	maxSkew = 15 * degree
	// A smaller skew moves a line's end by less than a tenth of an em.
	minSkew = 0.08 * degree
)

// pose is how text lies on a sheet.
type pose struct {
	turn page.Turn
	// skew is the angle by which lines fall, once the sheet is turned upright.
	skew float64
}

// straighten moves a point of a sheet to where it is with the text level.
func (p pose) straighten(x, y float64, sheet page.Rect) (float64, float64) {
	x, y = p.turn.Point(x, y, sheet)
	return rotate(x, y, -p.skew, p.turn.Rect(sheet, sheet))
}

// restore is the inverse of straighten.
func (p pose) restore(x, y float64, sheet page.Rect) (float64, float64) {
	upright := p.turn.Rect(sheet, sheet)
	x, y = rotate(x, y, p.skew, upright)
	return page.Upright.After(p.turn).Point(x, y, upright)
}

func rotate(x, y, angle float64, around page.Rect) (float64, float64) {
	sin, cos := math.Sincos(angle)
	x, y = x-around.MidX(), y-around.MidY()
	return around.MidX() + x*cos - y*sin, around.MidY() + x*sin + y*cos
}

func rectOf(r image.Rectangle) page.Rect {
	return page.Rect{X0: float64(r.Min.X), Y0: float64(r.Min.Y), X1: float64(r.Max.X), Y1: float64(r.Max.Y)}
}

func scaled(r page.Rect, by float64) page.Rect {
	return page.Rect{X0: r.X0 * by, Y0: r.Y0 * by, X1: r.X1 * by, Y1: r.Y1 * by}
}

func pixelsOf(r page.Rect) image.Rectangle {
	return image.Rect(int(math.Round(r.X0)), int(math.Round(r.Y0)), int(math.Round(r.X1)), int(math.Round(r.Y1)))
}

// likelyPoses returns a pose for each turn, the likeliest first. Letters stand
// on a line, so their feet align better than their heads or their sides.
func likelyPoses(blobs []*blob, letter int, sheet page.Rect) []pose {
	// Capitals and ideographs align as well upside down, and most pages are upright.
	const uprightBias = 1.2
	poses := make([]pose, page.Slanted)
	var scores [page.Slanted]float64
	for turn := range page.Slanted {
		var feet []foot
		for _, b := range blobs {
			if b.isLetter(letter) {
				box := turn.Rect(rectOf(b.Rectangle), sheet)
				feet = append(feet, foot{box.MidX(), box.Y1})
			}
		}
		poses[turn].turn = turn
		poses[turn].skew, scores[turn] = findSkew(feet, max(float64(letter)/8, 1))
	}
	scores[page.Upright] *= uprightBias
	slices.SortStableFunc(poses, func(a, b pose) int { return cmp.Compare(scores[b.turn], scores[a.turn]) })
	return poses
}

// foot is a point on a baseline.
type foot struct{ x, y float64 }

// findSkew returns the angle at which most feet share a line of some thickness,
// and a measure of how many do.
func findSkew(feet []foot, thickness float64) (skew, score float64) {
	// Fewer feet line up by chance.
	const minFeet = 12
	var reach float64
	for _, f := range feet {
		reach = max(reach, math.Abs(f.x)+math.Abs(f.y))
	}
	bands := make([]float64, int(2*reach/thickness)+2)
	alignment := func(angle float64) (sum float64) {
		clear(bands)
		sin, cos := math.Sincos(angle)
		for _, f := range feet {
			at, part := math.Modf((reach + f.y*cos - f.x*sin) / thickness)
			bands[int(at)] += 1 - part
			bands[int(at)+1] += part
		}
		for i := 1; i < len(bands); i++ {
			sum += (bands[i-1] + bands[i]) * (bands[i-1] + bands[i])
		}
		return sum
	}
	level := alignment(0)
	score = level
	for _, search := range [...]struct{ reach, step float64 }{{maxSkew, degree / 5}, {degree / 5, degree / 50}} {
		for angle, end := skew-search.reach, skew+search.reach; angle <= end; angle += search.step {
			if s := alignment(angle); s > score {
				skew, score = angle, s
			}
		}
	}
	if len(feet) < minFeet || math.Abs(skew) < minSkew || score < 1.03*level {
		return 0, level
	}
	return skew, score
}

// redraw returns a copy of a picture with its text level, enlarged by zoom.
func (p pose) redraw(img *image.Gray, zoom float64) *image.Gray {
	sheet := rectOf(img.Rect)
	out := blank(pixelsOf(scaled(p.turn.Rect(sheet, sheet), zoom)).Size())
	if p == (pose{}) && zoom == 1 {
		copy(out.Pix, img.Pix)
		return out
	}
	lastX, lastY := img.Rect.Dx()-1, img.Rect.Dy()-1
	for y := range out.Rect.Dy() {
		fromX, fromY := p.restore(0.5/zoom, (float64(y)+0.5)/zoom, sheet)
		nextX, nextY := p.restore(1.5/zoom, (float64(y)+0.5)/zoom, sheet)
		pixels := row(out, y)
		for x := range pixels {
			atX, atY := fromX-0.5+float64(x)*(nextX-fromX), fromY-0.5+float64(x)*(nextY-fromY)
			left, top := int(atX), int(atY)
			if atX < 0 || atY < 0 || left >= lastX || top >= lastY {
				continue
			}
			across, down := atX-float64(left), atY-float64(top)
			near := img.Pix[top*img.Stride+left:]
			upper := float64(near[0])*(1-across) + float64(near[1])*across
			lower := float64(near[img.Stride])*(1-across) + float64(near[img.Stride+1])*across
			pixels[x] = uint8(upper*(1-down) + lower*down + 0.5)
		}
	}
	return out
}
