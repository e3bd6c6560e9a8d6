package batch

import (
	"slices"
	"sync"

	"github.com/mdbridge/mdbridge/internal/cores"
)

// An allotment divides a run's cores among the goroutines that convert. The
// shares never add up to more, so --jobs also bounds the OCR programs at work.
type allotment struct {
	mu     sync.Mutex
	total  int
	shares []*cores.Share
}

func newAllotment(total, holders int) *allotment {
	a := &allotment{total: total}
	for range holders {
		a.shares = append(a.shares, cores.NewShare(1))
	}
	a.divide()
	return a
}

// release passes the cores of a goroutine that has no more files on to the others.
func (a *allotment) release(share *cores.Share) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.shares = slices.DeleteFunc(a.shares, func(s *cores.Share) bool { return s == share })
	a.divide()
}

// divide gives the odd cores to the first shares, so that none ever has to shrink.
func (a *allotment) divide() {
	for i, share := range a.shares {
		share.Grow((a.total + len(a.shares) - 1 - i) / len(a.shares))
	}
}
