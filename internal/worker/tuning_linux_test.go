package worker

import (
	"runtime/debug"
	"testing"
)

func TestHugePagesTakeNoMemoryUntilUsed(t *testing.T) {
	const percent = 123
	defer debug.SetGCPercent(debug.SetGCPercent(percent))
	before := memoryInUse()
	useHugePages(heapBudget)
	if grown := memoryInUse() - before; grown > heapBudget/2 {
		t.Errorf("the process grew by %v", grown)
	}
	if left := debug.SetGCPercent(percent); left != percent {
		t.Errorf("the collector was left at %d%%", left)
	}
}
