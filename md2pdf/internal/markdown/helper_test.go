package markdown

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
)

// TestMain seeds the property tests. To search further, pass -rapid.seed=0.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}

var layoutNoise = regexp.MustCompile(` data-(line|slug)="[^"]*"|\n`)

// wantHTML checks that each Markdown gives HTML that holds a text, apart from line ends and data- attributes.
func wantHTML(t *testing.T, options Options, cases map[string]string) {
	t.Helper()
	for markdown, want := range cases {
		got, _, err := ToHTML(markdown, options)
		if got = layoutNoise.ReplaceAllString(got, ""); err != nil || !strings.Contains(got, want) {
			t.Errorf("%q\ngave %s (%v)\nwant %s", markdown, got, err, want)
		}
	}
}

// wantOrdinary checks that the dialects find nothing in each text.
func wantOrdinary(t *testing.T, texts ...string) {
	t.Helper()
	plain := english
	plain.OnlyGFM = true
	for _, text := range texts {
		want, _, _ := ToHTML(text, plain)
		if got, messages, err := ToHTML(text, english); got != want || len(messages) > 0 || err != nil {
			t.Errorf("%q\ngave %s%v %v\nwant %s", text, got, messages, err, want)
		}
	}
}

// wantWarning checks that Markdown gives one message, which starts with a text.
func wantWarning(t *testing.T, options Options, markdown, want string) {
	t.Helper()
	if _, messages, err := ToHTML(markdown, options); err != nil || len(messages) != 1 || !strings.HasPrefix(messages[0].Text, want) {
		t.Errorf("%q gave %v (%v), want %s", markdown, messages, err, want)
	}
}

// inFolder writes files under a new root, and returns the options for a main.md there.
func inFolder(t *testing.T, files map[string]string) Options {
	t.Helper()
	root := filepath.Join(t.TempDir(), "root")
	for name, content := range files {
		file := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	options := english
	options.Path, options.Files = filepath.Join(root, "main.md"), resource.Loader{Folder: root, Roots: []string{root}}
	return options
}
