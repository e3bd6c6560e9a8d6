//go:build unix

package browser

import (
	"os"
	"os/exec"
	"syscall"
)

// inherit gives the browser its pipes as descriptors 3 and 4, and a process
// group, so that its children can be ended with it.
func inherit(process *exec.Cmd, commands, replies *os.File) error {
	process.ExtraFiles = []*os.File{commands, replies}
	process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	return nil
}

func killTree(process *os.Process) {
	_ = syscall.Kill(-process.Pid, syscall.SIGKILL)
}
