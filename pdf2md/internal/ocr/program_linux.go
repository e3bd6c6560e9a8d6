package ocr

import (
	"os/exec"
	"runtime"
	"syscall"
)

// runTied runs a command that dies if we do. Cancelling it ends its children too.
func runTied(cmd *exec.Cmd) error {
	// The signal is sent when the thread that started the command ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	cmd.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL, Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return cmd.Run()
}
