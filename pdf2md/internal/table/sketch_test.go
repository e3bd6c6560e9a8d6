package table

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The measures of a sketch, in points.
const size, letterWidth, lineHeight = 10.0, 5.0, 12.0

var (
	plain = &page.Style{Font: "Serif", Size: size}
	bold  = &page.Style{Font: "Serif-Bold", Size: size, Bold: true}
	mono  = &page.Style{Font: "Mono", Size: size, Mono: true}

	linePattern = regexp.MustCompile(`\S+( \S+)*`)
)

// sketch is a made-up page.
type sketch struct {
	lines []*text.Line
	art   page.Art
}

// draw reads a picture of a page, which is drawn row by row. Two spaces part
// lines of text. Box-drawing characters are rules, and a row with a ─ has no
// height. A row that starts with * is bold, with ` monospaced, with # shaded,
// and with ^ only half a line below the last.
func draw(picture string) *sketch {
	s, y := &sketch{}, 50.0
	for row := range strings.Lines(strings.TrimPrefix(picture, "\n")) {
		row = strings.Trim(row, "\t\n") + " "
		style, height := plain, lineHeight
		switch row[0] {
		case '*':
			style = bold
		case '`':
			style = mono
		case '#':
			s.art.Fills = append(s.art.Fills, page.Fill{Box: page.Rect{X0: 2, X1: 200, Y0: y, Y1: y + height}, Color: 0xdddddd})
		case '^':
			y -= height / 2
		}
		if strings.ContainsRune(row, '─') {
			height = 0
		}
		letters := []rune(row)
		for i, r := range letters {
			x := float64(i) * letterWidth
			switch {
			case strings.ContainsRune("─┼", r):
				s.rule(x, y, x+letterWidth, y)
			case r == '│':
				s.rule(x+letterWidth/2, y, x+letterWidth/2, y+height)
			case i > 0 || !strings.ContainsRune("*`#^", r):
				continue
			}
			letters[i] = ' '
		}
		row = string(letters)
		for _, at := range linePattern.FindAllStringIndex(row, -1) {
			s.write(float64(len([]rune(row[:at[0]])))*letterWidth, y+9, row[at[0]:at[1]], style)
		}
		y += height
	}
	return s
}

func (s *sketch) rule(x0, y0, x1, y1 float64) {
	s.art.Rules = append(s.art.Rules, page.Rule{Box: page.Rect{X0: x0, Y0: y0, X1: x1, Y1: y1}.Grow(0.2, 0.2)})
}

// write adds a line. Its spaces are half as wide as its letters, as in print.
func (s *sketch) write(x, baseline float64, line string, style *page.Style) {
	var words []text.Word
	for word := range strings.FieldsSeq(line) {
		letters := len([]rune(word))
		box := page.Rect{X0: x, X1: x + float64(letters)*letterWidth, Y0: baseline - 7.5, Y1: baseline + 2}
		words = append(words, text.Word{Text: word, Box: box, Baseline: baseline, Style: style, Glyphs: int32(letters)})
		x = box.X1 + letterWidth/2
	}
	s.lines = append(s.lines, text.NewLine(words, len(s.lines)))
}

// inColumns has the text to the right of a position drawn after all the rest.
func (s *sketch) inColumns(letter int) *sketch {
	for _, line := range s.lines {
		if line.Box.X0 >= float64(letter)*letterWidth {
			line.Seq += 1 << 20
		}
	}
	return s
}

func (s *sketch) sorted() []*text.Line {
	return slices.SortedStableFunc(slices.Values(s.lines), func(a, b *text.Line) int { return cmp.Compare(a.Baseline, b.Baseline) })
}

// resolve lets the tables compete with plain text alone.
func resolve(lines []*text.Line, art page.Art) (tables []*Table, rest []*text.Line) {
	outcome := region.Resolve(&feature.Page{Sheet: text.Sheet{Lines: lines, Art: art}, Em: size, Typewritten: feature.IsTypewritten(lines)}, Propose)
	for _, chosen := range outcome.Chosen {
		tables, rest = append(tables, chosen.Content.(*Table)), append(rest, chosen.Caption...)
	}
	rest = append(rest, outcome.Plain...)
	text.SortByBaseline(rest)
	slices.SortStableFunc(tables, func(a, b *Table) int { return cmp.Compare(a.Box.Y0, b.Box.Y0) })
	return tables, rest
}

// find runs the search, and checks what it promises of any input.
func (s *sketch) find(t *testing.T) (tables []*Table, rest []*text.Line) {
	t.Helper()
	lines := s.sorted()
	before := describeLines(lines)
	tables, rest = resolve(lines, s.art)
	if describeLines(lines) != before {
		t.Error("the search changed its input")
	}
	if !slices.IsSortedFunc(rest, func(a, b *text.Line) int { return cmp.Compare(a.Baseline, b.Baseline) }) {
		t.Error("the rest is not sorted by baseline")
	}
	owned := slices.Clone(rest)
	for _, table := range tables {
		checkGrid(t, table)
		owned = append(owned, table.Decoration...)
		for _, c := range table.Cells {
			owned = append(owned, c.Lines...)
		}
	}
	if got, want := inventory(owned), inventory(lines); got != want {
		t.Errorf("the glyphs that came out are\n%s\nwant\n%s", got, want)
	}
	return tables, rest
}

func checkGrid(t *testing.T, table *Table) {
	t.Helper()
	covered := map[[2]int]bool{}
	for _, c := range table.Cells {
		if c.RowSpan < 1 || c.ColSpan < 1 || c.Row+c.RowSpan > table.Rows || c.Col < 0 || c.Col+c.ColSpan > table.Cols || len(c.Lines) == 0 {
			t.Fatalf("cell %+v does not fit a table of %d by %d", c, table.Rows, table.Cols)
		}
		for i := range c.RowSpan * c.ColSpan {
			at := [2]int{c.Row + i/c.ColSpan, c.Col + i%c.ColSpan}
			if covered[at] {
				t.Fatalf("two cells cover %v", at)
			}
			covered[at] = true
		}
	}
	if len(table.Align) != table.Cols || table.HeaderRows > table.Rows {
		t.Errorf("%d alignments and %d header rows in a table of %d by %d", len(table.Align), table.HeaderRows, table.Rows, table.Cols)
	}
}

func describeLines(lines []*text.Line) string {
	var all strings.Builder
	for _, line := range lines {
		fmt.Fprintln(&all, *line)
	}
	return all.String()
}

// inventory is the lines' count of glyphs and their letters, in a fixed order.
func inventory(lines []*text.Line) string {
	var letters []rune
	glyphs := 0
	for _, line := range lines {
		letters, glyphs = append(letters, []rune(strings.ReplaceAll(line.String(), " ", ""))...), glyphs+line.Glyphs()
	}
	slices.Sort(letters)
	return fmt.Sprint(glyphs, " ", string(letters))
}

func joinLines(lines []*text.Line) string {
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.String()
	}
	return strings.Join(texts, " ")
}

// show writes tables a row to a line, with < and ^ where a merged cell goes on.
func show(tables ...*Table) string {
	var shown []string
	for _, table := range tables {
		cells := make([]string, table.Rows*table.Cols)
		for _, c := range table.Cells {
			for i := range c.RowSpan * c.ColSpan {
				cells[(c.Row+i/c.ColSpan)*table.Cols+c.Col+i%c.ColSpan] = []string{"<", "^"}[min(i/c.ColSpan, 1)]
			}
			cells[c.Row*table.Cols+c.Col] = joinLines(c.Lines)
		}
		for row := range slices.Chunk(cells, table.Cols) {
			shown = append(shown, strings.Join(row, "|"))
		}
		shown = append(shown, "")
	}
	return strings.TrimSpace(strings.Join(shown, "\n"))
}

// expect checks a sketch's tables, and the text that is in none.
func (s *sketch) expect(t *testing.T, want, wantRest string) []*Table {
	t.Helper()
	tables, rest := s.find(t)
	if got, want := show(tables...), strings.TrimSpace(strings.ReplaceAll(want, "\t", "")); got != want {
		t.Fatalf("found\n%s\nwant\n%s", got, want)
	}
	if got := joinLines(rest); got != wantRest {
		t.Errorf("the rest is %q, want %q", got, wantRest)
	}
	return tables
}
