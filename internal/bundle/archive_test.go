package bundle

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"slices"
	"testing"
)

// archiveOf holds files whose content is their name.
func archiveOf(t *testing.T, names ...string) archive {
	t.Helper()
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for _, name := range names {
		file, err := writer.Create(name)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = file.Write([]byte(name))
	}
	if err := writer.Close(); err != nil {
		t.Fatal(err)
	}
	files, err := zip.NewReader(bytes.NewReader(packed.Bytes()), int64(packed.Len()))
	if err != nil {
		t.Fatal(err)
	}
	return archive{files}
}

func TestArchiveFindsWhatZipDoes(t *testing.T) {
	a := archiveOf(t, "fonts/b.css", "fonts/a.css", "fonts/a.woff2", "fonts/old/c.css", "katex/a.css")
	for _, pattern := range []string{"fonts/*.css", "*/a.css", "fonts/[ab].css", "fonts/a.woff?", "katex/a.css", "none/*"} {
		want, _ := fs.Glob(a.Reader, pattern)
		if got, err := fs.Glob(a, pattern); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s matches %q (%v), want %q", pattern, got, err, want)
		}
	}
	if data, err := fs.ReadFile(a, "fonts/a.css"); err != nil || string(data) != "fonts/a.css" {
		t.Errorf("read %q, %v", data, err)
	}
	if _, err := fs.ReadFile(a, "fonts/c.css"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
}
