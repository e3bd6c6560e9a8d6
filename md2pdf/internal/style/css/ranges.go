package css

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Ranges are the characters of a font face, each span from its first to its last.
type Ranges [][2]rune

// ParseRanges reads a unicode-range such as "U+0000-00FF,U+4??".
func ParseRanges(list string) (ranges Ranges) {
	for span := range strings.FieldsFuncSeq(strings.ToUpper(list), func(r rune) bool { return r == ',' || r == ' ' }) {
		from, to, _ := strings.Cut(strings.TrimPrefix(span, "U+"), "-")
		first, _ := strconv.ParseInt(strings.ReplaceAll(from, "?", "0"), 16, 32)
		last, _ := strconv.ParseInt(strings.ReplaceAll(cmp.Or(to, from), "?", "F"), 16, 32)
		ranges = append(ranges, [2]rune{rune(first), rune(last)})
	}
	return ranges
}

// Has reports whether a face is for a character. One that gives no ranges is for all.
func (ranges Ranges) Has(r rune) bool {
	return len(ranges) == 0 || slices.ContainsFunc(ranges, func(span [2]rune) bool { return span[0] <= r && r <= span[1] })
}
