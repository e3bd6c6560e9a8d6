package settings

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"golang.org/x/text/encoding/unicode"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// schema has a key of each kind for "print", and two for "read".
func schema() Schema {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	for _, name := range []string{"header", "to", "output", "browser", "brand-new", "ocr"} {
		flags.String(name, "", "")
	}
	for _, name := range []string{"toc", "quiet", "verbose", "watch", "allow-remote"} {
		flags.Bool(name, false, "")
	}
	flags.StringArray("css", nil, "")
	flags.Int("jobs", 0, "")
	flags.Int64("max-pixels", 0, "")
	flags.Var(new(limit.Size), "max-size", "")
	flags.Duration("timeout", 0, "")
	flags.Lookup("ocr").NoOptDefVal = "auto"
	key := func(name string, rule Rule) Key { return Key{flags.Lookup(name), rule} }
	safe, path := Rule{Trust: Safe}, Rule{Trust: InFolder, IsPath: func(value string) bool { return value != "-" }}
	return Schema{
		"print": {
			key("header", safe), key("toc", safe), key("jobs", safe), key("timeout", safe), key("ocr", safe),
			key("css", path), key("output", path), key("to", Rule{Trust: Safe, Choices: []string{"docx"}}),
			key("quiet", Rule{Trust: Safe, Rival: "verbose"}), key("verbose", Rule{Trust: Safe, Rival: "quiet"}),
			key("browser", Rule{Trust: Personal}), key("allow-remote", Rule{Trust: Personal}),
			key("watch", Rule{Trust: FlagOnly}), key("brand-new", Rule{}), key("max-pixels", safe), key("max-size", safe),
		},
		"read": {key("jobs", safe), key("to", Rule{Trust: Safe, Choices: []string{"json"}})},
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// project moves to a folder below a project's file, beside which "link" leads outside.
func project(t *testing.T, content string) {
	t.Helper()
	dir := t.TempDir()
	must(t, os.Mkdir(filepath.Join(dir, "docs"), 0o755))
	must(t, os.WriteFile(filepath.Join(dir, ProjectName), []byte(content), 0o644))
	must(t, os.Symlink(t.TempDir(), filepath.Join(dir, "link")))
	t.Chdir(filepath.Join(dir, "docs"))
}

// resolved returns the settings of a command under the preset p, if there is one, on one line.
func resolved(t *testing.T, from Sources, command string) string {
	t.Helper()
	stack, err := Load(schema(), from)
	must(t, err)
	var preset []Setting
	for _, file := range []*File{stack.Personal, stack.Project} {
		if file != nil && file.presets["p"] != nil {
			preset = file.presets["p"]
		}
	}
	var lines []string
	for _, s := range stack.Resolve(command, nil, preset) {
		lines = append(lines, s.Line())
	}
	return strings.Join(lines, "; ")
}

func TestValues(t *testing.T) {
	for content, want := range map[string]string{
		"":                                          "",
		"# nothing\n---\nprint:\n  toc:\n":          "",
		"print: {TOC: Yes, jobs: 010}":              "toc: true; jobs: 10",
		"print: {header: 007, ocr: true}":           `header: "007"; ocr: auto`,
		"print: {max-pixels: 0100}":                 "max-pixels: 100",
		"print: {allow_remote: no}":                 "allow-remote: false",
		`print: {css: [a.css, 'b\c.css']}`:          "css: [../a.css, ../b/c.css]",
		"print: {output: build}":                    "output: ../build/",
		"print: {output: docs/../a.pdf}":            "output: ../a.pdf",
		"print: {output: '-'}":                      "output: '-'",
		"read: &a {jobs: 2}\nprint: *a":             "jobs: 2",
		"presets: {p: {to: json, toc: on}}":         "toc: true",
		"presets: {p: {print: {jobs: 1}, jobs: 2}}": "jobs: 1",
		"print: {quiet: true, css: a}\npresets: {p: {verbose: 1, css: b}}": "css: [../a]; verbose: true; css: [../b]",
	} {
		project(t, content)
		if got := resolved(t, Sources{Search: true}, "print"); got != want {
			t.Errorf("%q gives %q, want %q", content, got, want)
		}
	}
}

func TestMistakes(t *testing.T) {
	for content, want := range map[string]string{
		"\nprnt:":                              `:2: there is no section "prnt"; did you mean "print"?`,
		"toc: true":                            `:1: "toc" belongs in a section; indent it under print:`,
		"read:\n  toc: true":                   `:2: "toc" is a key of print, not of read`,
		"presets:\n  p:\n    haeder: x":        `:3: there is no key "haeder"; did you mean "header"?`,
		"presets:\n  a b: {}":                  `:2: "a b" cannot name a preset`,
		"print:\n  toc: maybe":                 `:2: toc: "maybe" is neither true nor false`,
		"print:\n  jobs: 1.5":                  `:2: jobs: "1.5" is not a whole number`,
		"print:\n  max-pixels: many":           `:2: max-pixels: "many" is not a whole number`,
		"print:\n  max-size: lots":             `:2: max-size: "lots" is no size`,
		"print:\n  timeout: 30":                `:2: timeout: "30" is not a time`,
		"print:\n  header: {{title}}":          ":2: header takes one value; put quotes",
		"print:\n  toc:true":                   ":2: print must hold lines of the form",
		"print:\n  toc: on\n  Toc: off":        `:3: "Toc" is already on line 2`,
		"print:\n  quiet: on\n  verbose: on":   ":3: quiet and verbose contradict",
		"print:\n  watch: true":                ":2: watch is no setting",
		"print:\n  toc: on\n\tjobs: 2":         ":3: this is not valid YAML",
		"print: {toc: on}\n---\nread: {to: 1}": ":2: a second document",
		"print:\n  header: caf\xe9":            ":2: this line is not UTF-8",
		"print:\n  toc:\u00a0on\n  jobs: 2":    ":2: this is not valid YAML (mapping values are not allowed in this context); replace the no-break",
		"version: one":                         `:1: "one" is no version`,
		"version: 0":                           `:1: "0" is no version`,
		"odd: 1\nversion: 2":                   ":2: this file is of version 2",
	} {
		project(t, content)
		if _, err := Load(schema(), Sources{Search: true}); err == nil || !strings.Contains(err.Error(), ProjectName+want) {
			t.Errorf("%q gives %v, want %s", content, err, want)
		}
	}
}

func TestWhatAProjectMayNotDo(t *testing.T) {
	t.Setenv("HOME", t.TempDir())
	for _, line := range []string{
		"browser: sh", "allow-remote: true", "brand-new: x",
		"output: ../x", "output: /x", "output: ~/x", `output: ..\x`, "output: link/x", "output: .git/config", "css: [a.css, docs/../../b.css]",
	} {
		for _, content := range []string{"print:\n  " + line, "presets:\n  p:\n    " + line, "presets:\n  p:\n    print:\n      " + line} {
			project(t, content)
			if _, err := Load(schema(), Sources{Search: true}); diag.CodeOf(err) != conversion.CodeRefusedSetting {
				t.Errorf("%q gives %v, want a refusal", content, err)
			}
			if _, err := Load(schema(), Sources{Personal: "../" + ProjectName, Named: "../" + ProjectName}); err != nil {
				t.Errorf("%q in the user's own file gives %v", content, err)
			}
		}
	}
}

func TestAProjectsFileIsNoLinkToElsewhere(t *testing.T) {
	project(t, "")
	must(t, os.WriteFile("../link/private", []byte("secret"), 0o644))
	must(t, os.Symlink("../link/private", ProjectName))
	if _, err := Load(schema(), Sources{Search: true}); diag.CodeOf(err) != conversion.CodeRefusedSetting {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestEncodings(t *testing.T) {
	const plain = "print:\n  header: Été 日本\n"
	windows := strings.ReplaceAll(plain, "\n", "\r\n")
	forms := []string{"\ufeff" + plain, windows, strings.ReplaceAll(plain, "\n", "\r")}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		wide, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(windows)
		must(t, err)
		forms = append(forms, wide)
	}
	for _, content := range forms {
		project(t, content)
		if got := resolved(t, Sources{Search: true}, "print"); got != "header: Été 日本" {
			t.Errorf("%q gives %q", content, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte("version: 1\nprint: &a\n  css: [a, b] # c\npresets:\n  p: {jobs: 2, print: *a}\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		content, err := decode("f", data)
		if err == nil {
			_, err = parser{schema: schema(), path: "f", fence: "."}.parse(content)
		}
		if err != nil && diag.CodeOf(err) == diag.Internal {
			t.Errorf("an error with no code: %v", err)
		}
	})
}
