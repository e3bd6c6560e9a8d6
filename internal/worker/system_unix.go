//go:build unix && !linux

package worker

import (
	"os"
	"runtime"
	"syscall"

	"github.com/mdbridge/mdbridge/internal/limit"
)

func program() (string, error) { return os.Executable() }

func nameProcess() {}

// memoryInUse is the peak, which serves because a worker that was large is replaced.
func memoryInUse() limit.Size {
	var usage syscall.Rusage
	if syscall.Getrusage(syscall.RUSAGE_SELF, &usage) != nil {
		return 0
	}
	if runtime.GOOS == "darwin" {
		return limit.Size(usage.Maxrss)
	}
	return limit.Size(usage.Maxrss) * limit.KB
}
