//go:build unix

package scratch

import (
	"os"
	"path/filepath"
	"testing"
)

func TestOnlyAbandonedFoldersAreSwept(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	used := func() Folder {
		f, err := New()
		if err == nil {
			err = os.WriteFile(filepath.Join(f.Path, "file"), nil, 0o600)
		}
		if err != nil {
			t.Fatal(err)
		}
		return f
	}
	live, abandoned := used(), used()
	abandoned.held.Close() // as the end of its process does
	used().Remove()
	if left, _ := filepath.Glob(filepath.Join(os.TempDir(), "*")); len(left) != 1 || left[0] != live.Path {
		t.Errorf("%v is left, want only %s", left, live.Path)
	}
	live.Remove()
}
