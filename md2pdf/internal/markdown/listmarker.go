package markdown

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// listMarker is one way to read the marker of a lettered list's item.
type listMarker struct {
	// numerals is HTML's type of list (a, A, i, I or 1), or # for an item that leaves its number to us.
	numerals string
	number   int
	// signs are ".", ")" or "()".
	signs string
	// indent is the column of the marker, and width that of the item's text.
	indent, width int
	mayBeInitial  bool
}

var (
	listMarkerPattern = lazy.Pattern(`^( {0,3})(\(?)([a-zA-Z#]|[ivxl]{2,7}|[IVXL]{2,7}|[1-9]\d{0,2})([.)])( {1,4}|\t)\S`)
	romanUnits        = []string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
	romanTens         = []string{"", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx"}
)

// readListMarker returns what the start of a line could mean: "i." is the first or the ninth.
func readListMarker(line []byte) []listMarker {
	match := listMarkerPattern().FindSubmatch(line)
	if match == nil {
		return nil
	}
	label, signs := string(match[3]), string(match[2])+string(match[4])
	lower := strings.ToLower(label)
	var readings []listMarker
	add := func(numerals string, number int) {
		if label != lower {
			numerals = strings.ToUpper(numerals)
		}
		readings = append(readings, listMarker{
			numerals: numerals, number: number, signs: signs, indent: len(match[1]), width: len(match[0]) - 1,
			mayBeInitial: label != lower && len(label) == 1 && signs == "." && string(match[5]) == " ",
		})
	}
	number, err := strconv.Atoi(label)
	switch {
	case signs == "(.", err == nil && signs != "()": // "1." and "1)" are CommonMark's
	case err == nil:
		add("1", number)
	case label == "#":
		add("#", 1)
	default:
		if value := romanValue(lower); value > 0 {
			add("i", value)
		}
		if len(label) == 1 {
			add("a", int(lower[0]-'a')+1)
		}
	}
	return readings
}

// romanValue is 0 for what is no numeral.
func romanValue(numeral string) int {
	for tens, start := range romanTens {
		if rest, found := strings.CutPrefix(numeral, start); found && slices.Contains(romanUnits, rest) {
			return tens*len(romanUnits) + slices.Index(romanUnits, rest)
		}
	}
	return 0
}

func (m listMarker) follows(before listMarker) bool {
	return m.numerals == before.numerals && m.signs == before.signs && (m.number == before.number+1 || m.numerals == "#")
}

func (m listMarker) nextAmong(readings []listMarker) (listMarker, bool) {
	for _, next := range readings {
		if next.follows(m) {
			return next, true
		}
	}
	return listMarker{}, false
}
