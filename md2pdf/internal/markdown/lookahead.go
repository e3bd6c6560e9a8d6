package markdown

import (
	"bytes"
	"iter"

	"github.com/rivo/uniseg"
	"github.com/yuin/goldmark/text"
)

// sourceLine is a line without its end, and without the marks of the quotations and lists that hold it.
type sourceLine struct {
	text []byte
	// start is the text's offset in the source.
	start int
}

func (l sourceLine) isBlank() bool { return len(l.text) == 0 }

func (l sourceLine) indent() int { return len(l.text) - len(bytes.TrimLeft(l.text, " \t")) }

// linesAhead yields the reader's line and those after it, to the end of the block that holds them.
func linesAhead(reader text.Reader) iter.Seq[sourceLine] {
	source := reader.Source()
	_, position := reader.Position()
	lineStart := bytes.LastIndexByte(source[:position.Start], '\n') + 1
	margin, quotes := position.Start-lineStart, bytes.Count(source[lineStart:position.Start], []byte(">"))
	return func(yield func(sourceLine) bool) {
		start := lineStart
		for line := range bytes.Lines(source[lineStart:]) {
			content := bytes.TrimRight(line, " \t\n")
			marks := content[:min(margin, len(content))]
			isOutside := len(bytes.Trim(marks, " \t>")) > 0 || bytes.Count(marks, []byte(">")) != quotes
			if start > lineStart && isOutside || !yield(sourceLine{content[len(marks):], start + len(marks)}) {
				return
			}
			start += len(line)
		}
	}
}

// firstLines returns up to a number of the lines ahead.
func firstLines(reader text.Reader, count int) []sourceLine {
	var lines []sourceLine
	for line := range linesAhead(reader) {
		if lines = append(lines, line); len(lines) == count {
			break
		}
	}
	return lines
}

// columnsOf returns the column in which each byte of a line stands, in a fixed-width
// font, and then the line's width.
func columnsOf(line []byte) []int {
	const tabStop = 4
	columns := make([]int, 0, len(line)+1)
	column, state := 0, -1
	for len(line) > 0 {
		var cluster []byte
		var width int
		if cluster, line, width, state = uniseg.FirstGraphemeCluster(line, state); cluster[0] == '\t' {
			width = tabStop - column%tabStop
		}
		for range cluster {
			columns = append(columns, column)
		}
		column += width
	}
	return append(columns, column)
}

// piece returns a part of a line, without the spaces at its end.
func (l sourceLine) piece(from, to int) sourceLine {
	return sourceLine{bytes.TrimRight(l.text[from:to], " \t"), l.start + from}
}
