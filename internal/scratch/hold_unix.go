//go:build unix

package scratch

import (
	"os"
	"syscall"
)

// hold locks a folder of this user's. It returns nil if it cannot.
func hold(path string) *os.File {
	folder, err := os.OpenFile(path, os.O_RDONLY|syscall.O_DIRECTORY|syscall.O_NOFOLLOW, 0)
	if err != nil {
		return nil
	}
	var info syscall.Stat_t
	fd := int(folder.Fd())
	if syscall.Fstat(fd, &info) != nil || int(info.Uid) != os.Geteuid() || syscall.Flock(fd, syscall.LOCK_EX|syscall.LOCK_NB) != nil {
		folder.Close()
		return nil
	}
	return folder
}
