// Package printer turns documents into PDFs, with one browser for them all.
package printer

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/browser"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

// Printer starts its browser when first asked to, and another if that one
// dies. It has a tab for each document that is being printed, and reuses them.
type Printer struct {
	// Browser is a name or a path; empty means the best one installed.
	Browser   string
	NoSandbox bool
	// Timeout bounds the browser's work on one document.
	Timeout time.Duration

	mu      sync.Mutex
	current *launch
	idle    []*tab
	closed  bool
}

// launch is one browser, from the moment that it is wanted.
type launch struct {
	cancel  context.CancelFunc
	done    chan struct{}
	browser *browser.Browser
	err     error
}

type tab struct {
	*browser.Tab
	assets atomic.Pointer[resource.Assets]
}

// Start has the browser start in the background, while the caller prepares a document.
func (p *Printer) Start() { p.launch() }

// Ready waits for the browser to start, and returns why it did not.
func (p *Printer) Ready(ctx context.Context) error { return p.launch().wait(ctx) }

func (l *launch) wait(ctx context.Context) error {
	select {
	case <-l.done:
		return l.err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// launch returns the running browser's launch, or a new one. A failure to
// start is final, so that the rest of a batch fails at once.
func (p *Printer) launch() *launch {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.current != nil && (p.closed || !p.current.died()) {
		return p.current
	}
	ctx, cancel := context.WithCancel(context.Background())
	previous, l := p.current, &launch{cancel: cancel, done: make(chan struct{})}
	p.current, p.idle = l, nil
	go func(closed bool, patience time.Duration) {
		defer close(l.done)
		previous.stop()
		if closed {
			l.err = context.Canceled
			return
		}
		l.browser, l.err = browser.StartBest(ctx, p.Browser, !p.NoSandbox, patience)
	}(p.closed, p.Timeout)
	return l
}

func (l *launch) died() bool {
	select {
	case <-l.done:
		return l.browser != nil && !l.browser.Alive()
	default:
		return false
	}
}

func (l *launch) stop() {
	if l == nil {
		return
	}
	l.cancel()
	if <-l.done; l.browser != nil {
		l.browser.Close()
	}
}

// Close ends the browser. Documents that are still being printed fail.
func (p *Printer) Close() {
	p.mu.Lock()
	last := p.current
	p.closed = true
	p.mu.Unlock()
	last.stop()
}

// Print returns a document as a PDF.
func (p *Printer) Print(ctx context.Context, job Job) (file *pdffile.File, messages []diag.Message, err error) {
	err = p.inTab(ctx, job, func(ctx context.Context, t *tab) (err error) {
		file, messages, err = t.print(ctx, job)
		return err
	})
	return file, messages, err
}

// inTab does a document's work in a tab. When a browser dies, most of the documents
// that it held are not to blame, so each is tried again in a new browser.
func (p *Printer) inTab(ctx context.Context, job Job, work func(context.Context, *tab) error) error {
	const tries = 3
	for range tries {
		if err := p.try(ctx, job, work); !errors.Is(err, browser.ErrGone) {
			return err
		}
	}
	return diag.Errorf(conversion.CodeBrowserCrashed, "the browser crashed on this document %d times; it may be short of memory, so try fewer --jobs or smaller images", tries)
}

func (p *Printer) try(ctx context.Context, job Job, work func(context.Context, *tab) error) error {
	l := p.launch()
	if err := l.wait(ctx); err != nil {
		return err
	}
	limited, cancel := context.WithTimeout(ctx, p.Timeout)
	defer cancel()
	t, err := p.takeTab(limited, l.browser)
	if err == nil {
		t.assets.Store(&job.Assets)
		err = work(limited, t)
		t.assets.Store(nil)
	}
	switch {
	case err == nil:
		p.mu.Lock()
		defer p.mu.Unlock()
		p.idle = append(p.idle, t)
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case limited.Err() != nil:
		l.browser.Close() // it may be the whole browser that hangs
		return diag.Errorf(limit.Timeout, "the browser did not finish this document within %v; --timeout allows longer", p.Timeout)
	}
	if t != nil {
		t.Close(limited)
	}
	if errors.Is(err, browser.ErrGone) {
		return err
	}
	return diag.Errorf(conversion.CodeBrowserFailed, "the browser could not print this document: %w", err)
}

func (p *Printer) takeTab(ctx context.Context, b *browser.Browser) (*tab, error) {
	if t := p.idleTab(b); t != nil {
		return t, nil
	}
	t := &tab{}
	var err error
	if t.Tab, err = b.Open(ctx, t.serve); err != nil {
		return nil, err
	}
	_, err = t.Evaluate(ctx, pageScript())
	return t, err
}

func (p *Printer) idleTab(b *browser.Browser) *tab {
	p.mu.Lock()
	defer p.mu.Unlock()
	for len(p.idle) > 0 {
		t := p.idle[0]
		if p.idle = p.idle[1:]; t.Browser() == b {
			return t
		}
	}
	return nil
}
