package bundle

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// archive finds files by going through the list of them. A run reads so few
// that this is quicker than the sorted index which the zip package would build.
type archive struct{ *zip.Reader }

// ReadFile implements fs.ReadFileFS.
func (a archive) ReadFile(name string) ([]byte, error) {
	i := slices.IndexFunc(a.File, func(file *zip.File) bool { return file.Name == name })
	if i < 0 {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	}
	file, err := a.File[i].Open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	const mostTrusted = 16 << 20 // a damaged header may claim any size
	data := bytes.NewBuffer(make([]byte, 0, min(a.File[i].UncompressedSize64, mostTrusted)+bytes.MinRead))
	if _, err := data.ReadFrom(file); err != nil {
		return nil, err
	}
	return data.Bytes(), nil
}

// Glob implements fs.GlobFS. It matches files, and no folders.
func (a archive) Glob(pattern string) (names []string, err error) {
	const special = `*?[]\`
	start, end := pattern[:strings.IndexAny(pattern+"*", special)], pattern[strings.LastIndexAny(pattern, special)+1:]
	for _, file := range a.File {
		if !strings.HasPrefix(file.Name, start) || !strings.HasSuffix(file.Name, end) {
			continue
		}
		matches, err := path.Match(pattern, file.Name)
		if err != nil {
			return nil, err
		}
		if matches {
			names = append(names, file.Name)
		}
	}
	slices.Sort(names)
	return names, nil
}
