package layout

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// matchOutline returns the depth that the bookmarks give to each block that
// one names, and makes those blocks headings. It returns nil for an outline
// that mostly names text that is not there.
func matchOutline(blocks []*block, outline []page.Bookmark) map[*block]int {
	if len(outline) == 0 {
		return nil
	}
	type candidate struct {
		block *block
		key   string
	}
	byPage := map[int][]candidate{}
	marked := map[int]bool{}
	for _, mark := range outline {
		marked[mark.To.Page] = true
	}
	for _, b := range blocks {
		if !marked[b.sheet.Number] {
			continue
		}
		candidates := byPage[b.sheet.Number]
		if b.kind == Heading || len(b.rows) > 0 && len(b.rows) <= 2 && !b.last().full && mayBeHeading(b) {
			candidates = append(candidates, candidate{b, titleKey(b.String())})
		}
		byPage[b.sheet.Number] = candidates
	}
	depths := map[*block]int{}
	inRange := 0
	for _, mark := range outline {
		candidates, converted := byPage[mark.To.Page]
		if !converted {
			continue
		}
		inRange++
		var match *block
		key := titleKey(mark.Title)
		for _, c := range candidates {
			isBetter := match == nil || match.kind != Heading && c.block.kind == Heading
			if isBetter && c.key == key && key != "" && depths[c.block] == 0 {
				match = c.block
			}
		}
		if match != nil {
			depths[match] = mark.Depth
		}
	}
	if 2*len(depths) <= inRange {
		return nil
	}
	for b := range depths {
		if b.kind != Heading && b.note(statedClues.Weigh(byOutline)) {
			b.kind = Heading
		}
	}
	return depths
}

// titleKey is a title's letters without its label or number, which bookmarks
// often lack.
func titleKey(title string) string {
	title = strings.TrimSpace(title)
	if rest, isChapter := cue.Chapter(title); isChapter && rest != "" {
		title = rest
	} else if number, rest, found := strings.Cut(title, " "); found && (cue.ParseSection(title).Depth > 0 || len(number) == 1) {
		title = rest
	}
	return cue.Key(title)
}
