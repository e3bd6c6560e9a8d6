// Package worker runs tasks in long-lived copies of this program, so that a
// crash, an endless loop or runaway memory costs one task.
//
// A task goes to a worker only if its context carries a Pool. The two sides
// talk in gob over the worker's stdin and stdout, so a request, which may hold
// a password, is in no argument, variable or file.
package worker

import (
	"context"
	"encoding/gob"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// A Task turns a request into a reply, and may send notes on its way. All three
// are plain data with exported fields. Of an error, only the code and the text
// come back from a worker.
type Task[Request, Note, Reply any] struct {
	name string
	do   func(ctx context.Context, request Request, send func(Note) error) (Reply, error)
}

// A job is a task with its request, as a worker runs it.
type job func(ctx context.Context, out *outbox)

// tasks reads a request of each name.
var tasks = map[string]func(*gob.Decoder) (job, error){}

// Define makes a task. Call it only to set a package's variable, so that a
// worker knows the task too.
func Define[Request, Note, Reply any](name string, do func(context.Context, Request, func(Note) error) (Reply, error)) Task[Request, Note, Reply] {
	t := Task[Request, Note, Reply]{name, do}
	tasks[name] = func(in *gob.Decoder) (job, error) {
		var request Request
		err := in.Decode(&request)
		return func(ctx context.Context, out *outbox) {
			reply, err := t.runHere(ctx, request, func(note Note) error { return out.send(report{}, &note) })
			out.finish(&reply, err)
		}, err
	}
	return t
}

func (t Task[Request, Note, Reply]) runHere(ctx context.Context, request Request, onNote func(Note) error) (_ Reply, err error) {
	defer diag.Recover(&err)
	return t.do(ctx, request, onNote)
}

// Run does the task in the context's pool, or else in this process. An error
// from onNote ends it. A task whose worker dies is tried once more, so onNote
// may hear the same notes again.
func (t Task[Request, Note, Reply]) Run(ctx context.Context, request Request, onNote func(Note) error) (Reply, error) {
	pool, ok := ctx.Value(poolKey{}).(*Pool)
	if !ok {
		return t.runHere(ctx, request, onNote)
	}
	var reply Reply
	err := pool.run(ctx, call{task: t.name, request: &request, reply: &reply, readNote: func(in *gob.Decoder) error {
		var note Note
		if err := in.Decode(&note); err != nil {
			return errLost
		}
		return onNote(note)
	}})
	return reply, err
}

// A call is a task with its request, as the pool sends it.
type call struct {
	task           string
	request, reply any // for gob
	readNote       func(*gob.Decoder) error
}
