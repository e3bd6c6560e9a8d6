package worker

import (
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"time"

	"golang.org/x/sys/unix"

	"github.com/mdbridge/mdbridge/internal/limit"
)

// While a worker is in C, Go's monitor wakes every 20 µs and takes a core from
// the work. This much slack in its timers lets it sleep longer.
const timerSlack = 2 * time.Millisecond

// mallocTuning has glibc keep one heap, in huge pages, from one file to the next.
// Left alone, it gives memory back after each, and faults it in again.
const mallocTuning = "GLIBC_TUNABLES=glibc.malloc.arena_max=1:glibc.malloc.hugetlb=1:glibc.malloc.top_pad=4194304:" +
	"glibc.malloc.trim_threshold=16777216:glibc.malloc.mmap_threshold=8388608"

// launch starts a worker, which inherits its timers' slack from this thread.
func launch(cmd *exec.Cmd, maxMemory limit.Size) error {
	if isRoomy(maxMemory) {
		cmd.Env = append([]string{mallocTuning}, cmd.Env...) // the user's own comes later, and wins
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	setSlack := func(slack time.Duration) { _ = unix.Prctl(unix.PR_SET_TIMERSLACK, uintptr(slack), 0, 0, 0) } // only for speed
	setSlack(timerSlack)
	defer setSlack(0) // the thread's default
	return cmd.Start()
}

// polledStdin is read without blocking a thread. A blocked one would keep a
// worker's only core from its task, until Go's monitor next woke.
func polledStdin() *os.File {
	if unix.SetNonblock(unix.Stdin, true) != nil {
		return os.Stdin
	}
	return os.NewFile(uintptr(unix.Stdin), os.Stdin.Name())
}

// isRoomy is false of a low --max-memory, near which small pages waste less.
func isRoomy(maxMemory limit.Size) bool { return maxMemory >= 4*heapBudget }

// Huge pages take up to 3 ms to set up. That is repaid by one large input, or by
// several small ones, which seldom need more than the first part of the heap.
const largeInput, firstHeapPart = 2 << 20, 24 << 20

// A worker does one task at a time, so these need no lock.
var inputsSeen, hugeBytes int

// Expect tells a worker the size of its input. Elsewhere it does nothing.
func Expect(size int) {
	if !IsWorker() || os.Getenv("GOGC") != "" || !isRoomy(limit.Size(debug.SetMemoryLimit(-1))) {
		return
	}
	if inputsSeen++; size >= largeInput {
		useHugePages(heapBudget)
	} else if inputsSeen > 1 {
		useHugePages(firstHeapPart)
	}
}

// useHugePages spares the heap most of its page faults. Go has no setting for
// that, so this takes so many bytes untouched, marks them, and frees them.
func useHugePages(size int) {
	const pieceSize = 4 << 20 // Go clears all of a piece if it has used any of it
	if size <= hugeBytes {
		return
	}
	hugeBytes = size
	percent := debug.SetGCPercent(-1)
	for range size / pieceSize {
		_ = unix.Madvise(make([]byte, pieceSize), unix.MADV_HUGEPAGE) // only for speed
	}
	runtime.GC()
	debug.SetGCPercent(percent)
}
