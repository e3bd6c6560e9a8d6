package resource

import (
	"os"
	"path/filepath"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// DefaultRoot returns what a file in an absolute folder may read: its Git
// repository, else the working folder if that holds it, else its own folder.
func DefaultRoot(folder string) string {
	for dir := folder; ; dir = filepath.Dir(dir) {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			break
		}
	}
	if working, err := os.Getwd(); err == nil {
		if _, inside := within(Resolve(working), Resolve(folder)); inside {
			return working
		}
	}
	return folder
}

// confine returns the root that holds a file, and the file's name in it.
func (l Loader) confine(file string) (root, name string, err error) {
	if len(l.Roots) == 0 {
		return "", "", diag.Errorf(conversion.CodeOutsideRoot, "no folder may be read")
	}
	file = Resolve(file)
	for _, root := range l.Roots {
		root = Resolve(root)
		if name, inside := within(root, file); inside {
			return root, name, nil
		}
	}
	return "", "", diag.Errorf(conversion.CodeOutsideRoot, "it is outside %s, the folder that may be read; --root names another", l.Roots[0])
}

// within takes two paths whose links are resolved.
func within(folder, file string) (string, bool) {
	name, err := filepath.Rel(folder, file)
	return name, err == nil && filepath.IsLocal(name)
}

// Resolve follows the symbolic links in as much of a path as exists.
func Resolve(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	if parent := filepath.Dir(path); parent != path {
		return filepath.Join(Resolve(parent), filepath.Base(path))
	}
	return path
}
