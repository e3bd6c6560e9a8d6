// Package ocr turns pictures of pages, and the rough text layers of scans, into
// page values as regular as those of typeset pages.
//
// [Engine.Read] and [FromLayer] make a [Scan] of one page. [Typeset] then sees a
// document's scans together, so that one style is the same on every page.
package ocr

import (
	"context"
	"image"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Scan is the measured words of one page. It keeps no picture.
type Scan struct {
	number int
	box    page.Rect
	// The lines and the art lie as they do once the pose is straightened.
	pose  pose
	lines []*line
	art   page.Art
}

// Engine recognises text. Many goroutines may use one.
type Engine struct {
	recognise func(ctx context.Context, img *image.Gray, dots float64, mode segmentation) ([]*line, error)
}

// segmentation is Tesseract's name for a way to find the lines.
type segmentation string

const (
	inColumns segmentation = "3"
	inRows    segmentation = "6"
)

// Text with a lower mean confidence is misread in many places.
const soundConfidence = 0.7

// Read recognises a page, whichever way up it is.
func (e *Engine) Read(ctx context.Context, picture Picture) (*Scan, error) {
	best := &Scan{number: picture.Number, box: picture.Box}
	if picture.Gray == nil {
		return best, nil
	}
	img, dots := picture.clean(), picture.dots()
	blobs := inkOf(img)
	letter := letterHeight(blobs)
	if letter == 0 {
		return best, nil
	}
	zoom := zoomFor(letter, img.Rect)
	var bestPlate *plate
	poses := likelyPoses(blobs, letter, rectOf(img.Rect))
	for _, pose := range poses {
		plate := newPlate(pose.redraw(img, zoom), dots*zoom)
		lines, err := e.recognise(ctx, plate.img, plate.dots, inColumns)
		if err != nil {
			return nil, err
		}
		if bestPlate == nil || sureLetters(lines) > sureLetters(best.lines) {
			best.pose, best.lines, bestPlate = pose, lines, plate
		}
		// Letters on their heads or sides are never read this well.
		if 2*sureLetters(best.lines) > letters(best.lines) {
			break
		}
	}
	best.measure(bestPlate)
	if err := e.readRest(ctx, best, bestPlate); err != nil {
		return nil, err
	}
	best.art = bestPlate.art()
	return best, nil
}

// measure drops the noise and finds each line's type, from the plate if there is one.
func (s *Scan) measure(p *plate) {
	s.lines = splitAtGutters(s.lines)
	if p != nil {
		p.forgetPanels(s.lines)
	}
	s.lines = slices.DeleteFunc(s.lines, func(l *line) bool { return l.isNoise(p) })
	for _, l := range s.lines {
		l.joinIdeographs()
		if p != nil {
			p.measureWords(l)
		}
		l.measure()
	}
}

// Doubtful reports whether the engine was unsure of much of the text.
func (s *Scan) Doubtful() bool { return len(s.lines) > 0 && confidence(s.lines...) < soundConfidence }

// Omit drops the words that the page already has as text, in these boxes. Text
// under a much larger watermark stays.
func (s *Scan) Omit(known []page.Rect) {
	s.dropWords(func(l *line, w *word) bool {
		x, y := s.pose.restore(w.box.MidX(), w.box.MidY(), s.box)
		return slices.ContainsFunc(known, func(box page.Rect) bool {
			return box.Holds(page.Rect{X0: x, Y0: y, X1: x, Y1: y}) && min(box.Width(), box.Height()) < 2*l.size
		})
	})
}

// OmitScraps drops everything unless some word is long and sure, since what is
// left on a page with text is most often a drawing or a photograph.
func (s *Scan) OmitScraps() {
	const minLetters = 4
	isSound := func(w *word) bool { return w.confidence > soundConfidence && w.count(cue.IsAlphanumeric) >= minLetters }
	if !slices.ContainsFunc(s.lines, func(l *line) bool { return slices.ContainsFunc(l.words, isSound) }) {
		s.lines = nil
	}
}

func (s *Scan) dropWords(drop func(*line, *word) bool) {
	s.lines = slices.DeleteFunc(s.lines, func(l *line) bool {
		l.words = slices.DeleteFunc(l.words, func(w *word) bool { return drop(l, w) })
		return len(l.words) == 0
	})
}
