package resource

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDefaultRoot(t *testing.T) {
	top := Resolve(t.TempDir())
	for _, folder := range []string{"work/repo/.git", "work/repo/docs", "work/notes", "elsewhere"} {
		if err := os.MkdirAll(filepath.Join(top, folder), 0o750); err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(filepath.Join(top, "work"))
	for folder, want := range map[string]string{"work/repo/docs": "work/repo", "work/notes": "work", "elsewhere": "elsewhere"} {
		if got := DefaultRoot(filepath.Join(top, folder)); got != filepath.Join(top, want) {
			t.Errorf("%s gave %s, want %s", folder, got, want)
		}
	}
}

func TestCSS(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "loop.css"), []byte(`@import url(loop.css);`), 0o600); err != nil {
		t.Fatal(err)
	}
	l := Loader{Assets: Assets{}, Folder: folder, Roots: []string{folder}}
	const untouched = `/* url(a) */ p { content: "url(b)"; fill: url(#c); background: url("data:,d)") }`
	if got, messages := l.EmbedCSS(t.Context(), untouched); got != untouched || messages != nil {
		t.Errorf("got %s, %v", got, messages)
	}
	got, messages := l.EmbedCSS(t.Context(), `@import 'loop.css';`)
	if !strings.HasPrefix(got, `@import url("/assets/`) || len(messages) != 1 || !strings.Contains(messages[0].Text, "circle") {
		t.Errorf("got %s, %v", got, messages)
	}
}
