package batch

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// A source is one input, or one argument that gave none.
type source struct {
	path string
	// rel is its path under an output folder.
	rel string
	// stream marks standard input and pipes, which have no "beside".
	stream bool
	// alias marks a symbolic link that a search came upon.
	alias bool
	err   error
}

// finder turns arguments into sources, in order and each once.
type finder struct {
	extensions []string
	places     places
	sources    []source
	seen       map[place]int // index in sources
	// matches counts what was found, repeats included.
	matches int
	// searched is set when the number of sources depends on what is on disk.
	searched bool
	// order sorts the paths that a search finds.
	order func(a, b string) int
}

func newFinder(extensions []string) *finder {
	return &finder{extensions: extensions, places: places{}, seen: map[place]int{}, order: walkOrder}
}

// find adds what one argument stands for.
func (f *finder) find(ctx context.Context, arg string) {
	if isStream(arg) {
		f.add(source{path: arg, rel: streamName(arg), stream: true})
		return
	}
	before := f.matches
	_, err := os.Lstat(arg)
	switch {
	case isFolder(arg):
		f.searched = true
		f.walk(ctx, arg, "")
		if f.matches == before {
			f.fail(arg, diag.Errorf(conversion.CodeNoMatch, "this folder holds no %s file", strings.Join(f.extensions, " or ")))
		}
	case err != nil && isGlob(arg):
		f.searched = true
		f.glob(ctx, arg)
		if f.matches == before {
			f.fail(arg, diag.Errorf(conversion.CodeNoMatch, "no file has this name or matches it as a pattern"))
		}
	default:
		f.addFile(source{path: arg, rel: filepath.Base(arg)})
	}
}

func streamName(path string) string {
	if path == Stdio {
		return "stdin"
	}
	return filepath.Base(path)
}

// walk adds the documents under dir. Like find and git, it does not follow
// links to folders, so it can neither loop nor leave the tree.
func (f *finder) walk(ctx context.Context, dir, rel string) {
	if ctx.Err() != nil {
		return
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		f.fail(dir, readError(err))
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return f.order(a.Name(), b.Name()) })
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case strings.HasPrefix(name, "."):
		case entry.IsDir():
			f.walk(ctx, join(dir, name), join(rel, name))
		case hasExtension(name, f.extensions):
			f.addFound(join(dir, name), join(rel, name), entry.Type())
		}
	}
}

// addFound adds a file that a search came upon. It passes over pipes and
// devices, which could block for ever.
func (f *finder) addFound(path, rel string, mode fs.FileMode) {
	switch {
	case mode.IsRegular():
		f.add(source{path: path, rel: rel})
	case mode&fs.ModeSymlink != 0 && !isFolder(path) && !isStream(path):
		f.addFile(source{path: path, rel: rel, alias: true})
	}
}

func (f *finder) addFile(s source) {
	if _, err := os.Stat(s.path); err != nil {
		s.err = readError(err)
	}
	f.add(s)
}

func (f *finder) fail(path string, err error) {
	f.add(source{path: path, err: err})
}

func (f *finder) add(s source) {
	f.matches++
	at := f.places.behind(s.path)
	if s.path == Stdio {
		at = Stdio
	}
	first, repeated := f.seen[at]
	switch {
	case !repeated:
		f.seen[at] = len(f.sources)
		f.sources = append(f.sources, s)
	case f.sources[first].alias && !s.alias:
		// The output belongs with the file, not with a link that sorts first.
		f.sources[first] = s
	}
}

func hasExtension(name string, extensions []string) bool {
	ext := filepath.Ext(name)
	return slices.ContainsFunc(extensions, func(e string) bool { return strings.EqualFold(e, ext) })
}
