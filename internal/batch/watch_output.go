package batch

import (
	"context"
	"path/filepath"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// name sends each result to its earlier output, if that may be replaced. The
// others get names by the usual rules, but never another document's.
func (w *watcher) name(ctx context.Context, p *plan) {
	for _, d := range w.documents {
		if d.output != "" && exists(d.output) {
			p.names.protect(d.output)
		}
	}
	for i := range p.jobs {
		j := &p.jobs[i]
		d := w.document(j.path)
		j.refresh = d.owns()
		d.refreshing = j.refresh && j.kind == toChosenName && !w.batch.Overwrite
		if j.kind == toChosenName && (j.refresh || p.names.reuse && regularFile(d.output) != nil) {
			j.kind, j.output = toGivenFile, d.output
		}
	}
	p.name(ctx, w.conv, w.batch)
}

// following returns the converter, made to report the files that it uses.
func (w *watcher) following() Converter {
	conv := w.conv
	follow := func(doc Document, convert func(Document) ([]byte, []diag.Message, error)) ([]byte, []diag.Message, error) {
		d := w.document(doc.Path)
		doc.Uses = d.use
		data, messages, err := convert(doc)
		if err == nil && d.refreshing && exists(d.output) && !d.owns() {
			clear(d.converted) // so that it is due again
			err = diag.Errorf(conversion.CodeWriteFailed, "%s was changed during the conversion, so it is kept", d.output)
		}
		return data, messages, err
	}
	conv.Convert = func(ctx context.Context, doc Document) ([]byte, []diag.Message, error) {
		return follow(doc, func(doc Document) ([]byte, []diag.Message, error) { return w.conv.Convert(ctx, doc) })
	}
	if conv.Merge != nil {
		conv.Merge = func(ctx context.Context, docs ...Document) ([]byte, []diag.Message, error) {
			return follow(docs[0], func(first Document) ([]byte, []diag.Message, error) {
				for i := range docs {
					docs[i].Uses = first.Uses
				}
				return w.conv.Merge(ctx, docs...)
			})
		}
	}
	return conv
}

// note learns from an outcome what is now ours, and passes it on.
func (w *watcher) note(o Outcome) {
	if o.Status == OK {
		d := w.document(o.Input)
		d.output, d.written = o.Output, stampOf(o.Output)
		w.ours[places{}.behind(o.Output)] = true
		if o.Assets != "" {
			w.ours[places{}.of(o.Assets)] = true
		}
	}
	if w.batch.OnOutcome != nil {
		w.batch.OnOutcome(o)
	}
}

// isOurs reports whether we wrote a file, or it is in a folder of assets that we wrote.
func (w *watcher) isOurs(at places, path string) bool {
	file := at.behind(path)
	return w.ours[file] || w.ours[place(filepath.Dir(string(file)))]
}
