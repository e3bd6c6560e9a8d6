package text

import (
	"math"
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Scripts are smaller than this share of their line's size.
const maxScriptSize = 0.9

// markScripts finds the chars that are small, and raised or lowered.
func markScripts(chars []char) {
	const (
		minRiseEms = 0.15
		minDropEms = 0.08
	)
	base, lettered := &chars[0], false
	for i := range chars {
		c := &chars[i]
		if (c.size > base.size || !lettered) && cue.IsAlphanumeric(c.r) {
			base, lettered = c, true
		} else if c.size > base.size && !lettered {
			base = c
		}
	}
	for i := range chars {
		c := &chars[i]
		switch shift := c.y - base.y; {
		case IsSuperior(c.r):
			c.marks |= Super
		case c.size > maxScriptSize*base.size, c.r == '°': // a degree is raised anyway
		case shift < -minRiseEms*base.size:
			c.marks |= Super
		case shift > minDropEms*base.size:
			c.marks |= Sub
		}
	}
}

// restoreSmallCaps gives capitals that were shrunk to fake small capitals the
// style of the full capital before them. In a line of nothing else, they become
// the small letters that they stand for.
func restoreSmallCaps(chars []char, runs []page.Run) {
	var full, small *char
	for i := 1; i < len(chars) && small == nil; i++ {
		a, b := &chars[i-1], &chars[i]
		if isSmallCapAfter(a, b) && runs[a.run].Style.Font == runs[b.run].Style.Font {
			full, small = a, b
		}
	}
	if small == nil {
		return
	}
	smallStyle := runs[small.run].Style
	mixed := slices.ContainsFunc(chars, func(c char) bool { return unicode.IsLower(c.r) })
	for i := range chars {
		if c := &chars[i]; runs[c.run].Style == smallStyle && c.marks&(Super|Sub) == 0 {
			c.run, c.size = full.run, full.size
			if !mixed {
				c.r = unicode.ToLower(c.r)
			}
		}
		if !mixed {
			chars[i].marks |= Display
		}
	}
}

// isSmallCapAfter reports whether b is a smaller capital than a, in the same word.
func isSmallCapAfter(a, b *char) bool {
	if isShrunk := b.size < 0.9*a.size && b.size > 0.6*a.size; !isShrunk {
		return false
	}
	adjoins := !b.spaced && b.x0-a.x1 < minSpaceEms*a.size*1.5 && math.Abs(a.y-b.y) < 0.05*a.size
	return adjoins && unicode.IsUpper(a.r) && unicode.IsUpper(b.r)
}
