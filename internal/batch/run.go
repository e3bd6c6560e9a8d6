package batch

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/mdbridge/mdbridge/internal/cores"
)

// heldPerJob is how many results for each worker may wait for their turn on a
// stream. It keeps the workers busy behind a slow file, and bounds the memory.
const heldPerJob = 4

// A runner converts a plan's jobs in parallel and delivers them in order.
type runner struct {
	plan   *plan
	conv   Converter
	batch  Batch
	ledger *ledger

	// held has a token for each stream job that is started but not delivered.
	held chan struct{}
	out  *stream
	// wrote is set once a result is on the stream.
	wrote bool
	// late ends a moment after the run does, so that a conversion can tidy up.
	late context.Context
}

// A finished job waits for the ones before it.
type finished struct {
	index   int
	outcome Outcome
	// data is the result of a stream job. Files are already written.
	data []byte
}

func newRunner(p *plan, conv Converter, b Batch, l *ledger) *runner {
	held := make(chan struct{}, heldPerJob*min(b.Jobs, len(p.jobs)))
	return &runner{plan: p, conv: conv, batch: b, ledger: l, held: held}
}

func (r *runner) run(ctx context.Context) error {
	if slices.ContainsFunc(r.plan.jobs, func(j job) bool { return j.kind == toStream }) {
		var err error
		if r.out, err = openStream(ctx, r.plan.stream, r.batch.Stdout); err != nil {
			return err
		}
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	reportCtx, release := withGrace(ctx, reportGrace)
	defer release()
	r.late, release = withGrace(ctx, tidyGrace)
	defer release()

	var failure error
	deliver := func(f finished) {
		if err := r.deliver(ctx, reportCtx, f); err != nil && ctx.Err() == nil {
			failure = err
			stop()
		}
	}
	waiting, next := map[int]finished{}, 0
	for f := range r.start(ctx) {
		waiting[f.index] = f
		for f, ok := waiting[next]; ok; f, ok = waiting[next] {
			delete(waiting, next)
			next++
			deliver(f)
		}
	}
	// A stopped run has gaps. The files written beyond them still count.
	for _, index := range slices.Sorted(maps.Keys(waiting)) {
		deliver(waiting[index])
	}
	return cmp.Or(failure, ctx.Err(), r.out.close())
}

// start runs the workers. The channel closes when the last has ended, and so
// when no temporary file is left.
func (r *runner) start(ctx context.Context) <-chan finished {
	queue, results := make(chan int), make(chan finished)
	var workers sync.WaitGroup
	allotted := newAllotment(r.batch.Jobs, min(r.batch.Jobs, len(r.plan.jobs)))
	for _, share := range slices.Clone(allotted.shares) {
		workers.Go(func() {
			// A write may wait for the disk, so the next file is converted meanwhile.
			var writing sync.WaitGroup
			defer writing.Wait()
			defer allotted.release(share)
			ctx := cores.With(ctx, share)
			for index := range queue {
				end := r.process(ctx, r.plan.jobs[index])
				if end == nil {
					continue
				}
				writing.Wait()
				writing.Go(func() {
					outcome, data := end()
					r.ledger.fileDone()
					results <- finished{index, outcome, data}
				})
			}
		})
	}
	go func() {
		r.feed(ctx, queue)
		close(queue)
		workers.Wait()
		close(results)
	}()
	return results
}

func (r *runner) feed(ctx context.Context, queue chan<- int) {
	for index, j := range r.plan.jobs {
		if j.kind == toStream {
			select {
			case r.held <- struct{}{}:
			case <-ctx.Done():
			}
		}
		if ctx.Err() != nil {
			return
		}
		queue <- index
	}
}

// deliver writes a stream job's result and records the outcome. An error ends
// the run: nothing can follow half a document on a stream.
func (r *runner) deliver(ctx, reportCtx context.Context, f finished) error {
	var err error
	if r.plan.jobs[f.index].kind == toStream {
		<-r.held
		if f.outcome.Status == OK {
			err = r.send(ctx, f.data)
		}
	}
	if err != nil {
		if ctx.Err() != nil {
			return err
		}
		fail(&f.outcome, err)
	}
	return cmp.Or(err, r.ledger.record(reportCtx, f.outcome))
}

func (r *runner) send(ctx context.Context, data []byte) error {
	if r.wrote {
		data = append([]byte(r.conv.Separator), data...)
	}
	r.wrote = true
	return r.out.write(ctx, data)
}
