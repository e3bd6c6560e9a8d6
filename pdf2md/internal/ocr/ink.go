package ocr

import (
	"cmp"
	"image"
	"slices"
)

// In a whitened picture, a pixel darker than this is ink.
const inkLimit = 150

// stroke is ink in one row of pixels, from x0 up to x1.
type stroke struct{ y, x0, x1 int }

// blob is ink that hangs together: a letter, a few that touch, a frame.
type blob struct {
	image.Rectangle
	area    int
	strokes []stroke
}

func (b *blob) centre() image.Point { return b.Min.Add(b.Max).Div(2) }

// density is the share of the blob's box that is ink.
func (b *blob) density() float64 { return float64(b.area) / float64(b.Dx()*b.Dy()) }

// isFrame reports whether the blob has no ink in its middle, as the black edge
// of a scan has none.
func (b *blob) isFrame() bool {
	middle := b.Inset(min(b.Dx(), b.Dy()) / 4)
	return !slices.ContainsFunc(b.strokes, func(s stroke) bool { return middle.Overlaps(image.Rect(s.x0, s.y, s.x1, s.y+1)) })
}

// strokesOf returns the strokes that are darker than a limit and of at least a length, row by row.
func strokesOf(img *image.Gray, limit uint8, minLength int) []stroke {
	const usualPixelsPerStroke = 32 // on a page of text
	strokes := make([]stroke, 0, len(img.Pix)/(usualPixelsPerStroke*minLength))
	for y := range img.Rect.Dy() {
		pixels := row(img, y)
		for x := 0; x < len(pixels); x++ {
			if pixels[x] >= limit {
				if x+stretch <= len(pixels) && startsEven(pixels[x:]) {
					x += stretch - 1
				}
				continue
			}
			start := x
			for x < len(pixels) && pixels[x] < limit {
				x++
			}
			if x-start >= minLength {
				strokes = append(strokes, stroke{y, start, x})
			}
		}
	}
	return strokes
}

// blobsOf joins the strokes that touch. The blobs are sorted by their middles,
// from the top down.
func blobsOf(strokes []stroke) []*blob {
	parent := make([]int, len(strokes))
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	above := 0
	for i, s := range strokes {
		parent[i] = i
		for strokes[above].y < s.y-1 || strokes[above].y < s.y && strokes[above].x1 < s.x0 {
			above++
		}
		for j := above; strokes[j].y < s.y && strokes[j].x0 <= s.x1; j++ {
			parent[root(i)] = root(j)
		}
	}
	var blobs []*blob
	byRoot, counts := make([]*blob, len(strokes)), make([]int, len(strokes))
	for i, s := range strokes {
		b := byRoot[root(i)]
		if b == nil {
			b = &blob{}
			byRoot[root(i)], blobs = b, append(blobs, b)
		}
		b.Rectangle = b.Union(image.Rect(s.x0, s.y, s.x1, s.y+1))
		b.area, counts[root(i)] = b.area+s.x1-s.x0, counts[root(i)]+1
	}
	for i, s := range strokes {
		b := byRoot[root(i)]
		if b.strokes == nil {
			b.strokes = make([]stroke, 0, counts[root(i)])
		}
		b.strokes = append(b.strokes, s)
	}
	slices.SortStableFunc(blobs, func(a, b *blob) int { return cmp.Compare(a.centre().Y, b.centre().Y) })
	return blobs
}

func inkOf(img *image.Gray) []*blob { return blobsOf(strokesOf(img, inkLimit, 1)) }

// inkIn counts the pixels of ink in a box.
func inkIn(img *image.Gray, box image.Rectangle) int {
	ink := 0
	for _, count := range histogramOf(img, box.Intersect(img.Rect))[:inkLimit] {
		ink += count
	}
	return ink
}

// within returns the blobs whose middles lie in a box.
func within(blobs []*blob, box image.Rectangle) []*blob {
	first, _ := slices.BinarySearchFunc(blobs, box.Min.Y, func(b *blob, y int) int { return cmp.Compare(b.centre().Y, y) })
	var held []*blob
	for _, b := range blobs[first:] {
		if b.centre().Y >= box.Max.Y {
			break
		}
		if b.centre().In(box) {
			held = append(held, b)
		}
	}
	return held
}

// eraseFrom whitens the blob, with the fringe around it.
func (b *blob) eraseFrom(img *image.Gray) {
	for _, s := range b.strokes {
		erase(img, image.Rect(s.x0, s.y, s.x1, s.y+1).Inset(-1))
	}
}

// letterHeight is the usual height of a letter, in pixels, or 0 with no letters.
// Each blob weighs as its height, so that dust does not outvote the text.
func letterHeight(blobs []*blob) int {
	const minPixels, maxPixels = 5, white
	var heights histogram
	for _, b := range blobs {
		if b.Dy() >= minPixels && b.Dy() < maxPixels && b.Dx() < 4*b.Dy() {
			heights[b.Dy()] += b.Dy()
		}
	}
	return heights.quantile(0.4, maxPixels) % maxPixels
}

// isLetter reports whether the blob is near the usual size of a letter.
func (b *blob) isLetter(usual int) bool {
	long := max(b.Dx(), b.Dy())
	return 3*long > 2*usual && long < 5*usual
}
