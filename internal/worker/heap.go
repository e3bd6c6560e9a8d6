package worker

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// Much of what a conversion allocates lives until it ends, so Go's default of
// collecting when the heap has doubled finds little, again and again. Ours may
// grow several times over within a budget, and past that by a room and a share.
const (
	heapGrowth       = 5
	heapBudget       = 120 << 20
	heapRoom         = 12 << 20
	heapSharePercent = 25
	// Go scales its smallest heap, of this size, by the same percentage.
	smallestHeap = 4 << 20
)

// heapGoal is the size at which to collect next.
func heapGoal(live uint64) uint64 {
	return max(min(heapGrowth*live, heapBudget), heapRoom+live+live*heapSharePercent/100)
}

// firstHeapGoal is more than a short document and its fonts allocate, so its run ends with no collection.
const firstHeapGoal = 24 << 20

// PaceCollector gives a process that converts by itself the pace of a worker, from its first collection on.
var PaceCollector = sync.OnceFunc(func() {
	if paceCollector(); os.Getenv("GOGC") == "" {
		debug.SetGCPercent(100 * firstHeapGoal / smallestHeap)
	}
})

// paceCollector sets how far the heap may grow, now and after each collection.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	size := live[0].Value.Uint64()
	debug.SetGCPercent(int(100 * (heapGoal(size) - size) / max(size, smallestHeap)))
	runtime.AddCleanup(new(*byte), func(struct{}) { paceCollector() }, struct{}{})
}
