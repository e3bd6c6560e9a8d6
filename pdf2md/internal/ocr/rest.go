package ocr

import (
	"context"
	"slices"
)

// readRest adds what Tesseract's search for columns passes over: lone numbers,
// cells and short lines of listings.
func (e *Engine) readRest(ctx context.Context, s *Scan, p *plate) error {
	rest := p.unreadLetters(s.lines)
	if rest == nil {
		return nil
	}
	lines, err := e.recognise(ctx, rest.img, rest.dots, inRows)
	more := Scan{lines: lines}
	more.measure(rest)
	s.lines = append(s.lines, slices.DeleteFunc(more.lines, func(l *line) bool { return confidence(l) < soundConfidence })...)
	return err
}

// unread returns the blobs that lie in none of the lines.
func (p *plate) unread(lines []*line) []*blob {
	read := map[*blob]bool{}
	for _, l := range lines {
		for _, b := range within(p.blobs, pixelsOf(scaled(l.box().Grow(l.size/4, 0), p.dots))) {
			read[b] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(p.blobs), func(b *blob) bool { return read[b] })
}

// unreadLetters returns a plate of the letters that lie in none of the lines,
// with the punctuation around them, or nil.
func (p *plate) unreadLetters(lines []*line) *plate {
	unread := p.unread(lines)
	wanted := map[*blob]bool{}
	for _, b := range unread {
		if b.isLetter(p.letter) && 3*b.Dy() >= 2*p.letter && !p.inPicture(b.Rectangle) {
			for _, near := range within(unread, b.Inset(-p.letter)) {
				wanted[near] = max(near.Dx(), near.Dy()) < 5*p.letter
			}
		}
	}
	if unread = slices.DeleteFunc(unread, func(b *blob) bool { return !wanted[b] }); len(unread) == 0 {
		return nil
	}
	rest := &plate{img: blank(p.img.Rect.Size()), dots: p.dots, letter: p.letter, blobs: unread}
	for _, b := range unread {
		copyBox(rest.img, p.img, b.Inset(-1))
	}
	return rest
}
