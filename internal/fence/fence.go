// Package fence keeps the paths that a stranger chose inside one folder.
package fence

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A file written into one of these folders, such as a Git hook, can run a program.
var stores = []string{".git", ".hg", ".svn", ".jj"}

// Check says why path, which need not exist, is not safely inside folder once
// every symbolic link is followed.
func Check(folder, path string) error {
	inside, folderErr := resolve(folder)
	target, err := resolve(path)
	if err != nil || folderErr != nil {
		return errors.New("passes through a link that cannot be followed")
	}
	rel, err := filepath.Rel(inside, target)
	if err != nil || !filepath.IsLocal(rel) {
		return fmt.Errorf("leads outside %s", inside)
	}
	for name := range strings.SplitSeq(rel, string(filepath.Separator)) {
		// Windows drops a name's final dots and spaces.
		if slices.Contains(stores, strings.ToLower(strings.TrimRight(name, ". "))) {
			return fmt.Errorf("leads into %s", name)
		}
	}
	return nil
}

// resolve returns the absolute path with no links. It fails at a broken link,
// through which a write could land anywhere.
func resolve(path string) (string, error) {
	if !filepath.IsAbs(path) {
		working, err := os.Getwd()
		if err != nil {
			return "", err
		}
		// Not Join, which would cancel "link/.." before the link is followed.
		path = working + string(filepath.Separator) + path
	}
	parent, name := filepath.Split(strings.TrimRight(filepath.FromSlash(path), string(filepath.Separator)))
	if _, err := os.Lstat(path); err == nil || name == "" || parent == "" {
		return filepath.EvalSymlinks(path)
	}
	parent, err := resolve(parent)
	if path = filepath.Join(parent, name); err != nil {
		return "", err
	}
	if _, err := os.Lstat(path); err == nil { // reached by "missing/..", or spelled with a final slash
		return filepath.EvalSymlinks(path)
	}
	return path, nil
}
