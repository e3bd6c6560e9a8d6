// Package cmd is the mdbridge command line: flags in, a library call, messages out.
package cmd

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
	"github.com/mdbridge/mdbridge/internal/worker"
)

const (
	exitOK          = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// errReported is a failure that the user has already been told about.
var errReported = errors.New("a file failed")

// Main runs the command that os.Args gives, and returns its exit status.
func Main() int {
	if worker.IsWorker() {
		worker.Serve()
		return exitOK
	}
	ctx, stop := signal.NotifyContext(context.Background(), stopSignals()...)
	defer stop()
	// A second Ctrl-C ends us at once.
	context.AfterFunc(ctx, stop)
	// A closed pipe must be an error to clean up after, and not sudden death.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	return execute(ctx, os.Args[1:], systemConsole())
}

func stopSignals() []os.Signal {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		signals = append(signals, syscall.SIGHUP)
	}
	return signals
}

// execute runs one command line. It alone picks the exit status.
func execute(ctx context.Context, args []string, c *console) int {
	root := newRootCommand(c)
	root.SetArgs(args)
	started := false
	onStart(root, func() { started = true })

	command, err := root.ExecuteContextC(ctx)
	mistake, inSettings := errors.AsType[*settings.Error](err)
	switch {
	case err == nil:
		return exitOK
	case ctx.Err() != nil:
		return exitInterrupted
	case inSettings:
		c.message(mistake.Place(), diag.FromError(mistake.Err))
		return exitUsage
	case !started, diag.CodeOf(err) == diag.Usage:
		c.message(root.Name(), diag.Message{Level: diag.LevelError, Code: diag.Usage, Text: err.Error()})
		c.linef("Run '%s --help' for usage.", command.CommandPath())
		return exitUsage
	case errors.Is(err, errReported), errors.Is(err, syscall.EPIPE):
		return exitFailed
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok && failed.Path == os.Stdout.Name() {
		err = batch.WriteError(batch.Stdio, failed)
	}
	c.message(root.Name(), diag.FromError(err))
	return exitFailed
}

// onStart calls started when any command begins its work. Cobra's usage errors have
// no type of their own, so we recognise them by their coming before that.
func onStart(command *cobra.Command, started func()) {
	if run := command.RunE; run != nil {
		command.RunE = func(command *cobra.Command, args []string) error {
			started()
			return run(command, args)
		}
	}
	for _, child := range command.Commands() {
		onStart(child, started)
	}
}
