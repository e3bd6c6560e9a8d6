package importer

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const module = "github.com/mdbridge/mdbridge"

// The program pins every released name with its type, and uses the libraries as a server would.
func TestAProgramInAnotherModule(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata")); err != nil {
		t.Fatal(err)
	}
	// With our requirements as its own, it needs no network.
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile(filepath.Join(root, name))
		if err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	goTool := func(args ...string) string {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir = dir
		out, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("go %s: %v\n%s", strings.Join(args, " "), err, out)
		}
		return string(out)
	}
	goTool("mod", "edit", "-module=example.com/server", "-require="+module+"@v0.0.0", "-replace="+module+"="+root)
	got := goTool("run", "-tags=lazylexers", ".", filepath.Join(root, "internal/bundle/files/bundle.zip"), filepath.Join(root, "testdata/sample.pdf"))
	want := "10 documents with formulas\nMonth | What to look for | Frames of brood | Honey (kg)\n"
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}
