package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	delimiterRow = lazy.Pattern(`^[\s|:]*-[\s|:-]*$`)
	// Code, a formula or a wikilink.
	barHolder = lazy.Pattern("``.+?``|`[^`]+`" + `|\$\$.+?\$\$|\$[^\s$](?:[^$]*[^\s$])?\$|\\\(.+?\\\)|\[\[[^\[\]]+\]\]`)
)

// barsInSpans keeps the bar of $P(H|E)$ in its cell, if its row would otherwise
// have too many. The table's parser sees the source with those bars masked.
func barsInSpans(r *reading) {
	r.paragraph(199, func(paragraph *ast.Paragraph, reader text.Reader, pc parser.Context) {
		rows, columns := paragraph.Lines().Sliced(0, paragraph.Lines().Len()), 0
		for _, row := range rows {
			if line := r.source[row.Start:row.Stop]; columns == 0 && bytes.IndexByte(line, '|') >= 0 && delimiterRow().Match(line) {
				columns = countCells(line)
			}
		}
		if columns == 0 {
			return
		}
		var masked []*byte
		for _, row := range rows {
			masked = append(masked, maskBars(r.source[row.Start:row.Stop], columns)...)
		}
		if masked != nil {
			extension.NewTableParagraphTransformer().Transform(paragraph, reader, pc)
		}
		for _, bar := range masked {
			*bar = '|'
		}
	})
}

func maskBars(row []byte, columns int) (masked []*byte) {
	if countCells(row) <= columns {
		return nil
	}
	for _, span := range barHolder().FindAllIndex(row, -1) {
		for i := span[0]; i < span[1]; i++ {
			if row[i] == '|' && row[i-1] != '\\' {
				row[i], masked = 'x', append(masked, &row[i])
			}
		}
	}
	return masked
}

func countCells(row []byte) int {
	row = bytes.TrimSuffix(bytes.TrimPrefix(bytes.TrimSpace(row), []byte("|")), []byte("|"))
	return 1 + bytes.Count(row, []byte("|")) - bytes.Count(row, []byte(`\|`))
}
