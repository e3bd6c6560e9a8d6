package worker

import (
	"os"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/mdbridge/mdbridge/internal/limit"
)

func program() (string, error) { return os.Executable() }

func nameProcess() {}

var getMemoryInfo = windows.NewLazySystemDLL("kernel32.dll").NewProc("K32GetProcessMemoryInfo")

// memoryInUse is the working set, or 0 if that is unknown.
func memoryInUse() limit.Size {
	var counters struct { // PROCESS_MEMORY_COUNTERS
		size, pageFaults           uint32
		peakWorkingSet, workingSet uintptr
		_                          [6]uintptr
	}
	_, _, _ = getMemoryInfo.Call(uintptr(windows.CurrentProcess()), uintptr(unsafe.Pointer(&counters)), unsafe.Sizeof(counters))
	return limit.Size(counters.workingSet)
}
