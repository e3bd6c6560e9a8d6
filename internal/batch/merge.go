package batch

import (
	"context"
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// mergedJob makes one job of all the sources. A book with a chapter missing is
// no result, so the job of a source that has already failed takes its place.
func mergedJob(sources []source) job {
	for _, s := range sources {
		if s.err != nil {
			return job{source: s}
		}
	}
	return job{source: sources[0], parts: sources}
}

func (r *runner) merge(ctx context.Context, parts []source) (c converted, err error) {
	docs := make([]Document, len(parts))
	for i, part := range parts {
		if docs[i], err = r.read(part); err != nil {
			return c, fmt.Errorf("%s: %w", part.path, err)
		}
	}
	c.data, c.messages, err = r.conv.Merge(ctx, docs...)
	return c, err
}

// Attribute returns the input that one of an outcome's messages is about. In a
// merge that is the chapter whose path starts the text, which then loses it.
func Attribute(o Outcome, m diag.Message) (input string, _ diag.Message) {
	for _, path := range o.Merged {
		if text, found := strings.CutPrefix(m.Text, path+": "); found {
			m.Text = text
			return path, m
		}
	}
	return o.Input, m
}
