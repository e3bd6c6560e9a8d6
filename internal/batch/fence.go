package batch

import (
	"context"
	"os"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/fence"
)

// Fences are the folders that a project's settings may not write out of. An empty one is no fence.
type Fences struct {
	// Output fails each input whose output would lie outside it. It is for an
	// Output that the settings gave, below which a link may lead anywhere.
	Output string
	// Overwrite fails each input whose output would replace a file outside it.
	// It is for an Overwrite that the settings gave.
	Overwrite string
}

type fencesKey struct{}

// WithFences returns a context whose runs keep within the fences.
func WithFences(ctx context.Context, fences Fences) context.Context {
	return context.WithValue(ctx, fencesKey{}, fences)
}

func (p *plan) fence(ctx context.Context, b Batch) {
	fences, _ := ctx.Value(fencesKey{}).(Fences)
	for i := range p.jobs {
		j := &p.jobs[i]
		if j.kind != toChosenName && j.kind != toGivenFile {
			continue
		}
		folder, flag := fences.Output, "-o"
		if folder == "" && b.Overwrite && j.wanted != "" && !j.refresh && (exists(j.output) || exists(j.folder)) {
			folder, flag = fences.Overwrite, "--overwrite"
		}
		if folder == "" {
			continue
		}
		if err := fence.Check(folder, j.output); err != nil {
			j.kind = toNowhere
			j.err = diag.Errorf(conversion.CodeOutsideProject, "%s %w, where a project's settings may not write; pass %s yourself", j.output, err, flag)
		}
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
