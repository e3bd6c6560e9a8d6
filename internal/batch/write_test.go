//go:build unix

package batch

import (
	"errors"
	"io/fs"
	"os"
	"strings"
	"syscall"
	"testing"
)

func TestModes(t *testing.T) {
	enter(t, files{"new.in": "", "secret.in": "", "secret.out": "", "shared.in": "", "shared.out": ""})
	must(t, os.Chmod("secret.out", 0o600))
	must(t, os.Chmod("shared.out", 0o666))
	defer syscall.Umask(syscall.Umask(0o027))
	run(t.Context(), shout, Batch{Overwrite: true}, ".")
	for name, want := range map[string]fs.FileMode{"new.out": 0o640, "secret.out": 0o600, "shared.out": 0o666} {
		info, err := os.Stat(name)
		must(t, err)
		if info.Mode() != want {
			t.Errorf("%s has mode %v, want %v", name, info.Mode(), want)
		}
	}
}

// A limit on file size makes a write fail midway, as a full disk does.
func TestAFailedWriteLeavesNoTrace(t *testing.T) {
	const size = 16 << 20 // well above the log that go test keeps
	tree := files{"a.in": strings.Repeat("a", size+1), "a.out": "old", "b.in": "b"}
	enter(t, tree)
	var limit syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: size, Max: limit.Max}))
	defer func() { must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit)) }()

	wantLines(t, run(t.Context(), shout, Batch{}, "."), "a.in failed write_failed", "b.in ok b.out")
	wantLines(t, run(t.Context(), shout, Batch{Output: "a.out"}, "a.in"), "a.in failed write_failed")
	wantFiles(t, tree, files{"b.out": "B"})
}

func TestPermissions(t *testing.T) {
	enter(t, files{"closed/a.in": "", "open/b.in": "", "open/c.in": "", "read-only/d.in": ""})
	for name, mode := range map[string]fs.FileMode{".": 0o755, "closed": 0, "open": 0o777, "open/b.in": 0, "read-only": 0o555} {
		must(t, os.Chmod(name, mode))
		defer func() { must(t, os.Chmod(name, 0o755)) }()
	}
	if os.Geteuid() == 0 {
		const nobody = 65534 // root is refused nothing
		must(t, syscall.Seteuid(nobody))
		defer func() { must(t, syscall.Seteuid(0)) }()
	}
	for _, input := range []string{".", "**/*.in"} {
		wantLines(t, run(t.Context(), shout, Batch{Overwrite: true}, input),
			"closed failed read_failed", "open/b.in failed read_failed", "open/c.in ok open/c.out", "read-only/d.in failed write_failed")
	}
}

func TestOutputsThatCannotBeMade(t *testing.T) {
	tree := files{"a.in": "a", "file": "", "loop": "-> loop", "broken": "-> gone"}
	enter(t, tree)
	for _, output := range []string{"file/a.out", "file/d/", "loop", "loop/", "broken/", strings.Repeat("n", 300)} {
		wantLines(t, run(t.Context(), shout, Batch{Output: output}, "a.in"), "a.in failed write_failed")
	}
	wantLines(t, run(t.Context(), shout, Batch{Report: "file/log"}, "a.in"), "error write_failed")
	wantFiles(t, tree)
}

func TestNamedPipes(t *testing.T) {
	tree := files{"a.in": "a", "b.in": "b"}
	enter(t, tree)
	must(t, syscall.Mkfifo("pipe.in", 0o644))

	// A search passes over the pipe, and -o writes into it.
	read := make(chan []byte)
	go func() { data, _ := os.ReadFile("pipe.in"); read <- data }()
	wantLines(t, run(t.Context(), shout, Batch{Output: "pipe.in"}, "."), "a.in ok pipe.in", "b.in ok pipe.in")
	if got := string(<-read); got != "A|B" {
		t.Errorf("the pipe carried %q, want %q", got, "A|B")
	}

	// As an input it is like stdin.
	go func() { _ = os.WriteFile("pipe.in", []byte("piped"), 0) }()
	var stdout strings.Builder
	wantLines(t, run(t.Context(), shout, Batch{Stdout: &stdout}, "pipe.in"), "pipe.in ok -")
	if got := stdout.String(); got != "PIPED" {
		t.Errorf("stdout is %q, want %q", got, "PIPED")
	}
	wantFiles(t, tree)
}

func TestCreatingWithoutHardLinks(t *testing.T) {
	enter(t, files{"temp": "new", "taken": "old"})
	if err := claimAndRename("temp", "taken"); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v, want fs.ErrExist", err)
	}
	must(t, claimAndRename("temp", "free"))
	wantFiles(t, files{"taken": "old", "free": "new"})
}
