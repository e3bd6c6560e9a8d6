package batch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"golang.org/x/sys/unix"
)

// createUnnamed is create through a file that has no name until it is whole, so
// that even SIGKILL leaves nothing. Only some file systems can.
func createUnnamed(path string, data []byte) error {
	dir, _ := filepath.Split(path)
	file, err := os.OpenFile(dir+".", os.O_WRONLY|unix.O_TMPFILE, fileMode)
	if err != nil {
		return errors.ErrUnsupported
	}
	defer file.Close()
	if _, err := file.Write(data); err != nil {
		return err
	}
	err = unix.Linkat(unix.AT_FDCWD, "/proc/self/fd/"+strconv.Itoa(int(file.Fd())), unix.AT_FDCWD, path, unix.AT_SYMLINK_FOLLOW)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		return errors.ErrUnsupported
	}
	return err
}
