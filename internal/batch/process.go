package batch

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// An ending writes a job's result, and says what became of the job. The data is for a stream.
type ending func() (o Outcome, data []byte)

func endedAs(o Outcome, data []byte) ending { return func() (Outcome, []byte) { return o, data } }

// process converts one job. One that the end of the run cuts short has no ending.
func (r *runner) process(ctx context.Context, j job) ending {
	o := Outcome{Input: j.path, Output: j.output, Status: OK}
	for _, part := range j.parts {
		o.Merged = append(o.Merged, part.path)
	}
	if j.err != nil {
		fail(&o, j.err)
		return endedAs(o, nil)
	}
	if r.batch.SkipExisting && j.kind != toStream && !j.refresh {
		if _, err := os.Stat(j.output); err == nil {
			o.Status = Skipped
			return endedAs(o, nil)
		}
	}
	read := sync.OnceValues(func() (Document, error) { return r.read(j.source) }) // stdin has only one go
	for ; ; j = r.moveOn(j) {
		result, err := Await(r.late, func() (converted, error) { return r.convert(ctx, j, read) })
		if ctx.Err() != nil {
			return nil
		}
		o.Output, o.Messages, o.Stats = j.output, slices.Clip(result.messages), result.stats
		if err == nil && r.batch.Strict {
			err = strictError(o.Messages)
		}
		if err != nil {
			fail(&o, err)
			return endedAs(o, nil)
		}
		store := func() error {
			return r.withAssets(j, result.assets, func() error { return r.write(j, result, &o) })
		}
		if j.folder == "" {
			return func() (Outcome, []byte) { return settle(j, result, &o, store()) }
		}
		// The result links to its folder by name, so under another name it must be made again.
		if err := store(); !errors.Is(err, errNameTaken) {
			return endedAs(settle(j, result, &o, err))
		}
	}
}

// settle completes an outcome once its result is written, or could not be.
func settle(j job, result converted, o *Outcome, writeErr error) (Outcome, []byte) {
	if writeErr != nil {
		fail(o, writeErr)
		return *o, nil
	}
	if len(result.assets) > 0 {
		o.Assets = j.folder
	}
	if j.kind == toStream {
		return *o, result.data
	}
	return *o, nil
}

// write leaves a stream's result for its turn.
func (r *runner) write(j job, result converted, o *Outcome) error {
	switch j.kind {
	case toStream:
		return nil
	case toGivenFile:
		return WriteFile(j.output, result.data)
	default:
		return r.writeChosen(j, result.data, o)
	}
}

type converted struct {
	data     []byte
	assets   []Asset
	messages []diag.Message
	stats    *Stats
}

func (r *runner) convert(ctx context.Context, j job, read func() (Document, error)) (c converted, err error) {
	defer diag.Recover(&err)
	if j.parts != nil {
		return r.merge(ctx, j.parts)
	}
	doc, err := read()
	if err != nil {
		return c, err
	}
	_, doc.AssetsDir = filepath.Split(j.folder)
	doc.SetAssets = func(assets []Asset) { c.assets = assets }
	doc.SetStats, doc.passwords = func(s *Stats) { c.stats = s }, r.ledger.passwordsFor(ctx, j.path)
	c.data, c.messages, err = r.conv.Convert(ctx, doc)
	return c, err
}

func (r *runner) read(s source) (doc Document, err error) {
	doc = Document{Workers: r.batch.Jobs}
	if !s.stream {
		doc.Path = s.path
	}
	if len(r.plan.jobs) == 1 && r.batch.OnProgress != nil {
		doc.Progress = r.ledger.pagesDone
	}
	err = r.load(s, &doc)
	return doc, err
}

// writeChosen writes to a name that we chose, and notes in o what came of it.
func (r *runner) writeChosen(j job, data []byte, o *Outcome) error {
	write := create
	if r.batch.Overwrite {
		write = replace
	}
	err := write(o.Output, data)
	for errors.Is(err, fs.ErrExist) && !r.batch.Overwrite {
		// Another process has taken the name since the plan was made.
		if r.batch.SkipExisting {
			o.Status, o.Messages = Skipped, nil
			return nil
		}
		if j.folder != "" {
			return errNameTaken
		}
		o.Output = r.plan.names.next(j.wanted)
		err = write(o.Output, data)
	}
	if err != nil {
		return WriteError(o.Output, err)
	}
	if o.Output != j.wanted {
		o.Messages = append(o.Messages, diag.Infof(Renamed, "%s is taken, so the result is %s", j.wanted, o.Output))
	}
	return nil
}

// strictError names the warnings' codes, because --quiet hides the warnings.
func strictError(messages []diag.Message) error {
	var codes []string
	for _, m := range messages {
		if isWarning(m) && !slices.Contains(codes, string(m.Code)) {
			codes = append(codes, string(m.Code))
		}
	}
	if len(codes) == 0 {
		return nil
	}
	return diag.Errorf(conversion.CodeStrict, "not written, because --strict allows no warning (%s)", strings.Join(codes, ", "))
}

func fail(o *Outcome, err error) {
	o.Status, o.Output = Failed, ""
	o.Messages = append(o.Messages, diag.FromError(err))
}
