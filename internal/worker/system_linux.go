package worker

import (
	"bytes"
	"os"
	"path/filepath"
	"strconv"
	"sync"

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

// nameProcess keeps top from showing a worker as "exe".
func nameProcess() {
	_ = os.WriteFile("/proc/self/comm", []byte(filepath.Base(os.Args[0])), 0) // only a courtesy
}

// statm stays open, since it is read often and opening it costs more than reading.
var statm = sync.OnceValues(func() (*os.File, error) { return os.Open("/proc/self/statm") })

// memoryInUse is the resident set, or 0 if that is unknown.
func memoryInUse() limit.Size {
	file, err := statm()
	if err != nil {
		return 0
	}
	var line [128]byte
	length, _ := file.ReadAt(line[:], 0) // it is shorter, which counts as an error
	fields := bytes.Fields(line[:length])
	if len(fields) < 2 {
		return 0
	}
	pages, _ := strconv.Atoi(string(fields[1]))
	return limit.Size(pages) * limit.Size(os.Getpagesize())
}
