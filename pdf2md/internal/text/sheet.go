package text

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Sheet is a page's lines and art, turned so that most of its text is upright.
type Sheet struct {
	Number int
	Box    page.Rect
	// Turn is the direction of most text on the page as a viewer shows it.
	Turn page.Turn
	// Lines are sorted by baseline.
	Lines []*Line
	page.Art

	// Glyphs counts the page's glyphs, spaces aside. Each is in Lines, Hidden,
	// Garbled or Borders, or is one of the Duplicates.
	Glyphs     int
	Hidden     []*Line
	Duplicates int
	// Garbled lines are mostly glyphs whose font does not say what they are.
	Garbled []*Line
	// Borders are rules that were typed as text; they are among the Rules too.
	Borders []*Line
	// Unmapped counts such glyphs in Lines, where each is U+FFFD.
	Unmapped int
	// Entered counts the glyphs in Lines that come from fields and annotations.
	Entered int
	// Comments are readers' remarks, when they are wanted.
	Comments []Comment
	// Scanned says that the text is an OCR layer, whose styles are rough.
	Scanned bool
}

// Reader makes sheets. Each goroutine needs its own.
type Reader struct {
	*workspace
	has contents
	// unused is room for the words of the lines to come.
	unused []Word
}

// workspace is what one page leaves to the next, whichever document that is in.
type workspace struct {
	chars   []char
	pieces  []piece
	runs    []int
	cuts    []cut
	letters []byte
	// dingbatFonts has the answer for each font's name that was asked about.
	dingbatFonts map[string]bool
}

var workspaces = sync.Pool{New: func() any { return &workspace{dingbatFonts: map[string]bool{}} }}

// Read groups a page's glyphs into words and lines.
func (r *Reader) Read(p *page.Page) *Sheet {
	r.workspace = workspaces.Get().(*workspace)
	defer workspaces.Put(r.workspace)
	mendClusters(p.Runs)
	blankEchoes(p.Runs)
	readDownwards(p)
	markRedactions(p)
	sight := newSight(p)
	turn := mainTurn(p.Runs, sight)
	sheet := &Sheet{Number: p.Number, Box: turn.Rect(p.Box, p.Box), Turn: turn, Art: p.Art, Scanned: sight.scanned}
	if turn != page.Upright {
		sheet.Art = p.Turned(turn, p.Box)
	}
	for _, group := range r.groupRuns(p.Runs, sight) {
		r.addLines(sheet, p, group)
	}
	sheet.joinColumns()
	SortByBaseline(sheet.Lines)
	sheet.findTypedRules()
	sheet.attachDropCaps()
	sheet.attachBullets()
	sheet.dropUnknown()
	sheet.markRuledWords()
	return sheet
}

// Turned returns a sheet of the lines that run in direction t, made upright.
func (s *Sheet) Turned(t page.Turn, lines []*Line) *Sheet {
	turned := &Sheet{Number: s.Number, Box: t.Rect(s.Box, s.Box), Turn: (s.Turn + t) % 4, Art: s.Art.Turned(t, s.Box), Scanned: s.Scanned}
	for _, line := range lines {
		turned.Lines = append(turned.Lines, NewLine(line.Words, line.Seq))
	}
	SortByBaseline(turned.Lines)
	return turned
}

// SortByBaseline sorts lines from the top down.
func SortByBaseline(lines []*Line) {
	slices.SortStableFunc(lines, func(a, b *Line) int { return cmp.Compare(a.Baseline, b.Baseline) })
}

// between returns the lines whose baselines lie in a range.
func (s *Sheet) between(top, bottom float64) []*Line {
	find := func(y float64) int {
		at, _ := slices.BinarySearchFunc(s.Lines, y, func(l *Line, y float64) int { return cmp.Compare(l.Baseline, y) })
		return at
	}
	first := find(top)
	return s.Lines[first:max(first, find(bottom))]
}

func mainTurn(runs []page.Run, sight *sight) page.Turn {
	var glyphs [page.Slanted + 1]int
	for i := range runs {
		if !sight.hides(&runs[i]) {
			glyphs[runs[i].Turn] += len(runs[i].Glyphs)
		}
	}
	return page.Turn(slices.Index(glyphs[:], slices.Max(glyphs[:page.Slanted])))
}

// group is the runs that may share lines.
type group struct {
	turn   page.Turn
	hidden bool
	runs   []int // indexes into the page's runs
}

func (r *Reader) groupRuns(runs []page.Run, sight *sight) []*group {
	var groups []*group
	for i := range runs {
		turn, hidden := runs[i].Turn, sight.hides(&runs[i])
		at := slices.IndexFunc(groups, func(g *group) bool { return g.turn == turn && g.hidden == hidden })
		if at < 0 {
			at, groups = len(groups), append(groups, &group{turn: turn, hidden: hidden})
			if at == 0 { // most pages have one group
				r.runs = slices.Grow(r.runs[:0], len(runs))
				groups[at].runs = r.runs
			}
		}
		groups[at].runs = append(groups[at].runs, i)
	}
	return groups
}

func (r *Reader) addLines(sheet *Sheet, p *page.Page, g *group) {
	// One unknown glyph alone is usually a bullet or an icon.
	const minGarbled = 4
	r.readChars(p, g)
	pieces := r.wholePieces(sheet, p.Runs)

	links := newLinkIndex(p, g.turn)
	sheet.Lines = slices.Grow(sheet.Lines, len(pieces))
	lines := make([]Line, len(pieces))
	for i := range pieces {
		piece, line := &pieces[i], &lines[i]
		line.Seq = piece.seq
		line.Words, line.joined = r.words(piece.chars, p.Runs, links)
		line.measure()
		if line.Turn = g.turn.After(sheet.Turn); line.Turn != page.Upright {
			line.Box = sheet.Turn.Rect(boxOnPage(line.Box, &p.Runs[piece.chars[0].run], p.Box), p.Box)
			line.Baseline = line.Box.Y1
		}
		unmapped := 0
		if r.has.unmapped {
			unmapped = countUnmapped(piece.chars)
		}
		switch {
		case g.hidden:
			sheet.Hidden = append(sheet.Hidden, line)
		case unmapped >= minGarbled && 2*unmapped > len(piece.chars):
			sheet.Garbled = append(sheet.Garbled, line)
		default:
			sheet.Lines, sheet.Unmapped = append(sheet.Lines, line), sheet.Unmapped+unmapped
		}
	}
}

// wholePieces makes one piece of each line's chars, and counts them.
func (r *Reader) wholePieces(sheet *Sheet, runs []page.Run) []piece {
	pieces := r.splitPieces()
	var readings [][]char
	if r.has.kana {
		pieces, readings = takeReadings(pieces)
	}
	pieces, duplicates := mergePieces(pieces)
	sheet.Glyphs, sheet.Duplicates = sheet.Glyphs+duplicates, sheet.Duplicates+duplicates
	if r.has.rightToLeft {
		faceBrackets(pieces)
	}
	for i := range pieces {
		if r.has.unmapped {
			markIcons(pieces[i].chars, runs)
		}
		if len(readings) > 1 {
			pieces[i].chars = addReadings(pieces[i].chars, readings)
		}
		sheet.Glyphs += len(pieces[i].chars)
	}
	return pieces
}

// upright places a point of a run in the frame where the run is upright.
func upright(x, y float64, run *page.Run, sheet page.Rect) (float64, float64) {
	if run.Turn == page.Slanted {
		return x*run.DirX + y*run.DirY, y*run.DirX - x*run.DirY
	}
	return run.Turn.Point(x, y, sheet)
}

// boxOnPage is the inverse of upright, for a box.
func boxOnPage(box page.Rect, run *page.Run, sheet page.Rect) page.Rect {
	if run.Turn != page.Slanted {
		return run.Turn.Undo(box, sheet)
	}
	var bounds page.Rect
	for _, along := range [...]float64{box.X0, box.X1} {
		for _, across := range [...]float64{box.Y0, box.Y1} {
			x, y := along*run.DirX-across*run.DirY, along*run.DirY+across*run.DirX
			bounds = bounds.Union(page.Rect{X0: x, Y0: y, X1: x, Y1: y})
		}
	}
	return bounds
}

// OnPage returns where a box of the sheet lies on the page as a viewer shows it.
func (s *Sheet) OnPage(box page.Rect) page.Rect { return s.Turn.Undo(box, s.Turn.Rect(s.Box, s.Box)) }

// dropUnknown sets aside the lines that have no known glyph: icons and ornaments.
func (s *Sheet) dropUnknown() {
	if s.Unmapped == 0 {
		return
	}
	s.Lines = slices.DeleteFunc(s.Lines, func(l *Line) bool {
		if !isUnknown(l) {
			return false
		}
		s.Garbled, s.Unmapped = append(s.Garbled, l), s.Unmapped-l.Glyphs()
		return true
	})
}
