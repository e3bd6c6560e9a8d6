// Package parallel shares numbered tasks among goroutines.
package parallel

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/internal/cores"
)

// Each calls do for the tasks 0 to count-1, on up to workers goroutines, whose
// number it passes too. It keeps to the context's share of the cores, and stops
// early when the context ends. A panic in a task is raised again in the caller,
// who alone can recover from it.
func Each(ctx context.Context, count, workers int, do func(worker, task int)) error {
	var (
		next     atomic.Int64
		panicked atomic.Pointer[string]
		group    sync.WaitGroup
	)
	unfinished, finish := context.WithCancel(ctx)
	defer finish()
	work := func(worker int) {
		defer finish()
		defer func() {
			if cause := recover(); cause != nil {
				panicked.Store(new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
			}
		}()
		if !cores.Await(unfinished, worker+1) {
			return
		}
		for ctx.Err() == nil && panicked.Load() == nil {
			task := int(next.Add(1)) - 1
			if task >= count {
				return
			}
			do(worker, task)
		}
	}
	for worker := 1; worker < min(workers, count); worker++ {
		group.Go(func() { work(worker) })
	}
	work(0)
	group.Wait()
	if cause := panicked.Load(); cause != nil {
		panic(*cause)
	}
	return ctx.Err()
}

// Do is Each for tasks that differ.
func Do(ctx context.Context, workers int, tasks ...func()) error {
	return Each(ctx, len(tasks), workers, func(_, task int) { tasks[task]() })
}
