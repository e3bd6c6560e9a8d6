package worker

import (
	"context"
	"encoding/gob"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"sync"
	"syscall"
	"time"

	"github.com/mdbridge/mdbridge/internal/cores"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// argument is a worker's whole command line.
const argument = "__worker"

// tidyTime is how long a task that is told to stop has to end the programs that
// it runs, and to remove their files. One that is stuck in C never returns.
const tidyTime = 300 * time.Millisecond

// A program can fill some 50 MB in this time.
const weighEvery = 25 * time.Millisecond

// IsWorker reports whether a Pool started this process. If so, call Serve.
func IsWorker() bool { return len(os.Args) == 2 && os.Args[1] == argument }

// Serve does tasks until stdin ends, which it does however the parent dies, or
// until a signal comes. The caller must then exit.
func Serve() {
	nameProcess()
	paceCollector()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	// A write to a dead parent must not end us before the task has tidied up.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)

	s := &server{out: newSender(os.Stdout), allCores: runtime.GOMAXPROCS(0)}
	go func() {
		defer stop()
		in := newReceiver(polledStdin())
		for {
			if s.obey(ctx, in) != nil {
				return
			}
		}
	}()
	<-ctx.Done()
	for deadline := time.Now().Add(tidyTime); !s.busy.TryLock() && time.Now().Before(deadline); {
		time.Sleep(time.Millisecond)
	}
}

type server struct {
	out      *sender
	allCores int
	share    *cores.Share
	// busy is held while a task runs.
	busy sync.Mutex
}

func (s *server) obey(ctx context.Context, in *gob.Decoder) error {
	var o order
	if err := in.Decode(&o); err != nil {
		return err
	}
	if o.Cores > 0 {
		// Or the garbage collector of each worker would take every core.
		runtime.GOMAXPROCS(min(o.Cores, s.allCores))
	}
	if o.Task == "" {
		s.share.Grow(o.Cores)
		return nil
	}
	run, err := tasks[o.Task](in)
	if err != nil {
		return err
	}
	s.share = cores.NewShare(o.Cores)
	ctx = cores.With(ctx, s.share)
	s.busy.Lock()
	go func() {
		defer s.busy.Unlock()
		out := &outbox{sender: s.out, stopping: ctx.Done(), maxMemory: o.MaxMemory}
		defer out.watchMemory()()
		run(ctx, out)
	}()
	return nil
}

// watchMemory fails the task, and ends the worker, if it grows past its limit.
func (o *outbox) watchMemory() (stop func()) {
	// Garbage is no reason to refuse a file.
	debug.SetMemoryLimit(int64(o.maxMemory / 4 * 3))
	ticker, done := time.NewTicker(weighEvery), make(chan struct{})
	go func() {
		for {
			select {
			case <-done:
				return
			case <-ticker.C:
			}
			if memoryInUse() > o.maxMemory {
				o.finish(nil, limit.Errorf("max-memory", "the file needs more than %v of memory", o.maxMemory))
				os.Exit(1) // at once, as it is still growing
			}
		}
	}()
	return func() { ticker.Stop(); close(done) }
}

// An outbox is a task's way back to the pool.
type outbox struct {
	*sender
	stopping  <-chan struct{}
	maxMemory limit.Size
}

func (o *outbox) finish(reply any, err error) {
	select {
	case <-o.stopping:
		return // what cut the task short is not the file's fault
	default:
	}
	// What one file leaves behind must not count against the next.
	last := report{Final: true, Spent: memoryInUse() > o.maxMemory/4}
	if err == nil {
		err = o.send(last, reply)
	} else {
		last.Failure = new(diag.FromError(err))
		err = o.send(last)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}
