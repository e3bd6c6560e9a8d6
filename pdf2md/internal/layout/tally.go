package layout

import (
	"cmp"
	"slices"
)

// tally weighs candidates, and picks the heaviest; of equals, the first seen.
type tally[K comparable] struct {
	entries []tallied[K]
	index   map[K]int
	last    int // the entry that was added to last, which is often the next too
}

type tallied[K comparable] struct {
	key    K
	weight float64
}

func (t *tally[K]) add(key K, weight float64) {
	if t.index == nil {
		t.index, t.entries = map[K]int{key: 0}, []tallied[K]{{key: key}}
	}
	if t.entries[t.last].key != key {
		at, known := t.index[key]
		if !known {
			at, t.index[key], t.entries = len(t.entries), len(t.entries), append(t.entries, tallied[K]{key: key})
		}
		t.last = at
	}
	t.entries[t.last].weight += weight
}

func (t *tally[K]) best() (key K, weight float64) {
	if len(t.entries) == 0 {
		return key, 0
	}
	best := slices.MaxFunc(t.entries, func(a, b tallied[K]) int { return cmp.Compare(a.weight, b.weight) })
	return best.key, best.weight
}
