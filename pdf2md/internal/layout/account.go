package layout

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Account says what became of a page's glyphs. Each has exactly one owner: a
// region, or an omission. Boxes are on the page as a viewer shows it.
type Account struct {
	Page   int
	Glyphs int
	// Regions are in reading order.
	Regions   []Region
	Omissions []Omission
}

// Region is the part of a block that lies in one column.
type Region struct {
	Kind   Kind
	Level  int // of a heading
	Box    page.Rect
	Cells  []page.Rect // of a table
	Glyphs int
	// Continued says that the block began in an earlier region.
	Continued bool
}

// Omission is text that was left out. Duplicates have no box.
type Omission struct {
	Reason Reason
	Box    page.Rect
	Glyphs int
}

// Reason is why text was left out.
type Reason string

// The reasons.
const (
	Furniture      Reason = "furniture"
	Watermark      Reason = "watermark"
	Hidden         Reason = "hidden"
	Garbled        Reason = "unmapped"
	Duplicate      Reason = "duplicate"
	FigureLabel    Reason = "figure label"
	RepeatedHeader Reason = "repeated table header"
	Decoration     Reason = "leader or border"
)

func newAccount(sheet *text.Sheet) *Account {
	a := &Account{Page: sheet.Number, Glyphs: sheet.Glyphs}
	a.omit(Hidden, sheet, sheet.Hidden)
	a.omit(Garbled, sheet, sheet.Garbled)
	a.omit(Decoration, sheet, sheet.Borders)
	if sheet.Duplicates > 0 {
		a.Omissions = append(a.Omissions, Omission{Reason: Duplicate, Glyphs: sheet.Duplicates})
	}
	return a
}

func (a *Account) omit(reason Reason, sheet *text.Sheet, lines []*text.Line) {
	for _, l := range lines {
		a.Omissions = append(a.Omissions, Omission{Reason: reason, Box: sheet.OnPage(l.Box), Glyphs: l.Glyphs()})
	}
}

// enter records a block's regions in the accounts of their pages.
func (b *block) enter() {
	b.enterPart(b)
	for _, part := range b.rest {
		b.enterPart(part)
	}
}

func (b *block) enterPart(part *block) {
	region := Region{Kind: b.kind, Level: b.level, Box: part.sheet.OnPage(part.box), Glyphs: part.glyphs, Continued: part != b}
	for _, cell := range part.cells {
		region.Cells = append(region.Cells, part.sheet.OnPage(cell))
	}
	part.account.Regions = append(part.account.Regions, region)
}

// OmittedGlyphs counts the glyphs that the pages leave out for each reason.
func OmittedGlyphs(accounts ...*Account) map[Reason]int {
	glyphs := map[Reason]int{}
	for _, account := range accounts {
		for _, omission := range account.Omissions {
			glyphs[omission.Reason] += omission.Glyphs
		}
	}
	return glyphs
}
