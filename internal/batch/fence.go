package batch

import (
	"os"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/fence"
)

const codeOutsideProject diag.Code = "outside_project"

// FenceOutput fails each input whose output would lie outside folder. It is for
// an Output that a project's settings gave, below which a link may lead anywhere.
func FenceOutput(b *Batch, folder string) { b.outputFence = folder }

// FenceOverwrite fails each input whose output would replace a file outside
// folder. It is for an Overwrite that a project's settings gave.
func FenceOverwrite(b *Batch, folder string) { b.overwriteFence = folder }

func (p *plan) fence(b Batch) {
	for i := range p.jobs {
		j := &p.jobs[i]
		if j.kind != toChosenName && j.kind != toGivenFile {
			continue
		}
		folder, flag := b.outputFence, "-o"
		if folder == "" && b.Overwrite && j.wanted != "" && !j.refresh && (exists(j.output) || exists(j.folder)) {
			folder, flag = b.overwriteFence, "--overwrite"
		}
		if folder == "" {
			continue
		}
		if err := fence.Check(folder, j.output); err != nil {
			j.kind = toNowhere
			j.err = diag.Errorf(codeOutsideProject, "%s %w, where a project's settings may not write; pass %s yourself", j.output, err, flag)
		}
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
