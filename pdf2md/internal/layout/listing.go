package layout

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// listing returns a code block's lines, with their indents and blank lines.
func listing(b *block) []string {
	const maxSpaces = 200
	cell := cellWidth(b.rows)
	left, pitch := math.Inf(1), math.Inf(1)
	for i, r := range b.rows {
		left = min(left, r.Box.X0-r.col.origin)
		if i > 0 && r.col == b.rows[i-1].col && r.Baseline-b.rows[i-1].Baseline > 0.8*r.Size() {
			pitch = min(pitch, r.Baseline-b.rows[i-1].Baseline)
		}
	}
	if size := b.first().Size(); pitch > 1.9*size {
		pitch = 1.2 * size // every line has a blank one after it
	}
	lines := make([]string, 0, len(b.rows))
	var line []byte
	for i, r := range b.rows {
		if i > 0 && r.col == b.rows[i-1].col {
			for blank := (r.Baseline-b.rows[i-1].Baseline)/pitch - 1; blank > 0.45; blank-- {
				lines = append(lines, "")
			}
		}
		line = line[:0]
		edge := left + r.col.origin
		for j := range r.Words {
			w := &r.Words[j]
			spaces := int(math.Round((w.Box.X0 - edge) / cell))
			if j > 0 && !w.Is(text.Glued) {
				spaces = max(spaces, 1)
			} else if j > 0 {
				spaces = 0
			}
			for range min(spaces, maxSpaces) {
				line = append(line, ' ')
			}
			line, edge = append(line, w.Text...), w.Box.X1
		}
		lines = appendUnwrapped(lines, string(line))
	}
	return lines
}

// appendUnwrapped rejoins a long line that was wrapped with a hooked arrow.
func appendUnwrapped(lines []string, line string) []string {
	if n := len(lines) - 1; n >= 0 {
		rest, startsHooked := strings.CutPrefix(strings.Replace(strings.TrimLeft(line, " "), "˓→", "↪", 1), "↪")
		start, endsHooked := strings.CutSuffix(lines[n], "↩")
		if startsHooked || endsHooked {
			if visible, spaced := strings.CutSuffix(start, "␣"); spaced {
				start = visible + " "
			}
			lines[n] = strings.TrimSuffix(start, "←") + strings.TrimPrefix(rest, "→")
			return lines
		}
	}
	return append(lines, line)
}

// cellWidth is the advance of one character of a listing.
func cellWidth(rows []*row) float64 {
	width, chars := 0.0, 0
	for _, r := range rows {
		for i := range r.Words {
			if w := &r.Words[i]; w.Style.Mono && len(w.Text) == utf8.RuneCountInString(w.Text) {
				width, chars = width+w.Box.Width(), chars+len(w.Text)
			}
		}
	}
	if chars == 0 || width <= 0 {
		return 0.6 * rows[0].Size()
	}
	return width / float64(chars)
}
