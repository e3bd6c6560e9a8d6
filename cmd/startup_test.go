//go:build lazylexers

package cmd

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Allocations stand in for start-up time, as they do not vary with the load:
// a thousand of them in an initialiser take about a third of a millisecond.
const (
	maxInitAllocs    = 12_000 // of all packages; chroma's lexers alone would make far more
	maxInitBytes     = 2 << 20
	maxOwnInitAllocs = 1_000 // of each of our packages
	maxVersionAllocs = 2_000 // of setting up the commands and printing the version
)

func TestInitialisersStayCheap(t *testing.T) {
	command := exec.CommandContext(t.Context(), "mdbridge", "--version")
	command.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, trace)
	}
	var allAllocs, allBytes int
	for line := range strings.Lines(string(trace)) {
		var name string
		var start, clock float64
		var bytes, allocs int
		if _, err := fmt.Sscanf(line, "init %s @%f ms, %f ms clock, %d bytes, %d allocs", &name, &start, &clock, &bytes, &allocs); err != nil {
			continue
		}
		allAllocs += allocs
		allBytes += bytes
		if strings.Contains(name, "/mdbridge/") && allocs > maxOwnInitAllocs {
			t.Errorf("%s allocates %d times at every start; build its tables on first use, with sync.OnceValue", name, allocs)
		}
	}
	if allAllocs == 0 || allAllocs > maxInitAllocs || allBytes > maxInitBytes {
		t.Errorf("initialisers allocate %d times and %d bytes, want at most %d and %d:\n%s", allAllocs, allBytes, maxInitAllocs, maxInitBytes, trace)
	}
}

func TestVersionSetsUpNoConverter(t *testing.T) {
	allocs := testing.AllocsPerRun(1, func() {
		c := systemConsole()
		c.out = io.Discard
		if status := execute(t.Context(), []string{"--version"}, c); status != exitOK {
			t.Errorf("exit status %d", status)
		}
	})
	if allocs > maxVersionAllocs {
		t.Errorf("--version allocates %.0f times, want at most %d", allocs, maxVersionAllocs)
	}
}
