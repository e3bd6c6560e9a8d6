package worker

import (
	"context"
	"errors"
	"sync"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// DefaultMaxMemory is for one worker. A manual of a thousand pages needs a twentieth of it.
const DefaultMaxMemory = 4 * limit.GB

// A Pool has as many workers as it has had tasks at once.
type Pool struct {
	maxMemory limit.Size
	env       []string

	mu     sync.Mutex
	idle   []*process
	closed bool
	alive  sync.WaitGroup
}

type poolKey struct{}

// NewPool returns a pool whose workers have the given environment, and a
// context whose tasks run in it. End the context or its tasks, then call Close.
func NewPool(ctx context.Context, maxMemory limit.Size, env []string) (context.Context, *Pool) {
	p := &Pool{maxMemory: maxMemory, env: env}
	// The first worker loads while the caller looks for its files. If it cannot
	// start, the first task will say so.
	if first, err := p.start(); err == nil {
		p.idle = append(p.idle, first)
	}
	return context.WithValue(ctx, poolKey{}, p), p
}

// Close returns when every worker is gone.
func (p *Pool) Close() {
	p.mu.Lock()
	p.closed = true
	for _, w := range p.idle {
		w.dismiss()
	}
	p.idle = nil
	p.mu.Unlock()
	p.alive.Wait()
}

// run tries twice: a worker may be killed from outside, or be brought down by
// what an earlier file did to it. The second worker is a new one.
func (p *Pool) run(ctx context.Context, c call) error {
	var w *process
	for _, get := range []func() (*process, error){p.take, p.start} {
		var err error
		if w, err = get(); err != nil {
			return err
		}
		reusable, err := w.do(ctx, c, p.maxMemory)
		p.release(w, reusable)
		if !reusable {
			<-w.gone // its memory is free before another starts
		}
		if ctx.Err() != nil && err != nil {
			return ctx.Err()
		}
		if !errors.Is(err, errLost) {
			return err
		}
	}
	return w.obituary()
}

func (p *Pool) take() (*process, error) {
	p.mu.Lock()
	if last := len(p.idle) - 1; last >= 0 {
		defer p.mu.Unlock()
		w := p.idle[last]
		p.idle = p.idle[:last]
		return w, nil
	}
	p.mu.Unlock()
	return p.start()
}

func (p *Pool) start() (*process, error) {
	p.mu.Lock()
	if p.closed {
		p.mu.Unlock()
		return nil, context.Canceled
	}
	p.alive.Add(1)
	p.mu.Unlock()
	w, err := startProcess(p.env, p.maxMemory, p.alive.Done)
	if err != nil {
		p.alive.Done()
		return nil, diag.Errorf(conversion.CodeNoWorker, "cannot start a worker process (%w); try fewer --jobs", err)
	}
	return w, nil
}

func (p *Pool) release(w *process, reusable bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if reusable && !p.closed {
		p.idle = append(p.idle, w)
	} else {
		w.dismiss()
	}
}
