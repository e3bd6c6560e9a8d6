package batch

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// Renamed is the code of the note that a result got a numbered name.
const Renamed = conversion.CodeRenamed

// ClosedPipe is the code of a run whose reader left early, as head does.
const ClosedPipe = conversion.CodeClosedPipe

// readError explains why an input could not be read.
func readError(err error) error {
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return diag.Errorf(conversion.CodeNotFound, "%w; check the name", cause(err))
	}
	return diag.Errorf(conversion.CodeReadFailed, "cannot read it: %w%s", cause(err), advice(err))
}

// WriteError explains why the output called name could not be written.
func WriteError(name string, err error) error {
	if name == Stdio {
		name = "stdout"
	}
	if errors.Is(err, syscall.EPIPE) {
		return diag.Errorf(ClosedPipe, "cannot write %s: %w; its reader left early", name, cause(err))
	}
	return diag.Errorf(conversion.CodeWriteFailed, "cannot write %s: %w%s", name, cause(err), advice(err))
}

// cause drops the system call and the path, which may be a temporary file's.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

func advice(err error) string {
	switch {
	case errors.Is(err, fs.ErrPermission):
		return "; check the permissions of the file and its folder"
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT):
		return "; free some space, then resume with --skip-existing"
	case errors.Is(err, syscall.EROFS):
		return "; choose another folder with -o"
	case errors.Is(err, syscall.ENAMETOOLONG):
		return "; use a shorter name"
	case errors.Is(err, syscall.ENOTDIR):
		return "; a file stands where a folder is needed"
	}
	return ""
}
