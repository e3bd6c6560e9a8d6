package batch

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"

	"golang.org/x/text/unicode/norm"
)

// maxLinks is how many symbolic links Linux follows before it calls them a loop.
const maxLinks = 40

// join is filepath.Join without the cleaning, which changes the meaning of
// "link/../name" and the spelling that the user chose.
func join(dir, name string) string {
	switch {
	case dir == "" || dir == ".":
		return name
	case endsInSlash(dir):
		return dir + name
	}
	return dir + string(filepath.Separator) + name
}

func endsInSlash(path string) bool {
	return path != "" && os.IsPathSeparator(path[len(path)-1])
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func isLink(path string) bool {
	_, err := os.Readlink(path)
	return err == nil
}

// isStream reports whether path is a device, a pipe or an open descriptor:
// something to read or write as it is, with no folder to put a file in.
func isStream(path string) bool {
	switch dir, _ := filepath.Split(path); {
	case path == Stdio, path == os.DevNull:
		return true
	case path == "/dev/stdin", path == "/dev/stdout", path == "/dev/stderr", dir == "/dev/fd/", dir == "/proc/self/fd/":
		return true // even when redirected to a regular file
	}
	info, err := os.Stat(path)
	return err == nil && !info.IsDir() && !info.Mode().IsRegular()
}

// followLinks returns the file that path leads to, which need not exist yet.
func followLinks(path string) (string, error) {
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil //nolint:nilerr // not a link, so this is the end
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = join(dir, target)
		}
		path = target
	}
	return "", syscall.ELOOP
}

// A place is a name in a folder, spelled one way however a path reaches it.
type place string

// places finds the place of a path. It remembers the real path of each folder.
type places map[string]string

// of returns the place of path itself, even if that is a symbolic link.
func (p places) of(path string) place {
	dir, name := filepath.Split(path)
	full := filepath.Join(p.folder(dir), name)
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		// Their usual file systems take A.md and a.md for one file.
		full = strings.ToLower(norm.NFC.String(full))
	}
	return place(full)
}

// behind returns the place of the file that path leads to.
func (p places) behind(path string) place {
	if target, err := followLinks(path); err == nil {
		path = target
	}
	return p.of(path)
}

func (p places) folder(dir string) string {
	if resolved, ok := p[dir]; ok {
		return resolved
	}
	resolved, err := filepath.EvalSymlinks(join(dir, "."))
	parent, name := filepath.Split(strings.TrimRight(filepath.FromSlash(dir), string(filepath.Separator)))
	switch {
	case errors.Is(err, fs.ErrNotExist) && name != "":
		resolved = filepath.Join(p.folder(parent), name)
	case err != nil:
		resolved = dir
	case !filepath.IsAbs(resolved):
		if wd, err := os.Getwd(); err == nil && filepath.IsAbs(wd) {
			resolved = filepath.Join(p.folder(wd), resolved)
		}
	}
	p[dir] = resolved
	return resolved
}
