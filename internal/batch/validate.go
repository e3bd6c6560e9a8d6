package batch

import (
	"os"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// maxJobs is above any machine's cores. Each job takes memory, even while it is idle.
const maxJobs = 4096

// ErrNoInput is the last thing that a run checks, so it also says that the options are right.
var ErrNoInput = diag.Errorf(diag.Usage, "no input; name a file, a folder or a glob, or - for stdin")

func validate(b Batch, inputs []string, conv Converter) error {
	readsStdin := false
	for _, input := range inputs {
		if input == "" {
			return diag.Errorf(diag.Usage, "an input's name is empty")
		}
		readsStdin = readsStdin || input == Stdio
	}
	// In "--report *.pdf", the first input takes the place of a forgotten name.
	const misplaced = "%s %s would replace what looks like an input; give %[1]s a name of its own"
	switch {
	case isDocument(b.Output, conv):
		return diag.Errorf(diag.Usage, misplaced, "-o", b.Output)
	case isDocument(b.Report, conv):
		return diag.Errorf(diag.Usage, misplaced, "--report", b.Report)
	case b.Overwrite && b.SkipExisting:
		return diag.Errorf(diag.Usage, "--overwrite and --skip-existing contradict each other; choose one")
	case b.RelativeTo != "" && !isFolder(b.RelativeTo):
		return diag.Errorf(diag.Usage, "--relative-to %s is not a folder", b.RelativeTo)
	case b.Jobs < 0 || b.Jobs > maxJobs:
		return diag.Errorf(diag.Usage, "--jobs is %d; give 1 to %d, or 0 for all cores", b.Jobs, maxJobs)
	case readsStdin && b.FilesFrom == Stdio:
		return diag.Errorf(diag.Usage, "stdin cannot be both a document and the --files-from list")
	case (readsStdin || b.FilesFrom == Stdio) && b.Stdin == nil:
		return diag.Errorf(diag.Usage, "- means stdin, but Batch.Stdin is not set")
	case len(inputs) == 0 && b.FilesFrom == "":
		return ErrNoInput
	}
	return nil
}

// isDocument reports whether path is an existing file of a kind that the converter reads.
func isDocument(path string, conv Converter) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && hasExtension(path, conv.From)
}
