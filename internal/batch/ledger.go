package batch

import (
	"cmp"
	"context"
	"slices"
	"sync"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// How long a stopped run goes on.
const (
	// tidyGrace lets a conversion end its programs and remove their files.
	tidyGrace = 200 * time.Millisecond
	// reportGrace is for the report's lines on work that was done. Only a pipe
	// that nobody reads needs the limit.
	reportGrace = tidyGrace + 200*time.Millisecond
)

// A ledger tells the caller, the report and the summary what has happened.
type ledger struct {
	onOutcome  func(Outcome)
	onProgress func(Progress)
	onPassword func(context.Context, string, bool) string
	report     *stream

	mu        sync.Mutex
	progress  Progress
	summary   Summary
	closed    bool
	passwords []string
}

func openLedger(ctx context.Context, b Batch, files int) (*ledger, error) {
	l := &ledger{onOutcome: b.OnOutcome, onProgress: b.OnProgress, onPassword: b.OnPassword}
	if b.Report != "" {
		var err error
		if l.report, err = openStream(ctx, b.Report, b.Stdout); err != nil {
			return nil, err
		}
	}
	l.advance(func(p *Progress) { p.Files = files })
	return l, nil
}

func (l *ledger) fileDone() {
	l.advance(func(p *Progress) { p.FilesDone++ })
}

// pagesDone never counts down, though page workers may report out of turn.
func (l *ledger) pagesDone(done, total int) {
	l.advance(func(p *Progress) { p.PagesDone, p.Pages = max(p.PagesDone, done), total })
}

func (l *ledger) advance(change func(*Progress)) {
	l.mu.Lock()
	defer l.mu.Unlock()
	change(&l.progress)
	if l.onProgress != nil && !l.closed {
		l.onProgress(l.progress)
	}
}

// record enters an outcome. Its line is written at once, so that the report
// of a run that is killed still tells what was done.
func (l *ledger) record(ctx context.Context, o Outcome) error {
	l.count(o)
	if l.report == nil {
		return nil
	}
	if o.Messages == nil {
		o.Messages = []diag.Message{}
	}
	line, err := diag.JSONLine(o)
	if err != nil {
		return err
	}
	return l.report.write(ctx, line)
}

func (l *ledger) count(o Outcome) {
	l.mu.Lock()
	defer l.mu.Unlock()
	switch o.Status {
	case OK:
		l.summary.Converted++
		if slices.ContainsFunc(o.Messages, isWarning) {
			l.summary.Warned++
		}
	case Skipped:
		l.summary.Skipped++
	case Failed:
		l.summary.Failed++
	}
	if l.onOutcome != nil {
		l.onOutcome(o)
	}
}

// close ends the run that stopped with err.
func (l *ledger) close(err error) (Summary, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	return l.summary, cmp.Or(err, l.report.close())
}

func isWarning(m diag.Message) bool { return m.Level == diag.LevelWarning }

// withGrace returns a context that ends some time after ctx does.
func withGrace(ctx context.Context, grace time.Duration) (context.Context, func()) {
	late, cancel := context.WithCancel(context.WithoutCancel(ctx))
	detach := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return late, func() { detach(); cancel() }
}
