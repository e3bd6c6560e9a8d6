package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var (
	headingRoles = []string{"H1", "H2", "H3", "H4", "H5", "H6", "H", "Title"}
	blockRoles   = append([]string{"P", "LI", "Caption", "TOCI", "BibEntry"}, headingRoles...)
)

// tagging is how far a document's structure tree can be trusted.
type tagging struct {
	// sound says that it covers the text, and tells more than paragraphs apart.
	sound bool
	// headings says that it marks headings.
	headings bool
}

func surveyTags(sheets []*text.Sheet) tagging {
	// Running heads, which are rightly untagged, are less than the rest.
	const minTaggedShare = 0.8
	var t tagging
	var tagged, all float64
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			tag := tagOf(l)
			if all += l.Box.Area(); tag == nil {
				continue
			}
			tagged += l.Box.Area()
			t.headings = t.headings || tag.Within(headingRoles...) != nil
			t.sound = t.sound || t.headings || tag.Exact || tag.Within("LI", "Table") != nil
		}
	}
	if tagged < minTaggedShare*all {
		return tagging{}
	}
	return t
}

// tagOf returns the element of a line's text, or nil.
func tagOf(l *text.Line) *page.Tag {
	return l.Words[min(1, len(l.Words)-1)].Tag // the first word may be a label
}

// unitOf returns the paragraph, heading or item that the tags put a row in, or nil.
func (t tagging) unitOf(r *row) *page.Tag {
	if !t.sound {
		return nil
	}
	return tagOf(r.Line).Within(blockRoles...)
}

func (t tagging) areOneUnit(a, b *row) bool {
	unit := t.unitOf(a)
	return unit != nil && unit.Compare(t.unitOf(b)) == 0
}

// tagVerdict is what the tags say of two rows.
type tagVerdict int

const (
	noVerdict tagVerdict = iota
	sameElement
	otherElement
)

// askTags has no verdict where the page clearly contradicts the tags.
func (j *joint) askTags() tagVerdict {
	last, r := j.last, j.row
	before, unit := j.tags.unitOf(last), j.tags.unitOf(r)
	if before == nil || unit == nil {
		return noVerdict
	}
	if before.Compare(unit) != 0 || before.Clashes(unit) {
		if j.flows && !unit.Exact && before.Role == "P" && unit.Role == "P" {
			return noVerdict
		}
		return otherElement
	}
	isSpacedOff := r.Baseline-last.Baseline > (j.pitch(r.face.size)+maxStretchEms)*max(r.face.size, last.face.size)
	if isSpacedOff || r.marker != nil && r.marker.sure {
		return noVerdict
	}
	return sameElement
}

// applyTags gives a page's blocks the roles and the order that the tags state.
func (t tagging) applyTags(blocks []*block) {
	if !t.sound {
		return
	}
	var previous *page.Tag
	for _, b := range blocks {
		if len(b.rows) > 0 {
			b.tag = tagOf(b.first().Line)
		}
		if b.tag != nil && !b.footer {
			b.takeRole(previous)
		}
		previous = b.tag
	}
	sortByTags(blocks)
}

func (b *block) takeRole(previous *page.Tag) {
	// A longer "heading" is a paragraph that was given the wrong style.
	const maxHeadingWords = 40
	b.quoted = b.quoted || b.tag.Within("BlockQuote") != nil
	item := b.tag.Within("LI")
	for outer := item; outer != nil; outer = outer.Parent.Within("LI") {
		b.depth++
	}
	unit := b.tag.Within(blockRoles...)
	switch {
	case len(b.rows) == 0 || b.kind == Entry || unit == nil:
	case slices.Contains(headingRoles, unit.Role) && wordCount(b.String()) <= maxHeadingWords && b.note(statedClues.Weigh(byTags)):
		b.kind, b.level, b.depth, b.tagged = Heading, levelOf(unit), 0, true
	case item != nil && b.first().marker != nil && (previous.Within("LI") == nil || previous.Within("LI").Compare(item) != 0):
		b.kind, b.tagged = Item, true
	case unit.Role == "Caption":
		b.kind = Caption
	}
}

// levelOf is 0 for a title, or for a heading whose depth is left to its look.
func levelOf(heading *page.Tag) int {
	if len(heading.Role) == len("H1") {
		return int(heading.Role[1] - '0')
	}
	return 0
}

// sortByTags puts the blocks in the tree's order. An untagged block stays after
// the one before it, and footnotes stay last. Where the tree contradicts the
// page, as the stacking order of a slide's boxes does, the page wins.
func sortByTags(blocks []*block) {
	keys := make(map[*block]*page.Tag, len(blocks))
	var key *page.Tag
	for _, b := range blocks {
		if b.tag != nil && !b.footer {
			key = b.tag
		}
		keys[b] = key
	}
	sorted := slices.Clone(blocks)
	slices.SortStableFunc(sorted, func(a, b *block) int { return keys[a].Compare(keys[b]) })
	for i := 1; i < len(sorted); i++ {
		if keys[sorted[i-1]].Clashes(keys[sorted[i]]) || isPlainlyBefore(sorted[i], sorted[i-1]) {
			return
		}
	}
	copy(blocks, sorted)
}

// isPlainlyBefore reports whether any reader would read a before b: it stands
// over b, or level with it on the side where their lines start. A float may be
// tagged where the text refers to it.
func isPlainlyBefore(a, b *block) bool {
	isInFlow := func(b *block) bool { return len(b.rows) > 0 && b.kind != Caption && !b.footer }
	if !isInFlow(a) || !isInFlow(b) || a.col.aside {
		return false
	}
	isOver := a.box.Y1 < b.box.MidY() && a.box.OverlapX(b.box) > min(a.box.Width(), b.box.Width())/2
	isLevel := a.box.OverlapY(b.box) > min(a.box.Height(), b.box.Height())/2 && a.box.OverlapX(b.box) < 0
	isRightToLeft := a.first().rightToLeft || b.first().rightToLeft
	return isOver || isLevel && (a.box.X0 < b.box.X0) != isRightToLeft
}
