//go:build !linux

package worker

import (
	"os"
	"os/exec"

	"github.com/mdbridge/mdbridge/internal/limit"
)

func launch(cmd *exec.Cmd, _ limit.Size) error { return cmd.Start() }

func polledStdin() *os.File { return os.Stdin }

// Expect tells a worker the size of its input, which only Linux has a use for.
func Expect(int) {}
