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
			t.sound = t.sound || t.headings || tag.Within("LI", "Table") != nil
		}
	}
	if tagged < minTaggedShare*all {
		return tagging{}
	}
	return t
}

// tagOf returns the element of a line's text, or nil. Marked content with no
// tree behind it shows as a lone root, which says nothing.
func tagOf(l *text.Line) *page.Tag {
	tag := l.Words[min(1, len(l.Words)-1)].Tag // the first word may be a label
	if tag == nil || tag.Parent == nil && tag.Index == 0 || tag.Within("Artifact") != nil {
		return nil
	}
	return tag
}

// unitOf returns the paragraph, heading or item that the tags put a row in, or nil.
func (t tagging) unitOf(r *row) *page.Tag {
	if !t.sound {
		return nil
	}
	return tagOf(r.Line).Within(blockRoles...)
}

// continuesByTags is continues for two rows that the tags know. It has no
// opinion where the layout clearly contradicts them.
func (p *pageReader) continuesByTags(open *block, r *row) (continues, known bool) {
	last := open.last()
	before, unit := p.tags.unitOf(last), p.tags.unitOf(r)
	switch {
	case before == nil || unit == nil:
		return false, false
	case before.Compare(unit) != 0 || before.Clashes(unit):
		return false, !runsOn(last, r) || before.Role != "P" || unit.Role != "P"
	case r.marker != nil && r.marker.sure, r.Baseline-last.Baseline > (p.pitch(r.face.size)+maxStretchEms)*max(r.face.size, last.face.size):
		return false, false
	default:
		last.breaks = !last.full && (!continuesSentence(r.text) || last.Box.Width() < r.col.width()/2)
		return true, true
	}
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
	case slices.Contains(headingRoles, unit.Role) && wordCount(b.String()) <= maxHeadingWords:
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
// the one before it, and footnotes stay last.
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
		if keys[sorted[i-1]].Clashes(keys[sorted[i]]) {
			return
		}
	}
	copy(blocks, sorted)
}
