// Package cores tells a conversion how many cores are its own. In a batch that
// is one at first, and more as the other files come to an end.
package cores

import (
	"context"
	"sync"
)

// A Share is a number of cores that only grows.
type Share struct {
	mu    sync.Mutex
	count int
	grown chan struct{}
}

// NewShare returns a share of count cores.
func NewShare(count int) *Share { return &Share{count: count, grown: make(chan struct{})} }

// Grow raises the share to count.
func (s *Share) Grow(count int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if count > s.count {
		close(s.grown)
		s.count, s.grown = count, make(chan struct{})
	}
}

type key struct{}

// With returns a context whose work keeps to the share.
func With(ctx context.Context, s *Share) context.Context { return context.WithValue(ctx, key{}, s) }

// Of returns the context's cores, and a channel that closes when there are
// more. Zero means that it may use them all.
func Of(ctx context.Context) (count int, grown <-chan struct{}) {
	s, ok := ctx.Value(key{}).(*Share)
	if !ok {
		return 0, nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.count, s.grown
}

// Await waits until the context has so many cores. It reports false if the context ends first.
func Await(ctx context.Context, wanted int) bool {
	for {
		count, grown := Of(ctx)
		if count == 0 || count >= wanted {
			return true
		}
		select {
		case <-grown:
		case <-ctx.Done():
			return false
		}
	}
}
