package ocr

import (
	"encoding/binary"
	"image"
	"math/bits"
	"slices"
)

const white = 0xff

func row(img *image.Gray, y int) []uint8 { return img.Pix[y*img.Stride:][:img.Rect.Dx()] }

func blank(size image.Point) *image.Gray {
	img := image.NewGray(image.Rectangle{Max: size})
	erase(img, img.Rect)
	return img
}

func erase(img *image.Gray, box image.Rectangle) { paint(img, box, white) }

func paint(img *image.Gray, box image.Rectangle, grey uint8) {
	box = box.Intersect(img.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		pixels := row(img, y)[box.Min.X:box.Max.X]
		for x := range pixels {
			pixels[x] = grey
		}
	}
}

// histogram counts pixels by their grey.
type histogram [white + 1]int

func histogramOf(img *image.Gray, box image.Rectangle) *histogram {
	var h histogram
	h.add(img, box)
	return &h
}

func (h *histogram) add(img *image.Gray, box image.Rectangle) {
	for y := box.Min.Y; y < box.Max.Y; y++ {
		pixels := row(img, y)[box.Min.X:box.Max.X]
		for ; len(pixels) >= stretch; pixels = pixels[stretch:] {
			if startsEven(pixels) {
				h[pixels[0]] += stretch
				continue
			}
			for _, grey := range pixels[:stretch] {
				h[grey]++
			}
		}
		for _, grey := range pixels {
			h[grey]++
		}
	}
}

// Bare paper is passed over so many pixels at a time.
const stretch = 8

// startsEven reports whether the first stretch of some pixels has one grey.
func startsEven(pixels []uint8) bool {
	greys := binary.LittleEndian.Uint64(pixels)
	return greys == bits.RotateLeft64(greys, 8)
}

// median is the quantile of one half, of a known number of pixels. It starts at white, since most are paper.
func (h *histogram) median(pixels int) int {
	grey := white
	for seen := h[grey]; 2*seen < pixels; seen += h[grey] {
		grey--
	}
	return grey
}

// quantile is the grey that a share of the pixels darker than limit do not pass.
func (h *histogram) quantile(share float64, limit int) int {
	total := 0
	for _, count := range h[:limit] {
		total += count
	}
	seen := 0
	for grey, count := range h[:limit] {
		if seen += count; float64(seen) > share*float64(total) {
			return grey
		}
	}
	return limit
}

// soften averages each pixel with its neighbours. That evens out grain, and the
// steps of a coarse picture that was drawn enlarged.
func soften(img *image.Gray) *image.Gray {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	soft := image.NewGray(image.Rect(0, 0, width, height))
	sums := make([]uint16, width+2)
	for y := range height {
		above, level, below := row(img, max(y-1, 0)), row(img, y), row(img, min(y+1, height-1))
		for x := range level {
			sums[x+1] = uint16(above[x]) + 2*uint16(level[x]) + uint16(below[x])
		}
		sums[0], sums[width+1] = sums[1], sums[width]
		for x, out := 0, row(soft, y); x < width; x++ {
			out[x] = uint8((sums[x] + 2*sums[x+1] + sums[x+2]) / 16)
		}
	}
	return soft
}

// whiten divides out the paper's tone, which shadows and stains make uneven.
// The cell is the side, in pixels, of the squares in which it is sampled.
func whiten(img *image.Gray, cell int) {
	paper := paperTones(img, cell)
	if !slices.ContainsFunc(paper, func(tones []float32) bool { return slices.Min(tones) < white }) {
		return
	}
	cols, rows := len(paper[0]), len(paper)
	between := func(at, count int) (before, after int, share float32) {
		position := min(max((float32(at)+0.5)/float32(cell)-0.5, 0), float32(count-1))
		before = int(position)
		return before, min(before+1, count-1), position - float32(before)
	}
	type blend struct {
		left, right int
		across      float32
	}
	blends := make([]blend, img.Rect.Dx())
	for x := range blends {
		blends[x].left, blends[x].right, blends[x].across = between(x, cols)
	}
	gains := make([]float32, cols)
	for y := range img.Rect.Dy() {
		top, bottom, down := between(y, rows)
		for col := range gains {
			gains[col] = white / (paper[top][col]*(1-down) + paper[bottom][col]*down)
		}
		pixels := row(img, y)
		for x, grey := range pixels {
			if grey < white {
				b := &blends[x]
				gain := gains[b.left]*(1-b.across) + gains[b.right]*b.across
				pixels[x] = uint8(min(int(float32(grey)*gain+0.5), white))
			}
		}
	}
}

// paperTones gives each cell the lightest median around it, since a cell may lie
// wholly in a large letter.
func paperTones(img *image.Gray, cell int) [][]float32 {
	// What is darker than this share of the lightest paper is printed: a photograph or a panel.
	const minPaperShare = 0.45
	cols, rows := (img.Rect.Dx()+cell-1)/cell, (img.Rect.Dy()+cell-1)/cell
	medians := make([]int, cols*rows)
	for i := range medians {
		box := image.Rect(0, 0, cell, cell).Add(image.Pt(i%cols*cell, i/cols*cell)).Intersect(img.Rect)
		medians[i] = histogramOf(img, box).median(box.Dx() * box.Dy())
	}
	lightest := float32(slices.Max(medians))
	tones := make([][]float32, rows)
	for y := range tones {
		tones[y] = make([]float32, cols)
		for x := range cols {
			tone := max(minPaperShare*lightest, white/3)
			for near := max(y-1, 0); near < min(y+2, rows); near++ {
				tone = max(tone, float32(slices.Max(medians[near*cols:][max(x-1, 0):min(x+2, cols)])))
			}
			tones[y][x] = tone
		}
	}
	return tones
}

// darken makes the faint ink of a whitened picture black.
func darken(img *image.Gray) {
	// What is nearer to white than this is grain, or print that shows through.
	const minContrast = 32
	ink := histogramOf(img, img.Rect).quantile(0.1, white-minContrast)
	if ink == white-minContrast {
		return
	}
	var tones [white + 1]uint8
	for grey := ink; grey <= white; grey++ {
		tones[grey] = uint8((grey - ink) * white / (white - ink))
	}
	pixels := img.Pix
	for i, grey := range pixels {
		pixels[i] = tones[grey]
	}
}
