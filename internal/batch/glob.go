package batch

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/bmatcuk/doublestar/v4"
)

func isGlob(arg string) bool {
	return strings.ContainsAny(arg, "*?[{") && doublestar.ValidatePattern(filepath.ToSlash(arg))
}

// glob adds what a pattern matches. An output folder mirrors the paths from
// the first wildcard on.
func (f *finder) glob(ctx context.Context, arg string) {
	base, pattern := splitGlob(filepath.ToSlash(arg))
	options := []doublestar.GlobOption{doublestar.WithNoHidden()}
	deep := strings.Contains(pattern, "**")
	if deep {
		options = append(options, doublestar.WithNoFollow())
	}
	ext := path.Ext(pattern)
	// "*.txt" asks for those files, whereas "*" means the ones that we convert.
	namesKind := ext != "" && !strings.Contains(ext, "*")

	root := globRoot{dir: base, stopped: ctx.Err, fail: f.fail}
	matches, err := doublestar.Glob(root, strings.TrimSuffix(pattern, ext)+anyCase(ext), options...)
	if err != nil {
		f.fail(arg, readError(err))
	}
	slices.SortFunc(matches, f.order)
	for _, match := range matches {
		rel := filepath.FromSlash(match)
		file := join(base, rel)
		switch info, err := os.Lstat(file); {
		case err != nil:
			f.fail(file, readError(err))
		case match == ".":
			f.walk(ctx, base, "")
		case info.IsDir(), !deep && isFolder(file):
			f.walk(ctx, file, rel)
		case namesKind || hasExtension(file, f.extensions):
			f.addFound(file, rel, info.Mode())
		}
	}
}

// splitGlob parts the folder to search from the pattern. A folder that exists
// is never a glob, even if it is called "scans [2020]".
func splitGlob(arg string) (base, pattern string) {
	base, pattern = doublestar.SplitPattern(arg)
	base = filepath.FromSlash(base)
	for {
		first, rest, _ := strings.Cut(pattern, "/")
		if rest == "" || !isFolder(join(base, first)) {
			return base, path.Clean(pattern)
		}
		base, pattern = join(base, first), rest
	}
}

// anyCase rewrites ".pdf" as ".[pP][dD][fF]".
func anyCase(ext string) string {
	if strings.ContainsAny(ext, `[]\`) {
		return ext
	}
	var b strings.Builder
	for _, r := range ext {
		if unicode.IsLetter(r) {
			b.WriteString(string([]rune{'[', unicode.ToLower(r), unicode.ToUpper(r), ']'}))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// walkOrder sorts paths as a walk meets them.
func walkOrder(a, b string) int {
	return strings.Compare(strings.ReplaceAll(a, "/", "\x00"), strings.ReplaceAll(b, "/", "\x00"))
}

// globRoot is the folder that a pattern searches. Unlike os.DirFS it takes
// names that are not UTF-8, and it reports a folder that cannot be read, which
// a glob would pass over in silence.
type globRoot struct {
	dir     string
	stopped func() error
	fail    func(path string, err error)
}

func (g globRoot) path(name string) string { return join(g.dir, filepath.FromSlash(name)) }

func (g globRoot) Open(name string) (fs.File, error) { return os.Open(g.path(name)) }

func (g globRoot) Stat(name string) (fs.FileInfo, error) { return os.Stat(g.path(name)) }

func (g globRoot) ReadDir(name string) ([]fs.DirEntry, error) {
	if err := g.stopped(); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(g.path(name))
	if errors.Is(err, fs.ErrPermission) {
		g.fail(g.path(name), readError(err))
	}
	return entries, err
}
