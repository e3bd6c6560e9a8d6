package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// listBibliographies makes a list of whole entries of the text under a heading
// such as "References". Entries are full of initials, numbers and full stops
// that mislead the search for paragraphs, so their rows are parted afresh.
func (s *survey) listBibliographies(blocks []*block) []*block {
	for i := 0; i < len(blocks); i++ {
		if blocks[i].kind != Heading || !cue.IsBibliographyName(blocks[i].String()) {
			continue
		}
		section := blocks[i+1:]
		if end := slices.IndexFunc(section, func(b *block) bool { return b.kind == Heading }); end >= 0 {
			section = section[:end]
		}
		if b := newBibliography(section); b != nil {
			if evidence := bibliographyClues.Weigh(b); evidence.Wins() {
				blocks = slices.Replace(blocks, i+1, i+1+len(section), b.blocks(evidence)...)
			}
		}
	}
	return blocks
}

// bibliography is the rows of a section, and which of them start entries.
type bibliography struct {
	rows []*row
	// owners are the blocks that the rows were in, and others the section's remaining blocks.
	owners, others []*block
	starts         []bool
}

var bibliographyClues = clue.NewTable("bibliography", 0,
	clue.For(clue.Decisive, "stands under such a heading, and most entries have a year or a link", (*bibliography).citesWorks),
)

func newBibliography(section []*block) *bibliography {
	b := &bibliography{}
	hangs := 2*feature.Count(section, isHanging) > feature.Count(section, func(b *block) bool { return len(b.rows) > 1 })
	for _, part := range section {
		if !b.takes(part, hangs) {
			b.others = append(b.others, part)
			continue
		}
		for _, r := range part.rows {
			b.rows, b.owners = append(b.rows, r), append(b.owners, part)
		}
	}
	if len(b.rows) == 0 {
		return nil
	}
	if b.starts = b.numberedStarts(); b.starts == nil {
		b.starts = b.unnumberedStarts(hangs)
	}
	return b
}

// takes reports whether a block may hold entries, given whether most of them hang.
func (b *bibliography) takes(part *block, hangs bool) bool {
	if isText := part.isText() || part.kind == Term; !isText || part.footer || part.first().captions {
		return false
	}
	isAlike := len(b.rows) == 0 || isSetAlike(part, b.rows[0])
	return isAlike && !(hangs && isStatement(part))
}

// isStatement reports whether a block is a plain paragraph, such as a licence
// after the entries: its sentence runs on into a row that does not hang.
func isStatement(b *block) bool {
	if len(b.rows) < 2 || b.first().marker != nil || cue.HasYear(b.first().text) && !strings.Contains(b.first().text, "©") {
		return false
	}
	return math.Abs(b.rows[1].start()-b.first().start()) < minIndentEms*b.first().face.size && runsOn(b.first(), b.rows[1])
}

func isSetAlike(b *block, first *row) bool {
	return (b.first().face.sizeNear(first.face.size) || b.first().mono == 1) && b.col.isFramed() == first.col.isFramed()
}

// numberedStarts follows the numbers from 1, and is nil if the first row has none.
func (b *bibliography) numberedStarts() []bool {
	starts, next := make([]bool, len(b.rows)), 1
	for i, r := range b.rows {
		// A number may be missing, where a float or a page's foot has taken its row.
		number := entryNumber(r)
		if number == next || number == next+1 && b.owners[i].first() == r && next > 1 {
			starts[i], next = true, number+1
		}
	}
	if !starts[0] {
		return nil
	}
	return starts
}

func entryNumber(r *row) int {
	if r.marker != nil {
		return r.marker.counter.Value
	}
	digits := strings.TrimLeft(r.Words[0].Text, "[")
	end := strings.IndexAny(digits, ".]")
	if end < 0 {
		return cue.Number(digits)
	}
	if unicode.IsDigit(cue.First(digits[end+1:])) {
		return 0
	}
	return cue.Number(digits[:end])
}

func isHanging(b *block) bool {
	return len(b.rows) > 1 && b.rows[1].start()-b.first().start() > minIndentEms*b.first().face.size
}

// unnumberedStarts takes the rows at a column's margin, if the others hang from
// them. Otherwise space parts the entries, and the blocks were right.
func (b *bibliography) unnumberedStarts(hangs bool) []bool {
	margins := map[*column]float64{}
	for _, r := range b.rows {
		if margin, known := margins[r.col]; !known || r.start() < margin {
			margins[r.col] = r.start()
		}
	}
	starts := make([]bool, len(b.rows))
	starts[0] = true
	for i, r := range b.rows[1:] {
		last := b.rows[i]
		switch {
		case r.col != last.col && cue.StartsLower(r.text):
		case hangs:
			starts[i+1] = r.start()-margins[r.col] < minIndentEms*r.face.size
		case r.col != last.col:
			starts[i+1] = !last.full || last.endsSentence
		default:
			starts[i+1] = b.owners[i+1] != b.owners[i]
		}
	}
	return starts
}

func (b *bibliography) citesWorks() bool {
	entries, cited := 0, 0
	isCited := false
	for i, r := range b.rows {
		if b.starts[i] {
			entries, isCited = entries+1, false
		}
		if !isCited && (cue.HasYear(r.text) || cue.IsAddress(r.text)) {
			cited, isCited = cited+1, true
		}
	}
	return entries > 1 && 2*cited > entries
}

// blocks returns an item for each entry, and then the section's other blocks.
// Text after the last entry that does not hang from it stays as it was.
func (b *bibliography) blocks(evidence clue.Evidence) (blocks []*block) {
	var entry, part *block
	for i, r := range b.rows {
		owner := b.owners[i]
		if !b.starts[i] && owner.first() == r && !slices.Contains(b.starts[i:], true) && b.endsBefore(i, entry) {
			return slices.Concat(blocks, slices.Compact(slices.Clone(b.owners[i:])), b.others)
		}
		if b.starts[i] || r.col != part.col {
			part = &block{kind: Item, sheet: owner.sheet, account: owner.account, col: r.col, tag: owner.tag, above: owner.above}
			part.note(evidence)
			if b.starts[i] {
				entry, blocks = part, append(blocks, part)
				r.marker = entryMarker(r)
			} else {
				entry.rest = append(entry.rest, part)
			}
		}
		if r.breaks = false; part != entry {
			entry.rows = append(entry.rows, r)
		}
		part.add(r)
	}
	return append(blocks, b.others...)
}

// endsBefore reports whether a block's first row is no part of the last entry.
func (b *bibliography) endsBefore(i int, entry *block) bool {
	r, last := b.rows[i], b.rows[i-1]
	if r.col == last.col {
		return r.Baseline-last.Baseline > 1.7*r.face.size
	}
	return last.endsSentence || math.Abs(r.start()-entry.last().start()) > r.face.size
}

// entryMarker returns a row's number if it has one, and else a bullet that takes no word.
func entryMarker(r *row) *marker {
	if r.marker != nil && (r.marker.sure || entryNumber(r) > 0 && cue.Digits(r.marker.sign) > 0) {
		return r.marker
	}
	return &marker{sign: "•", textX: r.Box.X0 + r.face.size, sure: true}
}
