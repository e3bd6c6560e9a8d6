package cmd

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/rogpeppe/go-internal/txtar"
	"go.yaml.in/yaml/v3"

	"github.com/mdbridge/mdbridge/internal/settings"
)

// isolated runs the tests out of reach of the real user's settings. An empty
// project's file above all their folders ends the search for one.
type isolated struct{ *testing.M }

func (m isolated) Run() int {
	dir, err := os.MkdirTemp("", "t")
	if err == nil {
		defer os.RemoveAll(dir)
		err = errors.Join(os.WriteFile(filepath.Join(dir, settings.ProjectName), nil, 0o644),
			os.Setenv("TMPDIR", dir), os.Setenv("TMP", dir), os.Setenv("GOTMPDIR", dir), os.Setenv(configVariable, dir))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return m.M.Run()
}

// ownSettings makes personal/config.yaml a script's personal file.
func ownSettings(env *testscript.Env) error {
	env.Setenv(configVariable, filepath.Join(env.WorkDir, "personal"))
	return nil
}

// await waits until a file has so many matches of a pattern:
//
//	await COUNT PATTERN FILE
func await(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 3 {
		ts.Fatalf("usage: await COUNT PATTERN FILE")
	}
	pattern := regexp.MustCompile("(?m)" + args[1])
	for limit := time.Now().Add(2 * time.Minute); ; time.Sleep(20 * time.Millisecond) {
		content, _ := os.ReadFile(ts.MkAbs(args[2])) // it may not exist yet
		if fmt.Sprint(len(pattern.FindAll(content, -1))) == args[0] {
			return
		}
		if time.Now().After(limit) {
			ts.Fatalf("gave up waiting; %s holds:\n%s", args[2], content)
		}
	}
}

func realSchema() settings.Schema { return schemaOf(newRootCommand(&console{})) }

func TestEveryFlagIsClassified(t *testing.T) {
	schema := realSchema()
	if got := schema.Commands(); !slices.Equal(got, []string{"md2pdf", "pdf2md"}) {
		t.Errorf("the sections are %q", got)
	}
	for command, keys := range schema {
		for _, key := range keys {
			if key.Trust == settings.Unclassified {
				t.Errorf("%s --%s has no row in rules.go; decide whether a project's file may set it", command, key.Name)
			}
			if key.Trust == settings.InFolder && key.IsPath == nil {
				t.Errorf("%s --%s must say which of its values are paths", command, key.Name)
			}
		}
	}
}

func TestEveryStoredKeyIsPinned(t *testing.T) {
	const script = "testdata/script/settings_version1.txtar"
	archive, err := txtar.ParseFile(script)
	if err != nil {
		t.Fatal(err)
	}
	pinned := map[string]bool{}
	for _, file := range archive.Files {
		if !strings.HasPrefix(file.Name, "want") {
			continue
		}
		var sections map[string]map[string]yaml.Node
		if err := yaml.Unmarshal(file.Data, &sections); err != nil {
			t.Fatal(err)
		}
		for command, section := range sections {
			for name := range section {
				pinned[command+" "+name] = true
			}
		}
	}
	for command, keys := range realSchema() {
		for _, key := range keys {
			if key.Trust != settings.FlagOnly && !pinned[command+" "+key.Name] {
				t.Errorf("%s does not set %s's %s", script, command, key.Name)
			}
		}
	}
}

func TestChoicesAreValid(t *testing.T) {
	for command, keys := range realSchema() {
		for _, key := range keys {
			for _, choice := range key.Choices {
				if err := trial(t.Context(), settings.Setting{Key: key, Command: command, Values: []string{choice}}); err != nil {
					t.Errorf("%s --%s=%s: %v", command, key.Name, choice, err)
				}
			}
		}
	}
}

func TestTheManualListsWhatAProjectMayNotSet(t *testing.T) {
	manual, err := os.ReadFile("../docs/settings.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, keys := range realSchema() {
		for _, key := range keys {
			if key.Trust != settings.Safe && !strings.Contains(string(manual), "`"+key.Name+"`") {
				t.Errorf("docs/settings.md does not mention `%s`", key.Name)
			}
		}
	}
}
