package batch

import (
	"os"
	"strings"
	"testing"
)

func TestOutputs(t *testing.T) {
	a := files{"a.in": "a"}
	twins := files{"x/a.in": "x", "y/a.in": "y"}
	old := files{"x/a.in": "x", "y/a.in": "y", "o/a.out": "old"}
	long := strings.Repeat("n", 251)
	for _, c := range []struct {
		name   string
		tree   files
		inputs string
		batch  Batch
		made   files
		stdout string
	}{
		{"beside the input", twins, "x y/a.in", Batch{}, files{"x/a.out": "X", "y/a.out": "Y"}, ""},
		{"stdin to stdout", a, "- a.in -", Batch{}, files{"a.out": "A"}, "STDIN"},
		{"stdin to a folder", a, "-", Batch{Output: "o/"}, files{"o/stdin.out": "STDIN"}, ""},
		{"stdout in input order", twins, "y - x", Batch{Output: "-"}, nil, "Y|STDIN|X"},
		{"a new file", a, "a.in ./a.in", Batch{Output: "p/q/r"}, files{"p/q/r": "A"}, ""},
		{"a file is replaced", old, "x/a.in", Batch{Output: "o/a.out"}, files{"o/a.out": "X"}, ""},
		{"or skipped", old, "x/a.in", Batch{Output: "o/a.out", SkipExisting: true}, nil, ""},
		{"through a link", files{"a.in": "a", "d/l": "-> t"}, "a.in", Batch{Output: "d/l"}, files{"d/t": "A"}, ""},
		{"an existing folder", old, "x/a.in", Batch{Output: "y"}, files{"y/a.out": "X"}, ""},
		{"one match, a folder", twins, "x", Batch{Output: "o"}, files{"o/a.out": "X"}, ""},
		{"one match, plainly a file", a, "*.in", Batch{Output: "b.out"}, files{"b.out": "A"}, ""},
		{"numbered in input order", twins, "y x", Batch{Output: "o"}, files{"o/a.out": "Y", "o/a_1.out": "X"}, ""},
		{"numbered past a file", old, "x y", Batch{Output: "o"}, files{"o/a_1.out": "X", "o/a_2.out": "Y"}, ""},
		{"overwrite spares this run's", old, "x y", Batch{Output: "o", Overwrite: true}, files{"o/a.out": "X", "o/a_1.out": "Y"}, ""},
		{"resuming keeps the names", old, "x y", Batch{Output: "o", SkipExisting: true}, files{"o/a_1.out": "Y"}, ""},
		{"own names come first", files{"a.in": "a", "a.txt": "t", "a_1.in": "n"}, "a.in a.txt a_1.in", Batch{},
			files{"a.out": "A", "a_1.out": "N", "a_2.out": "T"}, ""},
		{"overwrite spares inputs", files{"a.in": "a", "a.out": "b"}, "a.in a.out", Batch{Overwrite: true},
			files{"a_1.out": "A", "a_2.out": "B"}, ""},
		{"and inputs behind links", files{"a.in": "-> d/a.out", "d/a.out": "a", "l": "-> d"}, "a.in", Batch{Output: "l", Overwrite: true},
			files{"d/a_1.out": "A"}, ""},
		{"overwrite follows no link", files{"a.in": "a", "a.out": "-> t", "t": "t"}, "a.in", Batch{Overwrite: true}, files{"a.out": "A"}, ""},
		{"a folder is no result", files{"a.in": "a", "a.out/f": ""}, "a.in", Batch{SkipExisting: true}, files{"a_1.out": "A"}, ""},
		{"a number is no extension", files{"23.01": "a"}, "23.01", Batch{}, files{"23.01.out": "A"}, ""},
		{"the longest name", files{long + ".in": "a"}, ".", Batch{}, files{long + ".out": "A"}, ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			enter(t, c.tree)
			var stdout strings.Builder
			c.batch.Stdin, c.batch.Stdout = strings.NewReader("stdin"), &stdout
			summary, err := Run(t.Context(), strings.Fields(c.inputs), shout, c.batch)
			if err != nil || summary.Failed > 0 || stdout.String() != c.stdout {
				t.Errorf("got %+v, %v and stdout %q, want stdout %q", summary, err, stdout.String(), c.stdout)
			}
			wantFiles(t, c.tree, c.made)
		})
	}
}

func TestWrongUsageTouchesNothing(t *testing.T) {
	tree := files{"a.in": "a", "b.in": "b", "link": "-> a.in", "here": "-> .", "list": "a.in"}
	enter(t, tree)
	stdin, err := os.Open("b.in")
	must(t, err)
	defer stdin.Close()
	var stdout strings.Builder
	for name, c := range map[string]struct {
		inputs []string
		batch  Batch
	}{
		"no input":               {nil, Batch{}},
		"an empty name":          {[]string{""}, Batch{}},
		"contradiction":          {[]string{"a.in"}, Batch{Overwrite: true, SkipExisting: true}},
		"negative jobs":          {[]string{"a.in"}, Batch{Jobs: -1}},
		"stdin twice":            {[]string{"-"}, Batch{FilesFrom: "-", Stdin: stdin}},
		"no stdin":               {[]string{"-"}, Batch{Stdout: &stdout}},
		"no stdout":              {[]string{"a.in"}, Batch{Output: "-"}},
		"stdout twice":           {[]string{"a.in"}, Batch{Output: "-", Report: "-", Stdout: &stdout}},
		"several into a file":    {[]string{"a.in", "b.in"}, Batch{Output: "list"}},
		"output is the input":    {[]string{"a.in"}, Batch{Output: "here/a.in", Overwrite: true}},
		"output links to input":  {[]string{"a.in"}, Batch{Output: "link"}},
		"output by a new folder": {[]string{"a.in"}, Batch{Output: "new/../a.in"}},
		"output is stdin":        {[]string{"-"}, Batch{Output: "b.in", Stdin: stdin}},
		"output is the report":   {[]string{"a.in"}, Batch{Output: "r", Report: "r"}},
		"report is an input":     {[]string{"."}, Batch{Report: "b.in"}},
		"report is the list":     {nil, Batch{FilesFrom: "list", Report: "list"}},
	} {
		t.Run(name, func(t *testing.T) {
			wantLines(t, run(t.Context(), shout, c.batch, c.inputs...), "error usage")
			wantFiles(t, tree)
		})
	}
}

func TestBinaryResultsShareNoStream(t *testing.T) {
	enter(t, files{"a.in": "a", "b.in": "b"})
	binary := shout
	binary.Binary = true
	b := Batch{Output: "-", Stdout: new(strings.Builder)}
	wantLines(t, run(t.Context(), binary, b, "a.in"), "a.in ok -")
	wantLines(t, run(t.Context(), binary, b, "a.in", "b.in"), "error usage")
}

func TestAnotherProcessTakesTheName(t *testing.T) {
	rival := before(func(doc Document) {
		if doc.Path == "a.in" {
			_ = os.WriteFile("a.out", []byte("theirs"), 0o644)
		}
	})
	tree := files{"a.in": "a", "a_1.in": "b"}
	enter(t, tree)
	wantLines(t, run(t.Context(), rival, Batch{Jobs: 1}, "."), "a.in ok a_2.out renamed", "a_1.in ok a_1.out")
	wantFiles(t, tree, files{"a.out": "theirs", "a_1.out": "B", "a_2.out": "A"})

	enter(t, tree)
	wantLines(t, run(t.Context(), rival, Batch{SkipExisting: true}, "a.in"), "a.in skipped a.out")
	wantFiles(t, tree, files{"a.out": "theirs"})
}
