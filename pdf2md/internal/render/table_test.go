package render

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// table leaves out the cells whose text is empty.
func table(headerRows int, rows ...[]string) *doc.Block {
	grid := &doc.Grid{Rows: len(rows), Cols: len(rows[0]), HeaderRows: headerRows, Align: make([]doc.Align, len(rows[0]))}
	for row, texts := range rows {
		for col, text := range texts {
			if text != "" {
				grid.Cells = append(grid.Cells, doc.Cell{Row: row, Col: col, RowSpan: 1, ColSpan: 1, Text: doc.Text{plain(text)}})
			}
		}
	}
	return &doc.Block{Kind: doc.Table, Grid: grid}
}

func mergedTable() *doc.Block {
	b := table(2, []string{"名前", "Sales", ""}, []string{"", "Q1", "Q2"}, []string{"a|b\n<c>", "", "-"})
	b.Grid.Cells[0].RowSpan, b.Grid.Cells[1].ColSpan = 2, 2
	b.Grid.Cells[2].Text[0].Style = doc.Bold
	b.Grid.Align = []doc.Align{doc.Left, doc.Center, doc.Right}
	return b
}

func TestPipeTables(t *testing.T) {
	checkBlocks(t, Options{}, `| 名前         | Sales  |     |
| ------------ | :----: | --: |
|              | **Q1** |  Q2 |
| a\|b<br>\<c> |        |   - |`, mergedTable())

	long := strings.Repeat("x", maxPaddedWidth)
	checkBlocks(t, Options{}, "|  |  |\n| --- | --- |\n| a | "+long+" |", table(0, []string{"a", long}))
}

func TestHTMLTables(t *testing.T) {
	checkBlocks(t, Options{Tables: HTMLTables}, `<table>
<thead>
<tr><th rowspan="2">名前</th><th colspan="2">Sales</th></tr>
<tr><th align="center"><strong>Q1</strong></th><th align="right">Q2</th></tr>
</thead>
<tbody>
<tr><td>a|b<br>&lt;c&gt;</td><td align="center"></td><td align="right">-</td></tr>
</tbody>
</table>`, mergedTable())
}

func TestHeaderCellThatReachesIntoTheBody(t *testing.T) {
	b := table(1, []string{"a", "b"}, []string{"", "c"})
	b.Grid.Cells[0].RowSpan = 2
	checkBlocks(t, Options{Tables: HTMLTables},
		"<table>\n<tbody>\n<tr><th rowspan=\"2\">a</th><th>b</th></tr>\n<tr><td>c</td></tr>\n</tbody>\n</table>", b)
}

func TestTablesAsPlainLines(t *testing.T) {
	checkBlocks(t, Options{Tables: NoTables}, "名前 Sales\\\n**Q1** Q2\\\na|b \\<c> -", mergedTable())
}

func TestFootnoteInAnHTMLTable(t *testing.T) {
	b := table(0, []string{"a"})
	note := &doc.Note{Mark: "1", Blocks: []*doc.Block{words("n")}}
	b.Grid.Cells[0].Text = doc.Text{plain("a"), {Text: "1", Note: note}}
	checkBlocks(t, Options{Tables: HTMLTables},
		"<table>\n<tbody>\n<tr><td>\n\na[^1]\n\n</td></tr>\n</tbody>\n</table>\n\n[^1]: n", b)
}
