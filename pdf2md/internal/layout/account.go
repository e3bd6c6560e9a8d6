package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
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

	// explains says that each has its Why.
	explains bool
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
	Why
}

// Omission is text that was left out, or put in a comment. Duplicates have no box.
type Omission struct {
	Reason Reason
	Box    page.Rect
	Glyphs int
	Why
}

// Reason is why text was left out.
type Reason string

// The reasons. Likely furniture and figure labels go into comments.
const (
	Furniture       Reason = "furniture"
	LikelyFurniture Reason = "likely furniture"
	Watermark       Reason = "watermark"
	Hidden          Reason = "hidden"
	Garbled         Reason = "unmapped"
	Duplicate       Reason = "duplicate"
	FigureLabel     Reason = "figure label"
	RepeatedHeader  Reason = "repeated table header"
	Decoration      Reason = "leader or border"
)

func (s *survey) newPageReader(sheet *text.Sheet) *pageReader {
	p := &pageReader{survey: s, account: &Account{Page: sheet.Number, Glyphs: sheet.Glyphs, explains: s.opts.Explain}}
	p.omit(Hidden, sheet, sheet.Hidden, noEvidence)
	p.omit(Garbled, sheet, sheet.Garbled, noEvidence)
	p.omit(Decoration, sheet, sheet.Borders, noEvidence)
	if sheet.Duplicates > 0 {
		p.account.Omissions = append(p.account.Omissions, Omission{Reason: Duplicate, Glyphs: sheet.Duplicates})
	}
	return p
}

func (p *pageReader) omit(reason Reason, sheet *text.Sheet, lines []*text.Line, evidence clue.Evidence) {
	p.account.Omissions = append(p.account.Omissions, p.omissions(reason, sheet, lines, evidence)...)
}

// omissions has one for all the lines that one guess left out, and else one for each line.
func (s *survey) omissions(reason Reason, sheet *text.Sheet, lines []*text.Line, evidence clue.Evidence) (omitted []Omission) {
	together := 1
	if evidence != noEvidence {
		together = max(len(lines), 1)
	}
	for piece := range slices.Chunk(lines, together) {
		o := Omission{Reason: reason, Box: sheet.OnPage(feature.Bounds(piece)), Glyphs: feature.Glyphs(piece)}
		if s.opts.Explain {
			o.Why = Why{Text: joinText(piece), Chosen: evidence}
		}
		omitted = append(omitted, o)
	}
	return omitted
}

func joinText(lines []*text.Line) string {
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = text.Join(text.Logical(l.Words))
	}
	return strings.Join(texts, " ")
}

// enter records a block's regions in the accounts of their pages.
func (b *block) enter() {
	if b.kind == aside {
		return // it is among the omissions
	}
	b.enterPart(b)
	for _, part := range b.rest {
		b.enterPart(part)
	}
}

func (b *block) enterPart(part *block) {
	region := Region{Kind: b.kind, Level: b.level, Box: part.sheet.OnPage(part.box), Glyphs: part.glyphs, Continued: part != b}
	if part.table != nil {
		region.Cells = make([]page.Rect, len(part.table.boxes))
		for i, box := range part.table.boxes {
			region.Cells[i] = part.sheet.OnPage(box)
		}
	}
	if why := part.explanation(); why != nil {
		region.Why = *why
		region.Text = part.opening()
	}
	part.account.Regions = append(part.account.Regions, region)
}

// opening returns a block's text, or that of a table's first cells.
func (b *block) opening() string {
	const enoughCells = 12
	if b.table == nil {
		return b.String()
	}
	var cells []string
	for _, cell := range b.table.Cells[:min(enoughCells, len(b.table.Cells))] {
		cells = append(cells, joinText(cell.Lines))
	}
	return strings.Join(cells, " | ")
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
