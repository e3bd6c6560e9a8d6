package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/cores"
)

func TestEachRunsEveryTaskOnce(t *testing.T) {
	runs := make([]int, 100)
	if err := Each(t.Context(), len(runs), 4, func(_, task int) { runs[task]++ }); err != nil || slices.Min(runs) != 1 || slices.Max(runs) != 1 {
		t.Errorf("got %v and %v", runs, err)
	}
}

func TestEachStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	runs := 0
	if err := Each(ctx, 100, 1, func(_, _ int) { runs++; cancel() }); !errors.Is(err, context.Canceled) || runs != 1 {
		t.Errorf("got %d runs and %v", runs, err)
	}
}

func TestEachRaisesPanicInCaller(t *testing.T) {
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "broken") {
			t.Errorf("recovered %q", cause)
		}
	}()
	_ = Each(t.Context(), 2, 2, func(_, _ int) { panic("broken") })
}

func TestEachKeepsToItsShare(t *testing.T) {
	share := cores.NewShare(1)
	joined := make(chan struct{})
	err := Each(cores.With(t.Context(), share), 100, 8, func(worker, task int) {
		switch {
		case worker > 1, worker == 1 && task <= 50:
			t.Errorf("worker %d has task %d", worker, task)
		case task == 50:
			share.Grow(2)
			<-joined
		case task == 51:
			close(joined)
		}
	})
	if err != nil {
		t.Error(err)
	}
}
