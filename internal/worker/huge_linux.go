package worker

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"

	"golang.org/x/sys/unix"
)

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
