package text

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A list's text starts within this distance of its bullet.
const maxBulletGapEms = 3.5

const bullets = "•◦▪▫■□▣●○◉◎◆◇◈♦❖‣⁃∙·▶▷►▸▹→⇨☞✓✔✗✘✚★☆☐☑☒◼◾⦁⚫⬛⬤⬥⬧・"

// IsBullet reports whether a word is a sign that has no use but to mark items.
func IsBullet(word string) bool {
	r, size := utf8.DecodeRuneInString(word)
	if size != len(word) || size <= 1 {
		return false
	}
	isOrnament := r >= '✢' && r <= '❒' || r >= '➔' && r <= '➾' // stars, flowers, boxes and arrows of Zapf Dingbats
	return isOrnament && !strings.ContainsRune("❌❎➕➖➗➥➦", r) || strings.ContainsRune(bullets, r)
}

// attachBullets puts each bullet at the start of its item's first line, so
// that no later stage takes the bullets of a list for a column.
func (s *Sheet) attachBullets() {
	for _, bullet := range s.Lines {
		if len(bullet.Words) != 1 || !IsBullet(bullet.Words[0].Text) && !isUnknown(bullet) || bullet.Turn != page.Upright {
			continue
		}
		if item := s.itemAfter(bullet.Box, bullet.Size()); item != nil {
			if word := &bullet.Words[0]; isPicture(word) {
				word.Text, s.Unmapped = "•", s.Unmapped-1
			}
			item.prepend(bullet.Words[0])
			bullet.Words = nil
		}
	}
	s.Lines = slices.DeleteFunc(s.Lines, func(l *Line) bool { return l.Words == nil })

	// More marks than this are a plot's dots, and too many to try one by one.
	const maxDrawnBullets = 2000
	if len(s.Shapes)+len(s.Fills)+len(s.Images) < maxDrawnBullets {
		shapes := slices.Clone(s.Shapes)
		s.Shapes = slices.DeleteFunc(s.Shapes, func(m page.Shape) bool { return !m.Color.IsPaper() && s.attachDrawnBullet(m.Box, shapes) })
		s.Fills = slices.DeleteFunc(s.Fills, func(m page.Fill) bool { return !m.Color.IsPaper() && s.attachDrawnBullet(m.Box, shapes) })
		s.Images = slices.DeleteFunc(s.Images, func(m page.Image) bool { return s.attachDrawnBullet(m.Box, shapes) })
	}
}

// attachDrawnBullet reports whether a mark is a dot or square before a line.
func (s *Sheet) attachDrawnBullet(box page.Rect, shapes []page.Shape) bool {
	const minBulletEms, maxBulletEms = 0.18, 0.56
	if box.Width() > 1.3*box.Height() || box.Height() > 1.3*box.Width() {
		return false
	}
	item := s.itemAfter(box, box.Height()/minBulletEms)
	if item == nil || box.Height() < minBulletEms*item.Size() || box.Height() > maxBulletEms*item.Size() {
		return false
	}
	isPartOfIcon := slices.ContainsFunc(shapes, func(o page.Shape) bool {
		return o.Box.Touches(box) && o.Box.Area() > 2*box.Area() && !o.Box.Holds(item.Box)
	})
	if isPartOfIcon {
		return false
	}
	if first := &item.Words[0]; first.Is(Drawn) {
		return first.Box.Touches(box) // the outline of a filled dot
	}
	box.Y0, box.Y1 = item.Box.Y0, item.Box.Y1
	item.prepend(Word{Text: "•", Box: box, Baseline: item.Baseline, Style: item.Style, Tag: item.Words[0].Tag, Marks: Drawn})
	return true
}

// itemAfter returns the line that starts next to the right of a mark, or nil
// when there is none or the mark lies in or right after some other text.
func (s *Sheet) itemAfter(mark page.Rect, reach float64) *Line {
	var item *Line
	for _, line := range s.between(mark.MidY()-reach, mark.MidY()+reach) {
		switch {
		case line.Words == nil || line.Turn != page.Upright || line.Box == mark:
		case math.Abs(line.Baseline-0.3*line.Size()-mark.MidY()) > 0.35*line.Size():
		case line.Box.X1 < mark.X0-line.Size()/2:
		case line.Box.X0 < mark.X1-0.1*line.Size() && !line.Words[0].Is(Drawn):
			return nil
		case item == nil || line.Box.X0 < item.Box.X0:
			item = line
		}
	}
	if item == nil || item.Box.X0-mark.X1 > maxBulletGapEms*item.Size() || !readsAsItem(item.String()) {
		return nil
	}
	return item
}

// readsAsItem rules out the captions and call-outs that have an icon before them.
func readsAsItem(line string) bool {
	return strings.ContainsFunc(line, cue.IsAlphanumeric) && !cue.IsCaption(line) && !cue.IsAlert(line)
}

func (l *Line) prepend(word Word) {
	l.Words = slices.Insert(l.Words, 0, word)
	l.Box.X0 = word.Box.X0
}

// attachDropCaps returns each large initial to the word that it begins.
func (s *Sheet) attachDropCaps() {
	for _, initial := range s.Lines {
		if len(initial.Words) != 1 || initial.Words[0].Glyphs > 2 || initial.Turn != page.Upright {
			continue
		}
		if letter, _ := utf8.DecodeLastRuneInString(initial.Words[0].Text); !unicode.IsUpper(letter) {
			continue
		}
		beside := s.linesBeside(initial)
		if len(beside) < 2 {
			continue
		}
		first, word := beside[0], initial.Words[0]
		word.Style, word.Baseline, word.Box.Y0, word.Box.Y1 = first.Style, first.Baseline, first.Box.Y0, first.Box.Y1
		first.Words[0].Marks |= Glued
		first.prepend(word)
		for _, line := range beside {
			line.Box.X0 = word.Box.X0 // they are not indented
		}
		initial.Words = nil
	}
	s.Lines = slices.DeleteFunc(s.Lines, func(l *Line) bool { return l.Words == nil })
}

// linesBeside returns the much smaller lines that start at an initial's right edge.
func (s *Sheet) linesBeside(initial *Line) []*Line {
	const minDropCapStep = 1.9
	var beside []*Line
	for _, line := range s.between(initial.Box.Y0, initial.Baseline+0.15*initial.Size()) {
		gap := (line.Box.X0 - initial.Box.X1) / line.Size()
		if len(line.Words) > 1 && initial.Size() > minDropCapStep*line.Size() && gap > -0.5 && gap < 1.2 {
			beside = append(beside, line)
		}
	}
	return beside
}
