package batch

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// New files and folders get these modes less the umask, as from a shell.
const (
	fileMode   = 0o666
	folderMode = 0o777
)

// WriteFile replaces the file that path leads to, whole or not at all. A
// symbolic link stays, and missing folders are made.
func WriteFile(path string, data []byte) error {
	target, err := followLinks(path)
	if err == nil {
		err = replace(target, data)
	}
	if err != nil {
		return WriteError(path, err)
	}
	return nil
}

// WriteChosen writes a file whose name we chose, outside a run's plan. Unless
// it may overwrite, a name that is taken gets a number. It returns the name.
func WriteChosen(wanted string, data []byte, overwrite bool) (string, error) {
	write := create
	if overwrite {
		write = replace
	}
	path := wanted
	err := write(path, data)
	for number := 1; errors.Is(err, fs.ErrExist) && !overwrite; number++ {
		path = withNumber(wanted, number)
		err = write(path, data)
	}
	if err != nil {
		return "", WriteError(path, err)
	}
	return path, nil
}

// replace puts data at path, keeping the mode of a file that is there. A link
// at path is itself replaced: one in a stranger's folder could lead anywhere.
func replace(path string, data []byte) error {
	if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) && createUnnamed(path, data) == nil {
		return nil
	}
	temp, err := writeTemp(path, data, regularFile(path))
	if err != nil {
		return err
	}
	if err := os.Rename(temp, path); err != nil {
		os.Remove(temp)
		return err
	}
	return nil
}

func regularFile(path string) fs.FileInfo {
	if info, err := os.Lstat(path); err == nil && info.Mode().IsRegular() {
		return info
	}
	return nil
}

// create puts data at path, or fails with fs.ErrExist if the name is in use,
// even when another process took it a moment ago.
func create(path string, data []byte) error {
	if err := makeParent(path); err != nil {
		return err
	}
	if err := createUnnamed(path, data); !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	temp, err := writeTemp(path, data, nil)
	if err != nil {
		return err
	}
	defer os.Remove(temp)
	err = os.Link(temp, path)
	if err == nil || errors.Is(err, fs.ErrExist) {
		return err
	}
	return claimAndRename(temp, path)
}

// claimAndRename serves file systems without hard links, such as FAT.
func claimAndRename(temp, path string) error {
	claim, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, fileMode)
	if err != nil {
		return err
	}
	claim.Close()
	if err := os.Rename(temp, path); err != nil {
		os.Remove(path)
		return err
	}
	return nil
}

// writeTemp writes a hidden file beside path, with the mode of like if there
// is one. Its name does not hold path's, which may be as long as a name can be.
func writeTemp(path string, data []byte, like fs.FileInfo) (string, error) {
	if err := makeParent(path); err != nil {
		return "", err
	}
	dir, _ := filepath.Split(path)
	temp := join(dir, ".mdbridge-"+rand.Text()+".tmp")
	mode := fs.FileMode(fileMode)
	if like != nil {
		mode = like.Mode().Perm()
	}
	file, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return "", err
	}
	if like != nil {
		_ = file.Chmod(mode) // undoes the umask; some file systems have no modes
	}
	_, err = file.Write(data)
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		os.Remove(temp)
		return "", err
	}
	return temp, nil
}

func makeParent(path string) error {
	dir, _ := filepath.Split(path)
	if dir == "" {
		return nil
	}
	err := os.MkdirAll(dir, folderMode)
	if errors.Is(err, fs.ErrExist) {
		// Not to be taken for a collision, which another name would cure.
		return errors.New("a broken link stands where a folder is needed")
	}
	return err
}
