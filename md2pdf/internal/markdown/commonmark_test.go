package markdown

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/net/html"
)

// The examples come with goldmark's source, so the project holds no copy.
func TestCommonMarkExamplesLoseNoText(t *testing.T) {
	folder, err := exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Dir}}", "github.com/yuin/goldmark").Output()
	if err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(folder)), "_test", "spec.json"))
	if err != nil {
		t.Fatal(err)
	}
	var examples []struct {
		Markdown, HTML string
		Example        int
	}
	if err := json.Unmarshal(data, &examples); err != nil || len(examples) < 600 {
		t.Fatal(len(examples), err)
	}
	for _, example := range examples {
		got, _, err := ToHTML(example.Markdown, english)
		rest := wordsOf(got)
		for _, letter := range wordsOf(example.HTML) {
			var found bool
			if _, rest, found = strings.Cut(rest, string(letter)); !found || err != nil {
				t.Errorf("example %d, %q, gave %q (%v), want the text of %q", example.Example, example.Markdown, got, err, example.HTML)
				break
			}
		}
	}
}

// wordsOf returns the letters and digits that HTML shows.
func wordsOf(markup string) string {
	var words []rune
	for tokens := html.NewTokenizer(strings.NewReader(markup)); tokens.Next() != html.ErrorToken; {
		if token := tokens.Token(); token.Type == html.TextToken {
			for _, r := range token.Data {
				if unicode.In(r, unicode.Letter, unicode.Digit) {
					words = append(words, r)
				}
			}
		}
	}
	return string(words)
}
