package layout

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

const maxLevel = 6

// rank is the headings that get one level.
type rank struct {
	look
	// depth is what the outline, the tags or the numbering say; 0 if nothing.
	depth  int
	scheme string
	first  int // the index of its first heading
	level  int
}

// assignLevels gives each heading its depth, once for the whole document.
func assignLevels(blocks []*block, outlined map[*block]int) {
	headings := ofKind(blocks, Heading)
	of, ranks := rankHeadings(headings, outlined)
	slices.SortStableFunc(ranks, compareRanks)

	// A rank lies one level below the deepest rank that it is ever found under.
	// So a style that only a cover uses costs the others no level.
	position := map[*rank]int{}
	for i, r := range ranks {
		position[r] = i
	}
	parents := map[*rank][]*rank{}
	var open []*rank
	for _, r := range of {
		for len(open) > 0 && position[open[len(open)-1]] >= position[r] {
			open = open[:len(open)-1]
		}
		if n := len(open); n > 0 && !slices.Contains(parents[r], open[n-1]) {
			parents[r] = append(parents[r], open[n-1])
		}
		open = append(open, r)
	}
	for i, r := range ranks {
		r.level = 1
		if len(parents[r]) == 0 && i > 0 {
			r.level = ranks[i-1].level + 1
		}
		for _, parent := range parents[r] {
			r.level = max(r.level, parent.level+1)
		}
	}
	for i, b := range headings {
		b.level = min(of[i].level, maxLevel)
	}
}

// rankHeadings returns each heading's rank, and the ranks. Headings of one
// stated depth share a rank; the others join the rank that has their look.
func rankHeadings(headings []*block, outlined map[*block]int) (of, ranks []*rank) {
	of = make([]*rank, len(headings))
	find := func(i int, want rank, same func(*rank) bool) {
		at := slices.IndexFunc(ranks, same)
		if at < 0 {
			want.first = i
			at, ranks = len(ranks), append(ranks, &want)
		}
		of[i] = ranks[at]
	}
	depths := statedDepths(headings, outlined)
	byLook := map[look]*rank{}
	for i, b := range headings {
		if depth, l := depths[i], headingLook(b); depth > 0 {
			// A lone "1." may number a chapter or a paragraph: only its look tells.
			trusted := depth > 1 || outlined != nil || b.tagged
			find(i, rank{look: l, depth: depth}, func(r *rank) bool { return r.depth == depth && (trusted || r.sizeNear(l.size)) })
			if known := byLook[l]; known == nil || known.depth > depth {
				byLook[l] = of[i]
			}
		}
	}
	for i, b := range headings {
		l, scheme := headingLook(b), cue.ParseSection(b.first().text).Scheme
		if of[i] == nil && scheme == "" {
			of[i] = byLook[l]
		}
		if of[i] == nil {
			find(i, rank{look: l, scheme: scheme}, func(r *rank) bool {
				return r.depth == 0 && r.isLike(l) && (r.scheme == scheme || scheme == "" || r.scheme == "")
			})
		}
	}
	// A deeper number never outranks a shallower one, however it is set.
	for _, r := range ranks {
		for _, deeper := range ranks {
			isTrusted := r.depth > 1 || outlined != nil || r.first < deeper.first && r.size > 0.8*deeper.size
			if r.depth > 0 && deeper.depth > r.depth && isTrusted {
				r.size = max(r.size, deeper.size)
			}
		}
	}
	return of, ranks
}

// statedDepths returns what the tags or the outline say of each heading or,
// with neither, its numbering. With an outline, numbers that go deeper extend it.
func statedDepths(headings []*block, outlined map[*block]int) []int {
	depths := make([]int, len(headings))
	var shifts tally[int]
	for i, b := range headings {
		if section := cue.ParseSection(b.String()); section.Scheme == "" {
			depths[i] = section.Depth
		}
		if outlined[b] > 0 && depths[i] > 0 {
			shifts.add(outlined[b]-depths[i], 1)
		}
	}
	shift, _ := shifts.best()
	for i, b := range headings {
		switch {
		case outlined[b] > 0:
			depths[i] = outlined[b]
		case b.tagged:
			depths[i] = b.level
		case outlined != nil && depths[i] == 1:
			depths[i] = 0
		case depths[i] > 0:
			depths[i] = max(depths[i]+shift, 1)
		}
	}
	// A title is often tagged and bookmarked like the sections below it.
	if len(headings) > 1 && !slices.ContainsFunc(headings[1:], func(b *block) bool { return 1.15*headingLook(b).size > headingLook(headings[0]).size }) {
		depths[0] = 0
	}
	return depths
}

// headingLook is the look of a heading's title, which may follow a smaller label.
func headingLook(b *block) look {
	largest := lookOf(b)
	for _, part := range b.rest {
		if part.first().face.size >= largest.size && cue.Letters(part.first().text) > 0 {
			largest = lookOf(part)
		}
	}
	return largest
}

func (r *rank) isLike(l look) bool {
	const minDisplaySize = 14 // above it, capitals make no other level
	isSetAlike := math.Abs(r.size-l.size) < 0.04*r.size && r.bold == l.bold && r.italic == l.italic && r.color == l.color
	return isSetAlike && (r.caps == l.caps || r.font == l.font && r.size > minDisplaySize)
}

// compareRanks puts the more prominent rank first.
func compareRanks(a, b *rank) int {
	if a.size == b.size && a.depth > 0 && b.depth > 0 {
		return cmp.Compare(a.depth, b.depth)
	}
	return cmp.Or(cmp.Compare(b.size, a.size),
		trueFirst(a.depth > 0, b.depth > 0), trueFirst(a.caps, b.caps), trueFirst(a.bold, b.bold), trueFirst(!a.italic, !b.italic),
		cmp.Compare(a.first, b.first))
}

func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	default:
		return 1
	}
}
