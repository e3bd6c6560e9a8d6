package cmd

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/internal/batch"
)

// A place is a folder in which tests run the real program, with its own temporary folder.
type place struct {
	*testing.T
	dir, temp string
	env       []string
}

func newPlace(t *testing.T) *place {
	t.Helper()
	t.Parallel()
	temp, err := os.MkdirTemp("/tmp", "") //nolint:usetesting // a browser's socket needs a short path
	p := &place{T: t, dir: t.TempDir(), temp: temp}
	p.must(err)
	t.Cleanup(func() { os.RemoveAll(temp) })
	p.env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + t.TempDir(), "TMPDIR=" + temp}
	return p
}

func (p *place) must(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *place) write(name string, data []byte) {
	p.Helper()
	path := filepath.Join(p.dir, name)
	p.must(os.MkdirAll(filepath.Dir(path), 0o755))
	p.must(os.WriteFile(path, data, 0o755))
}

func (p *place) read(name string) string {
	data, _ := os.ReadFile(filepath.Join(p.dir, name)) // a missing file has no text
	return string(data)
}

// files lists what is under a folder, hidden files too.
func (p *place) files(folder string) (names []string) {
	_ = fs.WalkDir(os.DirFS(filepath.Join(p.dir, folder)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, name)
		}
		return nil
	})
	return names
}

func (p *place) report(name string) (outcomes []batch.Outcome) {
	p.Helper()
	for line := range strings.Lines(p.read(name)) {
		var o batch.Outcome
		p.must(json.Unmarshal([]byte(line), &o))
		outcomes = append(outcomes, o)
	}
	return outcomes
}

// A running is a program that has been started.
type running struct {
	*exec.Cmd
	output bytes.Buffer
}

func (p *place) start(program string, args ...string) *running {
	p.Helper()
	r := &running{Cmd: exec.CommandContext(p.Context(), program, args...)}
	r.Dir, r.Env, r.Stdout, r.Stderr = p.dir, p.env, &r.output, &r.output
	p.must(r.Start())
	return r
}

func (p *place) wantStatus(r *running, want int) {
	p.Helper()
	if _ = r.Wait(); r.ProcessState.ExitCode() != want {
		p.Fatalf("%v, want the status %d; it said:\n%s", r.ProcessState, want, &r.output)
	}
}

// await is patient, as the machine may be busy.
func (p *place) await(what string, happened func() bool) {
	p.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !happened(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("waited in vain for %s", what)
		}
	}
}

func procFile(pid int, name string) string {
	data, _ := os.ReadFile(fmt.Sprintf("/proc/%d/%s", pid, name)) // it may have ended
	return string(data)
}

func descendants(pid int) (pids []int) {
	threads, _ := os.ReadDir(fmt.Sprintf("/proc/%d/task", pid))
	for _, thread := range threads {
		for field := range strings.FieldsSeq(procFile(pid, "task/"+thread.Name()+"/children")) {
			child, _ := strconv.Atoi(field)
			pids = append(append(pids, child), descendants(child)...)
		}
	}
	return pids
}

func isAlive(pid int) bool {
	status := procFile(pid, "status")
	return status != "" && !strings.Contains(status, "State:\tZ")
}

// awaitBusy returns the descendants of a program, once one of them has worked for a while.
func (p *place) awaitBusy(r *running, ticks int) (pids []int) {
	p.Helper()
	p.await("a busy process", func() bool {
		pids = descendants(r.Process.Pid)
		return slices.ContainsFunc(pids, func(pid int) bool {
			const userTime = 11 // among the fields after the name, in hundredths of a second
			stat := procFile(pid, "stat")
			fields := strings.Fields(stat[strings.LastIndex(stat, ")")+1:])
			if len(fields) <= userTime {
				return false
			}
			spent, _ := strconv.Atoi(fields[userTime])
			return spent >= ticks
		})
	})
	return pids
}
