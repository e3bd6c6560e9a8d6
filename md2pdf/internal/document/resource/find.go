package resource

import (
	"errors"
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Upwards yields the loader's folder, then each one above it, as far as the root.
func (l Loader) Upwards() iter.Seq[string] {
	return func(yield func(string) bool) {
		for folder := l.Folder; ; folder = filepath.Dir(folder) {
			if _, _, err := l.confine(folder); err != nil || !yield(folder) || folder == filepath.Dir(folder) {
				return
			}
		}
	}
}

// IsFile reports whether there is a regular file under a root.
func (l Loader) IsFile(file string) bool {
	info := l.lookUp(file)
	return info != nil && info.Mode().IsRegular()
}

// lookUp is Stat for a guess. Most guesses miss, and then no link needs to be followed.
func (l Loader) lookUp(file string) fs.FileInfo {
	if _, err := os.Stat(file); errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	info, _ := l.Stat(file)
	return info
}

// LocateUpwards is Locate for a path that may start at the top of a site, which is any folder above.
func (l Loader) LocateUpwards(name string) string {
	if !strings.HasPrefix(name, ".") {
		for folder := range l.Upwards() {
			if file := filepath.Join(folder, name); l.IsFile(file) {
				return file
			}
		}
	}
	return l.Locate(name)
}

// A root may be a whole home folder, which is not worth a long wait.
const maxIndexed = 200_000

// Index finds files by name, as Obsidian does. It lists them when it first has to.
type Index struct{ byName map[string][]string }

// Find returns the nearest file whose path ends in one of the names, in any case, or "".
func (x *Index) Find(l Loader, names ...string) string {
	for _, name := range names {
		if file := filepath.Join(l.Folder, name); l.IsFile(file) {
			return file
		}
	}
	if x.byName == nil {
		x.list(l)
	}
	for _, name := range names {
		ending := folded(path.Clean("/" + name))
		found := slices.DeleteFunc(slices.Clone(x.byName[path.Base(ending)]), func(file string) bool {
			return !strings.HasSuffix(folded(file), ending) || !l.IsFile(file)
		})
		if len(found) > 0 {
			return slices.MinFunc(found, func(a, b string) int { return distance(l.Folder, a) - distance(l.Folder, b) })
		}
	}
	return ""
}

func (x *Index) list(l Loader) {
	x.byName = map[string][]string{}
	vault := ""
	for vault = range l.Upwards() {
		if l.lookUp(filepath.Join(vault, ".obsidian")) != nil {
			break
		}
	}
	if vault == "" {
		return
	}
	seen := 0
	// A folder that cannot be read just holds no match.
	_ = fs.WalkDir(os.DirFS(vault), ".", func(name string, entry fs.DirEntry, _ error) error {
		switch seen++; {
		case seen > maxIndexed:
			return fs.SkipAll
		case name == ".":
		case !entry.IsDir():
			x.byName[folded(entry.Name())] = append(x.byName[folded(entry.Name())], filepath.Join(vault, name))
		case strings.HasPrefix(entry.Name(), "."), entry.Name() == "node_modules":
			return fs.SkipDir
		}
		return nil
	})
}

func folded(name string) string { return strings.ToLower(norm.NFC.String(filepath.ToSlash(name))) }

// distance counts the steps from a folder to a file. A step up counts for more than many down.
func distance(folder, file string) int {
	const upward = 100
	way, _ := filepath.Rel(folder, file)
	way = filepath.ToSlash(way)
	return strings.Count(way, "/") + upward*strings.Count(way, "../")
}
