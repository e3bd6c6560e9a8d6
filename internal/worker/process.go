package worker

import (
	"bytes"
	"context"
	"encoding/gob"
	"errors"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/cores"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// killAfter is the wait for a worker that was dismissed and cannot even exit.
const killAfter = 2 * tidyTime

// errLost means that a worker ended, or spoke nonsense, before its reply.
var errLost = errors.New("the worker was lost")

// A process is a worker as the pool sees it.
type process struct {
	cmd           *exec.Cmd
	stdin, stdout *os.File
	orders        *sender
	reports       *gob.Decoder
	stderr        firstWords
	// gone closes when the process has ended.
	gone chan struct{}
}

func startProcess(env []string, maxMemory limit.Size, onExit func()) (*process, error) {
	path, err := program()
	if err != nil {
		return nil, err
	}
	theirStdin, stdin, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer theirStdin.Close()
	stdout, theirStdout, err := os.Pipe()
	if err != nil {
		stdin.Close()
		return nil, err
	}
	defer theirStdout.Close()

	w := &process{stdin: stdin, stdout: stdout, orders: newSender(stdin), reports: newReceiver(stdout), gone: make(chan struct{})}
	w.cmd = exec.Command(path, argument)
	w.cmd.Args[0], w.cmd.Env, w.cmd.WaitDelay = os.Args[0], env, tidyTime
	w.cmd.Stdin, w.cmd.Stdout, w.cmd.Stderr = theirStdin, theirStdout, &w.stderr
	if err := launch(w.cmd, maxMemory); err != nil {
		stdin.Close()
		stdout.Close()
		return nil, err
	}
	go func() {
		_ = w.cmd.Wait() // obituary reads the state
		close(w.gone)
		onExit()
	}()
	return w, nil
}

// dismiss tells the worker to end, and sees to it that it does.
func (w *process) dismiss() {
	go func() {
		select {
		case <-w.gone:
		case <-time.After(killAfter):
			_ = w.cmd.Process.Kill() // it may just have ended
		}
	}()
	// On Windows, closing a pipe waits for a read or a write that is under way.
	go w.stdin.Close()
	go w.stdout.Close()
}

// do runs one call, and reports whether the worker can take another.
func (w *process) do(ctx context.Context, c call, maxMemory limit.Size) (reusable bool, err error) {
	keep := context.AfterFunc(ctx, w.dismiss)
	defer func() { reusable = keep() && reusable }()

	count, grown := cores.Of(ctx)
	if w.orders.send(order{Task: c.task, Cores: count, MaxMemory: maxMemory}, c.request) != nil {
		return false, errLost
	}
	defer w.passOnCores(ctx, grown)()
	for {
		var r report
		switch err := w.reports.Decode(&r); {
		case err != nil:
			return false, errLost
		case r.Failure != nil:
			return !r.Spent, &diag.Error{Code: r.Failure.Code, Err: errors.New(r.Failure.Text)}
		case r.Final && w.reports.Decode(c.reply) != nil:
			return false, errLost
		case r.Final:
			return !r.Spent, nil
		}
		if err := c.readNote(w.reports); err != nil {
			return false, err
		}
	}
}

// passOnCores tells the worker each time that its share grows, until stop returns.
func (w *process) passOnCores(ctx context.Context, grown <-chan struct{}) (stop func()) {
	done := make(chan struct{})
	go func() {
		for {
			select {
			case <-done:
				return
			case <-grown:
			}
			var count int
			count, grown = cores.Of(ctx)
			_ = w.orders.send(order{Cores: count}) // do hears of a worker's end
		}
	}()
	return func() { done <- struct{}{} }
}

// obituary says why a worker that is gone has ended.
func (w *process) obituary() error {
	said, _, _ := strings.Cut(string(bytes.TrimSpace(w.stderr)), "\n")
	if said == "" {
		return diag.Errorf(conversion.CodeCrashed, "the process that read this file was ended twice (%v), perhaps for lack of memory; try fewer --jobs", w.cmd.ProcessState)
	}
	return diag.Errorf(conversion.CodeCrashed, "reading this file crashed twice (%s); it may be damaged, so get another copy, and please report it", said)
}

// firstWords keeps the start of a worker's stderr, where a crash names its cause.
type firstWords []byte

func (f *firstWords) Write(p []byte) (int, error) {
	const most = 200
	*f = append(*f, p[:min(len(p), most-len(*f))]...)
	return len(p), nil
}
