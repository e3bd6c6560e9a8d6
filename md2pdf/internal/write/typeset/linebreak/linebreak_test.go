package linebreak

import (
	"slices"
	"strings"
	"testing"
)

// broken sets text in which each character is one wide. A bar is a place for a hyphen.
func broken(text string, m Measure) (lines []string) {
	var points []Point
	var offsets []int
	var at Mark
	for i, c := range text + "\n" {
		before := at
		switch c {
		case '|':
			points = append(points, Point{Kind: Hyphen, End: Mark{at.Width + 1, at.Stretch, at.Shrink}, Next: at})
		case ' ':
			at = Mark{at.Width + 1, at.Stretch + 1, 0}
			points = append(points, Point{End: before, Next: at, Closes: text[i-1] == '.'})
		case '\n':
			points = append(points, Point{Kind: Forced, End: at})
		default:
			at.Width++
			continue
		}
		offsets = append(offsets, i)
	}
	start := 0
	for _, end := range Break(points, m) {
		lines, start = append(lines, strings.ReplaceAll(text[start:offsets[end]], "|", "")), offsets[end]+1
	}
	return lines
}

func TestBreak(t *testing.T) {
	for name, c := range map[string]struct {
		text   string
		manner Manner
		width  float64
		want   []string
	}{
		"an early break evens the lines":   {"aaa bb cc ddddd", Ragged, 6, []string{"aaa", "bb cc", "ddddd"}},
		"but not after a full stop":        {"aa. bb cc ddddd", Ragged, 6, []string{"aa. bb", "cc", "ddddd"}},
		"a listing is filled":              {"aaa bb cc ddddd", Filled, 6, []string{"aaa bb", "cc", "ddddd"}},
		"a heading is balanced":            {"aaa bbb ccc ddd", Balanced, 12, []string{"aaa bbb", "ccc ddd"}},
		"a hyphen mends a loose line":      {"a b cccc|dddd eee", Justified, 9, []string{"a b cccc", "dddd eee"}},
		"a good line needs no hyphen":      {"a b c d e f gg|hhhh", Justified, 15, []string{"a b c d e f", "gghhhh"}},
		"what fits nowhere has its own":    {"a bbbbbbbbbb c", Ragged, 4, []string{"a", "bbbbbbbbbb", "c"}},
		"a short last line gets some more": {"aaaa bbbb c d", Ragged, 11, []string{"aaaa bbbb", "c d"}},
	} {
		if got := broken(c.text, Measure{Manner: c.manner, First: c.width, Width: c.width, Em: 1}); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
