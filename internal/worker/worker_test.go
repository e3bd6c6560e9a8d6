package worker

import (
	"context"
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/cores"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

func TestMain(m *testing.M) {
	if IsWorker() {
		Serve()
		return
	}
	m.Run()
}

// act sends its process's id as a note, does as it is told, and replies with the id.
var act = Define("act", func(ctx context.Context, deed string, send func(int) error) (int, error) {
	if err := send(os.Getpid()); err != nil {
		return 0, err
	}
	switch deed {
	case "fail":
		return 0, diag.Errorf("odd", "it is odd")
	case "panic":
		panic("boom")
	case "crash":
		go panic("beyond recovery")
		select {}
	case "babble":
		os.Stdout.WriteString("\x03not gob")
		select {}
	case "hang":
		select {}
	case "swell":
		for held := [][]byte{}; ; {
			held = append(held, []byte(strings.Repeat("x", 1<<20)))
		}
	case "wait for cores":
		cores.Await(ctx, 2)
	}
	return os.Getpid(), nil
})

func withPool(t *testing.T) context.Context {
	t.Helper()
	ctx, pool := NewPool(t.Context(), 256*limit.MB, append(os.Environ(), "GORACE=atexit_sleep_ms=0"))
	t.Cleanup(pool.Close)
	return ctx
}

func ignore(int) error { return nil }

func kill(pid int) error {
	process, err := os.FindProcess(pid)
	if err != nil {
		return err
	}
	return process.Kill()
}

func TestWithoutAPoolTasksRunHere(t *testing.T) {
	if pid, err := act.Run(t.Context(), "", ignore); err != nil || pid != os.Getpid() {
		t.Errorf("got %d, %v", pid, err)
	}
}

func TestAFaultCostsOneTask(t *testing.T) {
	for deed, want := range map[string]struct {
		code     diag.Code
		text     string
		tries    int
		survives bool
	}{
		"fail":   {"odd", "it is odd", 1, true},
		"panic":  {diag.Internal, "boom", 1, true},
		"crash":  {conversion.CodeCrashed, "beyond recovery", 2, false},
		"babble": {conversion.CodeCrashed, "twice", 2, false},
		"swell":  {limit.Exceeded, "--max-memory", 1, false},
	} {
		t.Run(deed, func(t *testing.T) {
			ctx := withPool(t)
			var pids []int
			_, err := act.Run(ctx, deed, func(pid int) error { pids = append(pids, pid); return nil })
			if diag.CodeOf(err) != want.code || !strings.Contains(err.Error(), want.text) || len(pids) != want.tries {
				t.Fatalf("got %v after %d tries, want %+v", err, len(pids), want)
			}
			if next, err := act.Run(ctx, "", ignore); err != nil || (next == pids[0]) != want.survives {
				t.Errorf("the next task gave %d, %v, after the workers %v", next, err, pids)
			}
		})
	}
}

func TestAStuckWorkerIsReplaced(t *testing.T) {
	ctx := withPool(t)
	_, err := limit.Within(ctx, 50*time.Millisecond, func(ctx context.Context) (int, error) { return act.Run(ctx, "hang", ignore) })
	if diag.CodeOf(err) != limit.Timeout {
		t.Errorf("got %v, want a timeout", err)
	}
	if _, err := act.Run(ctx, "", ignore); err != nil {
		t.Error(err)
	}
}

func TestAKilledWorkerCostsNothing(t *testing.T) {
	share := cores.NewShare(1)
	ctx := cores.With(withPool(t), share)
	tries := 0
	last, err := act.Run(ctx, "wait for cores", func(pid int) error {
		if tries++; tries == 1 {
			return kill(pid)
		}
		share.Grow(2) // which must reach a task that is running
		return nil
	})
	if err != nil || tries != 2 {
		t.Fatalf("killed at work: %v after %d tries", err, tries)
	}
	if err := kill(last); err != nil {
		t.Fatal(err)
	}
	if _, err := act.Run(ctx, "", ignore); err != nil {
		t.Errorf("killed while idle: %v", err)
	}
}

func TestARefusedNoteEndsTheTask(t *testing.T) {
	full := errors.New("the disk is full")
	if _, err := act.Run(withPool(t), "hang", func(int) error { return full }); !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
}
