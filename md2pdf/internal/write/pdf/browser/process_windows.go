package browser

import (
	"fmt"
	"os"
	"os/exec"
	"syscall"
)

// inherit names the pipes on the command line, as Windows has no descriptors 3 and 4.
func inherit(process *exec.Cmd, commands, replies *os.File) error {
	handles := []syscall.Handle{syscall.Handle(commands.Fd()), syscall.Handle(replies.Fd())}
	for _, handle := range handles {
		if err := syscall.SetHandleInformation(handle, syscall.HANDLE_FLAG_INHERIT, syscall.HANDLE_FLAG_INHERIT); err != nil {
			return err
		}
	}
	process.SysProcAttr = &syscall.SysProcAttr{AdditionalInheritedHandles: handles}
	process.Args = append(process.Args, fmt.Sprintf("--remote-debugging-io-pipes=%d,%d", handles[0], handles[1]))
	// A browser that starts itself anew loses the pipes. Edge does so under a
	// compatibility layer, and Chrome when an administrator runs it.
	process.Args = append(process.Args, "--edge-skip-compat-layer-relaunch", "--do-not-de-elevate")
	return nil
}

// killTree ends the browser; on Windows its children end with it.
func killTree(process *os.Process) {
	_ = process.Kill()
}
