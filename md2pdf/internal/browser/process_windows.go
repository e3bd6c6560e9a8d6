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
	return nil
}

// killTree ends the browser; on Windows its children end with it.
func killTree(process *os.Process) {
	_ = process.Kill()
}
