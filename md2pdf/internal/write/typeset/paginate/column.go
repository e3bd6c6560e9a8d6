package paginate

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
)

// What a reader minds, on the scale of galley.Row.Cost.
const (
	// emptyCost is that of a column with nothing in it; it falls with the square as the column fills.
	emptyCost = 100
	// A note goes on in the next column.
	splitNoteCost = 10
	// A table's row goes on in the next column.
	splitRowCost = 6
	// Balancing accepts no break that costs this much.
	strainedCost = 20

	// A note that is split keeps this many lines with its mark.
	fewestNoteLines = 2
	tolerance       = 0.01
)

// ending is a way to end a column.
type ending struct {
	cost float64
	// rows and notes count those that are placed. head is a further part of a row, and tail is its rest.
	rows, notes int
	head, tail  *galley.Row
}

// filling is a column whose ending is being chosen.
type filling struct {
	Layout
	queue
	depth, room float64
	// used is the height of the rows so far, and noteRows lists their notes after those that were carried over.
	used     float64
	noteRows []*galley.Row
	best     ending
	penalty  float64
}

// column fills one column. A row that must start a page goes only into the first.
func (l Layout) column(q queue, depth, room float64, first bool) (Column, queue) {
	var c Column
	f := &filling{Layout: l, queue: q, depth: depth, room: room, noteRows: slices.Clip(q.notes), best: ending{cost: math.Inf(1)}}
	if len(q.rows) > 0 && (first || !q.stops()) {
		if q.last != nil {
			_, c.Above = galley.Cut(q.last, q.row(0))
		}
		c.Header = q.row(0).Header
		f.used = c.Above + galley.Height(c.Header)
		f.choose()
	}
	end := f.best
	if math.IsInf(end.cost, 1) { // the notes that were carried over take it all
		c, end = Column{}, ending{notes: max(f.notesWithin(room, len(q.notes)), min(1, len(q.notes)))}
	}
	for i := range end.rows {
		c.Rows = append(c.Rows, q.row(i))
	}
	rest := queue{first: end.tail, rows: q.rows[end.rows:], last: q.last}
	if end.head != nil {
		c.Rows = append(c.Rows, end.head)
	} else if end.rows == 0 {
		rest.first = q.first
	}
	notes := slices.Clip(q.notes)
	for _, row := range c.Rows {
		notes, rest.last = appendNotes(notes, row), row
	}
	c.Notes, rest.notes = notes[:end.notes], notes[end.notes:]
	if len(c.Rows) > 0 && len(rest.rows) > 0 {
		c.Below, _ = galley.Cut(rest.last, rest.row(0))
	}
	c.strained = f.penalty >= strainedCost || len(rest.notes) > 0
	return c, rest
}

func appendNotes(rows []*galley.Row, row *galley.Row) []*galley.Row {
	for _, note := range row.Notes {
		rows = append(rows, note.Rows...)
	}
	return rows
}

// notesHeight returns the room that the first few rows of notes take.
func (f *filling) notesHeight(count int) float64 {
	if count == 0 {
		return 0
	}
	return f.NoteGap + galley.Height(f.noteRows[:count])
}

// notesWithin counts the rows of notes that fit, up to some number.
func (f *filling) notesWithin(room float64, most int) (count int) {
	for room -= f.NoteGap; count < most; count++ {
		if count > 0 {
			room -= f.noteRows[count].Gap
		}
		if room -= f.noteRows[count].Height; room < -tolerance {
			break
		}
	}
	return count
}

// offer weighs an ending, which leaves some room unused. Of two that cost the same, the later wins.
func (f *filling) offer(e ending, penalty, unused float64) {
	share := max(unused, 0) / f.depth
	if e.cost = penalty + emptyCost*share*share; e.cost <= f.best.cost {
		f.best, f.penalty = e, penalty
	}
}

// free returns the room for further text above some notes.
func (f *filling) free(notes int) float64 {
	return min(f.depth, f.room-f.notesHeight(notes)) - f.used
}

// choose takes rows until one does not fit, and offers an ending after each.
func (f *filling) choose() {
	for i := range f.rows {
		row, earlier := f.row(i), len(f.noteRows)
		if i > 0 {
			f.used += row.Gap
		}
		f.noteRows = appendNotes(f.noteRows, row)
		ends := i+1 == len(f.rows) || f.rows[i+1].NewPage || f.rows[i+1].Region != row.Region
		penalty, needed := 0.0, row.Height
		if !ends {
			below, _ := galley.Cut(row, f.rows[i+1])
			penalty, needed = f.rows[i+1].Cost, needed+below
		}
		free := f.free(len(f.noteRows)) - needed
		if free < -tolerance {
			f.overflow(i, earlier, penalty, needed)
			return
		}
		if f.used += row.Height; ends {
			f.best, f.penalty = ending{rows: i + 1, notes: len(f.noteRows)}, 0
			return
		}
		f.offer(ending{rows: i + 1, notes: len(f.noteRows)}, penalty, free)
	}
}

// overflow offers the endings that split row i, which does not fit, or its last note.
// earlier counts the rows of the notes that come before its own.
func (f *filling) overflow(i, earlier int, penalty, needed float64) {
	row, all := f.row(i), len(f.noteRows)
	isOnlyWay := i == 0 && len(f.notes) == 0
	if fitting := f.notesWithin(f.room-f.used-needed, all); all > earlier && f.free(0) >= needed {
		lastNote := len(row.Notes[len(row.Notes)-1].Rows)
		fitting = min(fitting, all-fewestNoteLines)
		if keepsEnoughLines := fitting >= all-lastNote+fewestNoteLines; keepsEnoughLines || isOnlyWay {
			f.offer(ending{rows: i + 1, notes: max(fitting, 0)}, penalty+splitNoteCost, 0)
		}
		return
	}
	if head, tail := row.Split(f.free(earlier)); head != nil {
		f.noteRows = appendNotes(f.noteRows[:earlier], head)
		if shorter, longer := row.Split(f.free(len(f.noteRows))); shorter != nil { // it leaves room for its notes
			head, tail = shorter, longer
			f.noteRows = appendNotes(f.noteRows[:earlier], head)
		}
		notes := f.notesWithin(f.room-f.used-head.Height, len(f.noteRows))
		if notes == len(f.noteRows) || isOnlyWay {
			f.offer(ending{rows: i, notes: notes, head: head, tail: tail}, splitRowCost, 0)
		}
	} else if isOnlyWay {
		f.offer(ending{rows: 1}, penalty, 0) // it is taller than the page
	}
}
