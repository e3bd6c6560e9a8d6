package settings

import (
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func setting(name, value string) []Setting {
	key, _ := schema().Key("print", name)
	return []Setting{{Key: key, Command: "print", Values: []string{value}}}
}

func TestSavingKeepsTheRest(t *testing.T) {
	const preset = "  p:\n    print:\n      toc: true\n"
	for _, c := range []struct{ name, before, after string }{
		{"empty", "", "presets:\n" + preset},
		{"only comments", "# a\n\n# b", "# a\n\n# b\npresets:\n" + preset},
		{"no presets yet", "read:   # a\n\n    jobs:  2\n", "read:   # a\n\n    jobs:  2\npresets:\n" + preset},
		{"empty presets", "presets: # a\n  # b\n\nread:\n", "presets: # a\n" + preset + "  # b\n\nread:\n"},
		{"braces", "presets: {} # a\n", "presets: # a\n" + preset},
		{"all in braces", `{"read": {"jobs": 2}}`, `{"read": {"jobs": 2}, presets: {p: {print: {toc: true}}}}` + "\n"},
		{"beside another", "presets:\n  o: {jobs: 1}  # a\n\n# b\nread:\n", "presets:\n  o: {jobs: 1}  # a\n" + preset + "\n# b\nread:\n"},
		{"CRLF", "\ufeff# a\r\n", "# a\r\npresets:\r\n" + strings.ReplaceAll(preset, "\n", "\r\n")},
		{
			"in place of an old one",
			"presets:\n    # a\n    p: # b\n        header: x # c\n        jobs: 2\n        print:\n            # d\n            toc: no # e\n            css: [x] # f\n        read: {to: json}\n\n    # g\n    o:\n",
			"presets:\n    # a\n    p: # b\n      jobs: 2\n      print:\n        # d\n        # f\n        # c\n        toc: true # e\n      read: {to: json}\n\n    # g\n    o:\n",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			must(t, os.WriteFile("f", []byte(c.before), 0o644))
			got, err := WithPreset(schema(), "f", "p", "print", setting("toc", "true"))
			if err != nil || string(got) != c.after {
				t.Errorf("got %v and\n%s\nwant\n%s", err, got, c.after)
			}
		})
	}
}

func TestSavingLeavesAloneWhatItCannotKeep(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, content := range []string{"version: 2", "print: [", "read: &a {jobs: 1}\npresets:\n  p: *a"} {
		must(t, os.WriteFile("f", []byte(content), 0o644))
		if got, err := WithPreset(schema(), "f", "p", "print", setting("toc", "true")); err == nil {
			t.Errorf("%q became %q", content, got)
		}
	}
}

func TestSavedTextStaysText(t *testing.T) {
	t.Chdir(t.TempDir())
	pieces := rapid.SampledFrom([]string{"a", " ", "#", ": ", "{{x}}", "\n", "\r", "\t", "'", `"`, `\`, "-", "null", "1", "é", "\u2028", "\u0085", "\x1b", strings.Repeat("long ", 30)})
	texts := rapid.SliceOfN(pieces, 0, 5)
	for seed := range 200 {
		text := strings.Join(texts.Example(seed), "")
		content, err := WithPreset(schema(), "f", "p", "print", setting("header", text))
		must(t, err)
		must(t, os.WriteFile("f", content, 0o644))
		stack, err := Load(schema(), Sources{Personal: "f"})
		must(t, err)
		if got := stack.Personal.presets["p"]; len(got) != 1 || got[0].Values[0] != text {
			t.Fatalf("%q was saved as\n%s", text, content)
		}
	}
}
