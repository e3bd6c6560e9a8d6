// Package scratch makes temporary folders for the programs that we run. One
// that SIGKILL leaves behind is removed by the next run that needs a folder.
package scratch

import (
	"os"
	"path/filepath"
	"strings"
	"time"
)

// The prefix is short, as a browser puts a socket in its folder.
const prefix = "mdbridge-run-"

// A Folder is in use until Remove, or until this process ends.
type Folder struct {
	Path string
	// held locks the folder. The system releases the lock even if this process is killed.
	held *os.File
}

// New makes a folder that only this user can read.
func New() (Folder, error) {
	sweep()
	path, err := os.MkdirTemp("", prefix)
	if err != nil {
		return Folder{}, err
	}
	return Folder{path, hold(path)}, nil
}

// Remove deletes the folder. It does nothing to the zero Folder.
func (f Folder) Remove() {
	defer f.held.Close()
	// A dying program may still add a file while the folder is emptied.
	const tries, pause = 20, 25 * time.Millisecond
	for range tries {
		if os.RemoveAll(f.Path) == nil {
			return
		}
		time.Sleep(pause)
	}
}

// sweep removes the folders that no running process has locked.
func sweep() {
	entries, _ := os.ReadDir(os.TempDir()) // what cannot be listed stays
	for _, entry := range entries {
		if !entry.IsDir() || !strings.HasPrefix(entry.Name(), prefix) {
			continue
		}
		// An empty one may be too new to have its lock.
		path := filepath.Join(os.TempDir(), entry.Name())
		if content, _ := os.ReadDir(path); len(content) == 0 {
			continue
		}
		if held := hold(path); held != nil {
			os.RemoveAll(path)
			held.Close()
		}
	}
}
