package ocr

import (
	"image"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// plate is a page's picture, level and clean, with all but its text taken off.
type plate struct {
	img *image.Gray
	// dots is how many pixels make a point.
	dots float64
	// letter is the usual height of a letter, in pixels.
	letter int
	blobs  []*blob

	rules, bullets, pictures []image.Rectangle
}

// newPlate takes over a level picture.
func newPlate(img *image.Gray, dots float64) *plate {
	p := &plate{img: img, dots: dots, blobs: inkOf(img)}
	if p.letter = letterHeight(p.blobs); p.letter == 0 {
		return p
	}
	p.wipeDust()
	p.liftRules()
	p.liftMarks()
	return p
}

// liftMarks notes the pictures, and erases bullets, which Tesseract reads as letters.
func (p *plate) liftMarks() {
	const minPictureLetters = 8
	var kept []*blob
	for _, b := range p.blobs {
		switch {
		case min(b.Dx(), b.Dy()) > minPictureLetters*p.letter:
			if !b.isFrame() {
				p.pictures = append(p.pictures, b.Rectangle)
			}
		case p.isBullet(b):
			p.bullets = append(p.bullets, b.Rectangle)
			b.eraseFrom(p.img)
		default:
			kept = append(kept, b)
		}
	}
	p.blobs = kept
}

func (p *plate) isBullet(b *blob) bool {
	short, long := min(b.Dx(), b.Dy()), max(b.Dx(), b.Dy())
	hasItsSize := 3*short > p.letter && 2*long < 3*p.letter
	isSolidDot := 4*long <= 5*short && b.density() > 0.7
	return hasItsSize && isSolidDot && p.isAlone(b, long*2/3) && p.startsRow(b)
}

func (p *plate) isAlone(b *blob, margin int) bool {
	return inkIn(p.img, b.Inset(-margin)) <= b.area+b.area/8
}

// startsRow tells a bullet from a large full stop, or a dot between words.
func (p *plate) startsRow(b *blob) bool {
	return inkIn(p.img, image.Rect(b.Min.X-2*p.letter, b.Min.Y-b.Dy(), b.Min.X, b.Max.Y)) < b.area/2
}

// wipeDust erases specks, which Tesseract reads as punctuation. Those far from any
// letter show whether the page is dusty, and how large its dust is.
func (p *plate) wipeDust() {
	const minStrays = 20
	square := p.letter * p.letter
	// A full stop, with its fringe, is larger.
	specks := slices.DeleteFunc(blobsOf(strokesOf(p.img, faintLimit, 1)), func(b *blob) bool { return 14*b.area > square })
	var strays []float64
	for _, b := range specks {
		if 16*inkIn(p.img, b.Inset(-p.letter)) < square {
			strays = append(strays, float64(b.area))
		}
	}
	if len(strays) < minStrays {
		return
	}
	slices.Sort(strays)
	for _, b := range specks {
		if float64(b.area) <= strays[len(strays)*95/100] {
			b.eraseFrom(p.img)
		}
	}
	p.blobs = inkOf(p.img)
}

// forgetPanels drops the pictures that prove to be only the ground of some lines.
func (p *plate) forgetPanels(lines []*line) {
	const maxTextShare = 0.08
	p.pictures = slices.DeleteFunc(p.pictures, func(picture image.Rectangle) bool {
		box, covered := scaled(rectOf(picture), 1/p.dots), 0.0
		for _, l := range lines {
			if box.Holds(l.box()) && confidence(l) > soundConfidence {
				covered += l.box().Area()
			}
		}
		return covered > maxTextShare*box.Area()
	})
}

func (p *plate) inPicture(box image.Rectangle) bool {
	return slices.ContainsFunc(p.pictures, box.In)
}

// art returns what was found besides text, in points.
func (p *plate) art() page.Art {
	inPoints := func(box image.Rectangle) page.Rect { return scaled(rectOf(box), 1/p.dots) }
	var art page.Art
	for _, picture := range p.pictures {
		art.Images = append(art.Images, page.Image{Box: inPoints(picture)})
	}
	for _, rule := range p.rules {
		if !p.inPicture(rule) {
			art.Rules = append(art.Rules, page.Rule{Box: inPoints(rule)})
		}
	}
	for _, bullet := range p.bullets {
		art.Shapes = append(art.Shapes, page.Shape{Box: inPoints(bullet), Filled: true})
	}
	return art
}
