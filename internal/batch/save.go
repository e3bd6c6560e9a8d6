package batch

import (
	"cmp"
	"context"
	"path/filepath"
)

// Save writes a binary result that comes from no input, by the same rules as
// any other: to b.Output, or else under name. It returns where it went.
func Save(ctx context.Context, name string, data []byte, b Batch) (string, error) {
	ext := filepath.Ext(name)
	conv := Converter{From: []string{ext}, To: ext, Binary: true}
	p := &plan{jobs: []job{{source: source{path: name, rel: name}}}, names: newNames(places{}, b.Overwrite), stream: Stdio}
	if err := p.route(conv, b, false); err != nil {
		return "", err
	}
	p.names.assign(p.jobs)
	if err := p.checkStream(conv, b); err != nil {
		return "", err
	}
	j := p.jobs[0]
	switch j.kind {
	case toGivenFile:
		return j.output, WriteFile(j.output, data)
	case toStream:
		out, err := openStream(ctx, p.stream, b.Stdout)
		if err != nil {
			return "", err
		}
		return j.output, cmp.Or(out.write(ctx, data), out.close())
	}
	outcome := Outcome{Output: j.output}
	err := (&runner{plan: p, batch: b}).writeChosen(j, data, &outcome)
	return outcome.Output, err
}
