//go:build !linux

package worker

import "os/exec"

func launch(cmd *exec.Cmd) error { return cmd.Start() }

// Expect tells a worker the size of its input, which only Linux has a use for.
func Expect(int) {}
