package batch

import (
	"context"
	"slices"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

const (
	// lookEvery is soon enough to feel immediate.
	lookEvery = 150 * time.Millisecond
	// idleFactor keeps the search of a large tree to a tenth of one core.
	idleFactor = 9
)

// A watcher converts what has changed, round after round. It polls, and so
// knows files by their names alone: that holds through any way of saving, on
// network drives, and across a container's mounts, where notifications do not.
type watcher struct {
	inputs []string
	conv   Converter
	batch  Batch
	ledger *ledger

	// documents is keyed by the input's path; a merge is the one document "".
	documents map[string]*watched
	// ours holds all that this run has written, which is never taken for input.
	ours map[place]bool
	// begun is set after the first look.
	begun bool
}

func watch(ctx context.Context, inputs []string, conv Converter, b Batch) (Summary, error) {
	w := &watcher{inputs: inputs, conv: conv, batch: b, documents: map[string]*watched{}, ours: map[place]bool{}}
	if err := w.check(ctx); err != nil {
		return Summary{}, err
	}
	b.OnOutcome = w.note
	var err error
	if w.ledger, err = openLedger(ctx, b, 0); err != nil {
		return Summary{}, err
	}
	if b.Report != "" {
		w.ours[places{}.behind(b.Report)] = true
	}
	for err == nil {
		err = w.round(ctx)
	}
	return w.ledger.close(err)
}

// check finds wrong usage before the watch begins.
func (w *watcher) check(ctx context.Context) error {
	if slices.ContainsFunc(w.inputs, isStream) || isStream(w.batch.FilesFrom) || isStream(w.batch.Output) {
		return diag.Errorf(diag.Usage, "--watch reads and writes files, not stdin, stdout or a pipe")
	}
	_, err := Await(ctx, func() (*plan, error) { return newPlan(ctx, w.inputs, w.conv, w.batch) })
	return err
}

// round looks once, converts what is due, and pauses. An error ends the watch.
func (w *watcher) round(ctx context.Context) error {
	start := time.Now()
	var p *plan
	// The search fails only for a --files-from list, which may be in mid-save.
	if found, err := findAll(ctx, w.inputs, w.conv, w.batch); err == nil {
		p = w.plan(ctx, found)
	}
	pause := time.After(max(lookEvery, idleFactor*time.Since(start)))
	if w.begun = true; p != nil {
		if err := newRunner(p, w.following(), w.batch, w.ledger).run(ctx); err != nil {
			return err
		}
	}
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-pause:
		return nil
	}
}

// plan returns the jobs that are due, or nil if none is.
func (w *watcher) plan(ctx context.Context, found *finder) *plan {
	// An empty folder is no failure here: its files are yet to come.
	found.sources = slices.DeleteFunc(found.sources, func(s source) bool {
		return diag.CodeOf(s.err) == conversion.CodeNoMatch || w.isOurs(found.places, s.path)
	})
	due := w.due(found)
	if len(due) == 0 {
		return nil
	}
	p, err := routed(found, w.conv, w.batch)
	if err != nil { // such as a second input for an -o that names a file
		p = &plan{names: newNames(found.places, false)}
		for _, s := range found.sources {
			s.err = err
			p.jobs = append(p.jobs, job{source: s})
		}
	}
	p.jobs = slices.DeleteFunc(p.jobs, func(j job) bool { return !due[w.document(j.path)] })
	w.name(ctx, p)
	return p
}

// due begins the documents whose time has come, and returns them.
func (w *watcher) due(found *finder) map[*watched]bool {
	sources, size := found.sources, 1
	if w.conv.Merge != nil {
		size = max(1, len(sources))
	}
	due, now := map[*watched]bool{}, time.Now()
	for inputs := range slices.Chunk(sources, size) {
		d := w.document(inputs[0].path)
		// A document that shows its own output would otherwise never come to rest.
		d.forget(func(path string) bool { return w.isOurs(found.places, path) })
		if d.due(inputs, now) {
			d.begin(inputs)
			due[d] = true
		}
	}
	return due
}

func (w *watcher) document(input string) *watched {
	if w.conv.Merge != nil {
		input = ""
	}
	if w.documents[input] == nil {
		w.documents[input] = &watched{arrived: w.begun}
	}
	return w.documents[input]
}
