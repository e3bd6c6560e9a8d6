// Package browser runs a Chromium that has no network and no files, and
// serves its pages from memory.
package browser

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/go-rod/rod/lib/cdp"
	"github.com/go-rod/rod/lib/proto"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/scratch"
)

// ErrGone is in the chain of an error that the end of the browser or of a tab caused.
var ErrGone = errors.New("the browser stopped")

// Browser is one running browser process.
type Browser struct {
	// Version is the major version of its Chromium.
	Version int

	process *exec.Cmd
	profile scratch.Folder
	pipe    *pipe
	client  *cdp.Client
	stderr  tail
	tabs    sync.Map // session id → *Tab
	life    context.Context
	end     context.CancelCauseFunc
	closing sync.Once
	// front is held to open a tab or photograph one, as a full browser paints only the tab in front.
	front sync.Mutex
}

// start runs the browser at path, and waits until it answers.
func start(ctx context.Context, path string, sandbox bool) (*Browser, error) {
	b := &Browser{}
	b.life, b.end = context.WithCancelCause(context.Background())
	if err := b.launch(path, sandbox); err != nil {
		b.Close()
		return nil, diag.Errorf(conversion.CodeBrowserFailed, "cannot start %s: %w", path, err)
	}
	version, err := proto.BrowserGetVersion{}.Call(b.session(ctx))
	if err != nil {
		b.Close()
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, diag.Errorf(conversion.CodeBrowserFailed, "%s did not start (%s): %s", path, b.process.ProcessState, b.stderr.explain())
	}
	_, number, _ := strings.Cut(version.Product, "/")
	major, _, _ := strings.Cut(number, ".")
	b.Version, _ = strconv.Atoi(major)
	return b, nil
}

func (b *Browser) launch(path string, sandbox bool) (err error) {
	// Without a profile the headless shell writes no file, so even SIGKILL leaves none.
	if !strings.Contains(filepath.Base(path), "headless") {
		if b.profile, err = scratch.New(); err != nil {
			return cmp.Or(CheckTempFolder(), err)
		}
	}
	process := exec.CommandContext(b.life, path, flags(b.profile.Path, sandbox)...)
	process.Env = environment(b.profile.Path)
	process.Stderr = &b.stderr
	process.WaitDelay = time.Second
	if b.pipe, err = startWithPipe(process); err != nil {
		return err
	}
	b.process = process
	b.client = cdp.New().Start(b.pipe)
	go b.dispatch()
	return nil
}

// dispatch hands each event to its tab, until the browser ends.
func (b *Browser) dispatch() {
	for event := range b.client.Event() {
		value, _ := b.tabs.Load(event.SessionID)
		if tab, ok := value.(*Tab); ok {
			tab.handle(event)
		}
	}
	b.end(ErrGone)
}

// Alive reports whether the browser can still take work.
func (b *Browser) Alive() bool { return b.life.Err() == nil }

// Close ends the browser and its children, and removes its files. It has
// nothing to save, so it is killed, which is quick and works when it hangs.
func (b *Browser) Close() {
	b.closing.Do(func() {
		if b.process != nil {
			killTree(b.process.Process)
			_ = b.process.Wait()
			b.pipe.close()
		}
		b.end(ErrGone)
		b.profile.Remove()
	})
}

// session is a proto.Client for the browser or for one of its tabs. Its calls
// end with the caller's context or with the target's life.
type session struct {
	client *cdp.Client
	ctx    context.Context
	life   context.Context
	id     proto.TargetSessionID
}

func (b *Browser) session(ctx context.Context) session {
	return session{client: b.client, ctx: ctx, life: b.life}
}

func (s session) Call(_ context.Context, _, method string, params any) ([]byte, error) {
	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	defer context.AfterFunc(s.life, cancel)()
	result, err := s.client.Call(ctx, string(s.id), method, params)
	var refusal *cdp.Error
	switch {
	case err == nil:
		return result, nil
	case s.ctx.Err() != nil:
		return nil, s.ctx.Err()
	case errors.As(err, &refusal) && s.life.Err() == nil && !tellsOfACrash(refusal.Message):
		return nil, fmt.Errorf("%s: %s", method, refusal.Message)
	}
	return nil, ErrGone
}

// tellsOfACrash goes by the text, since a call may be refused before the event of the crash arrives.
func tellsOfACrash(refusal string) bool {
	return strings.Contains(refusal, "crashed") || refusal == "Printing failed"
}
