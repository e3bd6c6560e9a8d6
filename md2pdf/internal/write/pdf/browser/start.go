package browser

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// StartBest starts the named browser or, with no name, the best installed one
// that does start: Ubuntu's chromium-browser, for one, may be a stub that only
// says to install a snap. Each must answer within patience.
func StartBest(ctx context.Context, name string, sandbox bool, patience time.Duration) (*Browser, error) {
	paths, err := Find(name)
	if err != nil {
		return nil, err
	}
	var failure error
	for _, path := range paths {
		b, err := startWithin(ctx, path, sandbox, patience)
		switch {
		case err == nil || ctx.Err() != nil:
			return b, err
		case failure == nil:
			failure = err
		default:
			failure = fmt.Errorf("%w; %s did not start either", failure, path)
		}
	}
	return nil, failure
}

func startWithin(ctx context.Context, path string, sandbox bool, patience time.Duration) (*Browser, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	b, err := start(ctx, path, sandbox)
	if errors.Is(err, context.DeadlineExceeded) {
		return nil, diag.Errorf(conversion.CodeBrowserFailed, "%s gave no answer within %v; name another browser with --browser", path, patience)
	}
	return b, err
}

// CheckTempFolder fails if the temporary folder cannot be written.
// A browser keeps its profile and each PDF there, and does not say when that fails.
func CheckTempFolder() error {
	probe, cause := os.CreateTemp("", "mdbridge-probe-")
	if cause == nil {
		_, cause = probe.WriteString("probe") // a full disk still takes an empty file
		_, _ = probe.Close(), os.Remove(probe.Name())
	}
	var failure *fs.PathError
	if !errors.As(cause, &failure) {
		return nil
	}
	return fmt.Errorf("the temporary folder %s cannot be written (%w); set TMPDIR, or TMP on Windows, to one that can", os.TempDir(), failure.Err)
}
