package themes

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestEveryFileIsATheme(t *testing.T) {
	entries, _ := files.ReadDir(".")
	if themes := All(); len(themes) != 21 || len(entries) != 1+len(themes) {
		t.Errorf("%d themes in %d entries", len(themes), len(entries))
	}
}

func TestUnknownNameGetsTheNearest(t *testing.T) {
	for typed, want := range map[string]string{"acadmic": "academic", "news": "newsroom", "Slide": "slides", "white-paper": "whitepaper"} {
		if _, err := Get(typed); err == nil || !strings.Contains(err.Error(), `did you mean "`+want+`"`) {
			t.Errorf("%s gave %v", typed, err)
		}
	}
}

func TestTheContractIsDocumented(t *testing.T) {
	docs, err := os.ReadFile("../docs/themes.md")
	if err != nil {
		t.Fatal(err)
	}
	variables, _, _ := strings.Cut(Base(), "@page")
	names := regexp.MustCompile(`--[\w-]+`).FindAllString(variables, -1)
	for _, theme := range All() {
		names = append(names, theme.Name)
	}
	for _, name := range names {
		if !strings.Contains(string(docs), "`"+name+"`") {
			t.Errorf("docs/themes.md does not mention %s", name)
		}
	}
}
