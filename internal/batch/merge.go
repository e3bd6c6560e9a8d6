package batch

import (
	"context"
	"fmt"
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
