//go:build !linux

package ocr

import "os/exec"

// runTied runs a command. If we die, it ends at its broken pipe, after one page.
func runTied(cmd *exec.Cmd) error { return cmd.Run() }
