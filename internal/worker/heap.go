package worker

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Much of what a conversion allocates lives until it ends. Go's default of
// collecting when the heap has doubled is then too often for a small heap, and
// too wasteful for a large one. Ours may grow by a fixed room and a share.
const (
	heapRoom         = 28 << 20
	heapSharePercent = 10
	// Go scales its smallest heap, of this size, by the same percentage.
	smallestHeap = 4 << 20
)

// paceCollector sets how far the heap may grow, now and after each collection.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(heapSharePercent + int(100*heapRoom/max(live[0].Value.Uint64(), smallestHeap)))
	runtime.AddCleanup(new(*byte), func(struct{}) { paceCollector() }, struct{}{})
}
