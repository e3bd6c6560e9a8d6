// Package paginate cuts a galley into pages and columns, and puts each note at the foot of the column that has its mark.
package paginate

import (
	"slices"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
)

// Layout is the room on a page.
type Layout struct {
	Height  float64
	Columns int
	// NoteGap is between a column's text and its notes.
	NoteGap float64
}

// Page is one sheet.
type Page struct {
	Cover   bool
	Columns []Column
}

// Column is some rows in one place.
type Column struct {
	// Index counts the columns from the first in reading order; what runs across the page has 0.
	Index int
	// Top is from the top of the page's text.
	Top float64
	// Header is a table's, which comes again above the rows.
	Header, Rows []*galley.Row
	// Above and Below pad the boxes that began in an earlier column, and those that go on in a later one.
	Above, Below float64
	// Notes end at Bottom.
	Notes  []*galley.Row
	Bottom float64

	// strained says that it ends in a bad place, or splits a note.
	strained bool
}

// Height returns that of the column's text, without its notes.
func (c *Column) Height() float64 {
	return c.Above + galley.Height(c.Header) + galley.Height(c.Rows) + c.Below
}

// queue is what is yet to be placed. It is a value, so that a way of filling a page can be tried and dropped.
type queue struct {
	// first, if set, stands for the first of the rows, which was cut.
	first *galley.Row
	rows  []*galley.Row
	// notes are carried over from an earlier column.
	notes []*galley.Row
	// last is the row that was placed before these.
	last *galley.Row
}

func (q *queue) row(i int) *galley.Row {
	if i == 0 && q.first != nil {
		return q.first
	}
	return q.rows[i]
}

func (q *queue) done() bool { return len(q.rows) == 0 && len(q.notes) == 0 }

// stops reports whether no further row may go into this page's columns.
func (q *queue) stops() bool {
	return len(q.rows) == 0 || q.row(0).NewPage || q.row(0).Region != galley.Text
}

// Paginate returns one page at least.
func Paginate(rows []*galley.Row, layout Layout) (pages []Page) {
	if layout.Columns == 1 {
		for _, row := range rows {
			if row.Region == galley.Front {
				row.Region = galley.Text
			}
		}
	}
	for q := (queue{rows: rows}); !q.done() || len(pages) == 0; {
		var page Page
		page, q = layout.page(q)
		pages = append(pages, page)
	}
	return pages
}

func (l Layout) page(q queue) (page Page, rest queue) {
	// Columns that would start lower than this share of the page start on the next.
	const lowestStart = 0.8
	top, bottom := 0.0, l.Height
	if len(q.rows) > 0 && q.row(0).Region != galley.Text {
		region := q.row(0).Region
		var front Column
		front, q = l.column(q, l.Height, l.Height, true)
		front.Bottom = l.Height
		page = Page{Cover: region == galley.Cover, Columns: []Column{front}}
		if q.stops() || page.Cover {
			return page, q
		}
		if top = front.Height() + q.row(0).Gap; front.Notes != nil {
			bottom -= galley.Height(front.Notes) + l.NoteGap
		}
		if bottom-top < l.Height*(1-lowestStart) {
			return page, q
		}
	}
	columns, rest := l.columns(q, bottom-top, bottom-top)
	if l.Columns > 1 && rest.stops() {
		columns = l.balance(q, bottom-top, columns, rest)
	}
	for i := range columns {
		columns[i].Top, columns[i].Bottom = top, bottom
	}
	page.Columns = append(page.Columns, columns...)
	return page, rest
}

// columns fills a page's columns with text up to a depth, and with notes up to the room that there is.
func (l Layout) columns(q queue, depth, room float64) (columns []Column, rest queue) {
	for i := range l.Columns {
		if pageEnds := i > 0 && q.stops() && len(q.notes) == 0; pageEnds || q.done() {
			break
		}
		var column Column
		column, q = l.column(q, depth, room, i == 0)
		column.Index = i
		columns = append(columns, column)
	}
	return columns, q
}

// balance evens out the columns that end a stretch of text.
func (l Layout) balance(q queue, room float64, best []Column, end queue) []Column {
	const halvings = 8
	low, high := 0.0, room
	for range halvings {
		depth := (low + high) / 2
		columns, rest := l.columns(q, depth, room)
		overruns := slices.ContainsFunc(columns, func(c Column) bool { return c.Height() > depth || c.strained })
		if len(rest.rows) == len(end.rows) && len(rest.notes) == len(end.notes) && !overruns {
			best, high = columns, depth
		} else {
			low = depth
		}
	}
	return best
}
