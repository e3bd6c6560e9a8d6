package batch

import (
	"strings"
	"testing"
)

func TestFind(t *testing.T) {
	tree := files{
		"a.in": "", "B.IN": "", "c.txt": "", ".hidden.in": "", "[x].in": "", "x.in": "",
		"d/e.in": "", "d/f/g.In": "", "d/f.in": "", "d/.git/h.in": "", "d/.i.in": "", "d/j.txt": "",
		"d/loop": "-> ..", "d/a-link.in": "-> e.in", "link": "-> d/f", "none/k.txt": "",
		"y [1]/\xe9t\xe9/l.in": "", "broken/m.in": "-> gone", "broken/n.in": "-> n.in",
	}
	for args, want := range map[string]string{
		"x.in;a.in;c.txt;.hidden.in": "x.in ok o/x.out;a.in ok o/a.out;c.txt ok o/c.out;.hidden.in ok o/.hidden.out",
		"a.in;./a.in;d/../a.in":      "a.in ok o/a.out",
		"d/loop/a.in;a.in":           "d/loop/a.in ok o/a.out",
		"d":                          "d/e.in ok o/e.out;d/f/g.In ok o/f/g.out;d/f.in ok o/f.out",
		"d/**":                       "d/e.in ok o/e.out;d/f/g.In ok o/f/g.out;d/f.in ok o/f.out",
		"d/**/*.in":                  "d/e.in ok o/e.out;d/f/g.In ok o/f/g.out;d/f.in ok o/f.out",
		"d/f/g.In;d/f":               "d/f/g.In ok o/g.out",
		"d/.git":                     "d/.git/h.in ok o/h.out",
		"d/.*.in":                    "d/.i.in ok o/.i.out",
		"link":                       "link/g.In ok o/g.out",
		"link/../e.in":               "link/../e.in ok o/e.out",
		"li*":                        "link/g.In ok o/link/g.out",
		"?.in":                       "B.IN ok o/B.out;a.in ok o/a.out;x.in ok o/x.out",
		"*.txt":                      "c.txt ok o/c.out",
		"{a,c}.{in,TXT}":             "a.in ok o/a.out;c.txt ok o/c.out",
		"[x].in":                     "[x].in ok o/[x].out",
		"y [1]/**/*.in":              "y [1]/\xe9t\xe9/l.in ok o/\xe9t\xe9/l.out",
		"gone.in;a.in":               "gone.in failed not_found;a.in ok o/a.out",
		"[gone.in":                   "[gone.in failed not_found",
		"none;none/*;*.zip":          "none failed no_match;none/* failed no_match;*.zip failed no_match",
		"broken":                     "broken/m.in failed not_found;broken/n.in failed read_failed",
	} {
		t.Run(args, func(t *testing.T) {
			enter(t, tree)
			wantLines(t, run(t.Context(), shout, Batch{Output: "o/"}, strings.Split(args, ";")...), strings.Split(want, ";")...)
		})
	}
}

func TestFilesFrom(t *testing.T) {
	for name, list := range map[string]string{
		"lines":   "b c.in\n\né.in",
		"windows": "\ufeff\"b c.in\"\r\né.in \r\n",
		"dos":     "b c.in\r\né.in\x1a",
		"nul":     "b c.in\x00é.in\x00",
		"utf-16":  "\xff\xfeb\x00 \x00c\x00.\x00i\x00n\x00\n\x00\xe9\x00.\x00i\x00n\x00",
	} {
		t.Run(name, func(t *testing.T) {
			enter(t, files{"a.in": "", "b c.in": "", "é.in": ""})
			got := run(t.Context(), shout, Batch{FilesFrom: "-", Stdin: strings.NewReader(list)}, "a.in")
			wantLines(t, got, "a.in ok a.out", "b c.in ok b c.out", "é.in ok é.out")
		})
	}
}

func TestFilesFromOddLists(t *testing.T) {
	enter(t, files{"empty": "\n", "pdf": "%PDF-1.7\n", "odd": "-\x00a\nb.in\x00\"c\".in\x00", "-": "", "a\nb.in": "", `"c".in`: ""})
	wantLines(t, run(t.Context(), shout, Batch{FilesFrom: "empty"}), "empty failed no_match")
	wantLines(t, run(t.Context(), shout, Batch{FilesFrom: "pdf"}), "error usage")
	wantLines(t, run(t.Context(), shout, Batch{FilesFrom: "gone"}), "error usage")
	wantLines(t, run(t.Context(), shout, Batch{FilesFrom: "odd"}), "./- ok ./-.out", "a\nb.in ok a\nb.out", `"c".in ok "c".out`)
}
