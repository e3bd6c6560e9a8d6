package ocr

import (
	"image"
	"math"
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// FromLayer makes a scan of a page whose text is an invisible OCR layer. With the
// page's picture, which may be nil, it also finds bold, listings and rules.
func FromLayer(p *page.Page, gray *image.Gray) *Scan {
	words := layerWords(p)
	s := &Scan{number: p.Number, box: p.Box, pose: layerPose(words, p.Box)}
	s.lines = layerLines(words, s.pose, p.Box)
	if gray == nil {
		s.measure(nil)
		return s
	}
	picture := Picture{Box: p.Box, Gray: gray}
	plate := newPlate(s.pose.redraw(picture.clean(), 1), picture.dots())
	// The picture shows the bullets, so the letters that the layer took them for are dropped.
	s.dropWords(func(_ *line, w *word) bool {
		holds := func(bullet image.Rectangle) bool { return w.box.Holds(scaled(rectOf(bullet), 1/plate.dots)) }
		return len(w.letters) <= 2 && slices.ContainsFunc(plate.bullets, holds)
	})
	s.measure(plate)
	s.art = plate.art()
	return s
}

// IsLayer reports whether a run is one that [FromLayer] replaces.
func IsLayer(run page.Run) bool { return run.Visibility == page.Invisible }

// layerWord is a word as a layer draws it.
type layerWord struct {
	letters []rune
	// It starts at x and y, on its baseline.
	x, y, width float64
	run         *page.Run
}

// offset measures from the word's start to a glyph, along and across its baseline.
func (w *layerWord) offset(g page.Glyph) (along, across float64) {
	dx, dy := float64(g.X)-w.x, float64(g.Y)-w.y
	return dx*w.run.DirX + dy*w.run.DirY, dy*w.run.DirX - dx*w.run.DirY
}

func layerWords(p *page.Page) []*layerWord {
	const maxGapEms, maxShiftEms = 0.15, 0.3
	var words []*layerWord
	var open *layerWord
	for i := range p.Runs {
		run := &p.Runs[i]
		if !IsLayer(*run) {
			continue
		}
		for _, g := range run.Glyphs {
			var along, across float64
			if open != nil {
				along, across = open.offset(g)
				if em := run.Style.Size; along-open.width > maxGapEms*em || open.width-along > em || math.Abs(across) > maxShiftEms*em {
					open = nil
				}
			}
			switch {
			case unicode.IsSpace(g.Rune):
				// Tesseract squeezes the space after a word into the word's box.
				if open != nil && run.Style.Font == tesseractFont {
					open.width = along + float64(g.Advance)
				}
				open = nil
			case open == nil:
				open = &layerWord{[]rune{g.Rune}, float64(g.X), float64(g.Y), float64(g.Advance), run}
				words = append(words, open)
			default:
				open.letters, open.width = append(open.letters, g.Rune), max(open.width, along+float64(g.Advance))
			}
		}
	}
	return words
}

const tesseractFont = "GlyphLessFont"

// heading is the quarter turn nearest to a run's direction.
func heading(run *page.Run) page.Turn {
	return page.Turn(int(math.Round(math.Atan2(run.DirY, run.DirX)/(90*degree))+4) % 4)
}

func layerPose(words []*layerWord, sheet page.Rect) pose {
	var counts [page.Slanted]int
	var sizes []float64
	for _, w := range words {
		counts[heading(w.run)]++
		sizes = append(sizes, w.run.Style.Size)
	}
	p := pose{turn: page.Turn(slices.Index(counts[:], slices.Max(counts[:])))}
	var feet []foot
	for _, w := range words {
		if x, y := p.turn.Point(w.x, w.y, sheet); x > 0 && y > 0 && x+y < sheet.X1+sheet.Y1 {
			feet = append(feet, foot{x, y})
		}
	}
	p.skew, _ = findSkew(feet, max(middleMean(sizes)/12, (sheet.X1+sheet.Y1)/4000))
	return p
}

// layerLines joins the words that follow each other at about one height.
func layerLines(words []*layerWord, p pose, sheet page.Rect) []*line {
	var lines []*line
	var baselines, sizes []float64
	for _, drawn := range words {
		x, y := p.straighten(drawn.x, drawn.y, sheet)
		style := drawn.run.Style
		em := max(style.Size, 1)
		w := &word{
			letters: drawn.letters, confidence: 1, bold: style.Bold, italic: style.Italic,
			box: page.Rect{X0: x, Y0: y - 0.9*em, X1: x + max(drawn.width, em/10), Y1: y + 0.3*em},
		}
		switch heading(drawn.run).After(p.turn) {
		case page.Upright:
		case page.Inverted: // right-to-left words are drawn mirrored
			w.box.X0, w.box.X1 = x-w.box.Width(), x
			slices.Reverse(w.letters)
		default:
			w.box = page.Rect{X0: x - em, Y0: y - w.box.Width(), X1: x, Y1: y}
			lines = append(lines, &line{words: []*word{w}, baseline: x, size: em, upward: true})
			continue
		}
		if n := len(lines); n == 0 || lines[n-1].upward || math.Abs(y-baselines[len(baselines)-1]) > 0.45*min(em, lines[n-1].size) {
			lines, baselines, sizes = append(lines, &line{}), nil, nil
		}
		l := lines[len(lines)-1]
		l.words, baselines, sizes = append(l.words, w), append(baselines, y), append(sizes, em)
		l.baseline, l.size = mean(baselines), mean(sizes)
	}
	return lines
}
