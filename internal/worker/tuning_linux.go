package worker

import (
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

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

// Smaller inputs seldom need enough memory to repay the 3 ms that huge pages take to set up.
const largeInput = 2 << 20

// Expect tells a worker the size of its input. Elsewhere it does nothing.
func Expect(size int) {
	if size >= largeInput && IsWorker() && os.Getenv("GOGC") == "" {
		useHugePages()
	}
}

// useHugePages spares the heap most of its page faults. Go has no setting for
// that, so this takes the heap's budget untouched, marks it, and frees it.
var useHugePages = sync.OnceFunc(func() {
	const pieceSize = 4 << 20 // Go clears all of a piece if it has used any of it
	if debug.SetMemoryLimit(-1) < 4*heapBudget {
		return // near a low --max-memory, small pages waste less
	}
	percent := debug.SetGCPercent(-1)
	for range heapBudget / pieceSize {
		_ = unix.Madvise(make([]byte, pieceSize), unix.MADV_HUGEPAGE) // only for speed
	}
	runtime.GC()
	debug.SetGCPercent(percent)
})
