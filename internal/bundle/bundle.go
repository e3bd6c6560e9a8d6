// Package bundle holds other people's files that make packs into the binary:
// KaTeX, Mermaid, hyphenation patterns, fonts and chroma's lexers. After a
// plain go build of a fresh clone the bundle is empty, and its users fall back.
package bundle

import (
	"archive/zip"
	"bytes"
	"embed"
	"errors"
	"io"
	"io/fs"
	"strings"
	"sync"
	"sync/atomic"
)

//go:embed all:files
var embedded embed.FS

// supplied takes the place of the embedded bundle.
var supplied atomic.Pointer[archive]

// Use makes an archive the bundle.
func Use(data []byte) error {
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	if _, err := fs.Stat(files, "katex"); err != nil {
		return errors.New("it lacks KaTeX")
	}
	supplied.Store(&archive{files})
	return nil
}

// Files returns the bundle. The pack command defines its layout.
var Files = func() fs.FS {
	if files := supplied.Load(); files != nil {
		return files
	}
	return own()
}

var own = sync.OnceValue(func() fs.FS {
	var empty embed.FS
	file, err := embedded.Open("files/bundle.zip")
	if err != nil {
		return empty
	}
	info, err := file.Stat()
	reader, ok := file.(io.ReaderAt)
	if err != nil || !ok {
		return empty
	}
	files, err := zip.NewReader(reader, info.Size())
	if err != nil {
		return empty
	}
	return archive{files}
})

// Summary says what is bundled, in one line, without opening the archive.
func Summary() string {
	summary, err := embedded.ReadFile("files/summary.txt")
	if err != nil {
		return "nothing (built without make): fallback fonts, no hyphenation, formulas and diagrams print as source"
	}
	return strings.TrimSpace(string(summary))
}
