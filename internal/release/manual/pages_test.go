package manual

import (
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestPagesKeepHelpTextsWhole(t *testing.T) {
	run := func(*cobra.Command, []string) {}
	root := &cobra.Command{Use: "tool"}
	root.PersistentFlags().StringP("match", "m", "*.md", "take the `GLOB`,\nas in 'C:\\**'")
	root.AddCommand(
		&cobra.Command{Use: "convert", Long: "Reads\n.tool.yaml.\n\n  a   table", Run: run},
		&cobra.Command{Use: "worker", Hidden: true, Run: run},
	)
	folder := t.TempDir()
	if err := WritePages(root, folder); err != nil {
		t.Fatal(err)
	}
	if pages, _ := os.ReadDir(folder); len(pages) != 2 {
		t.Errorf("got %v, want the pages of tool and convert", pages)
	}
	page := gunzip(t, filepath.Join(folder, "tool-convert.1.gz"))
	for _, want := range []string{
		"Reads\n\\&.tool.yaml.\n.PP\n.nf\n  a   table\n.fi\n",
		`.B \-m, \-\-match GLOB` + "\n" + `take the GLOB, as in \(aqC:\e**\(aq (default \(dq*.md\(dq)`,
	} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %q:\n%s", want, page)
		}
	}
}

func gunzip(t *testing.T, name string) string {
	t.Helper()
	file, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	reader, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
