package worker

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"time"

	"golang.org/x/sys/unix"

	"github.com/mdbridge/mdbridge/internal/limit"
)

// program stays this very build when an upgrade replaces its file in mid-run.
func program() (string, error) {
	const self = "/proc/self/exe"
	if _, err := os.Stat(self); err == nil {
		return self, nil
	}
	return os.Args[0], nil // as in a chroot
}

// While a worker is in C, Go's monitor wakes every 20 µs and takes a core from
// the work. This much slack in its timers lets it sleep longer.
const timerSlack = 250 * time.Microsecond

// launch starts a worker, which inherits its timers' slack from this thread.
func launch(cmd *exec.Cmd) error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	setSlack := func(slack time.Duration) { _ = unix.Prctl(unix.PR_SET_TIMERSLACK, uintptr(slack), 0, 0, 0) } // only for speed
	setSlack(timerSlack)
	defer setSlack(0) // the thread's default
	return cmd.Start()
}

// nameProcess keeps top from showing a worker as "exe".
func nameProcess() {
	_ = os.WriteFile("/proc/self/comm", []byte(filepath.Base(os.Args[0])), 0) // only a courtesy
}

// memoryInUse is the resident set, or 0 if that is unknown.
func memoryInUse() limit.Size {
	statm, _ := os.ReadFile("/proc/self/statm")
	fields := bytes.Fields(statm)
	if len(fields) < 2 {
		return 0
	}
	pages, _ := strconv.Atoi(string(fields[1]))
	return limit.Size(pages) * limit.Size(os.Getpagesize())
}
