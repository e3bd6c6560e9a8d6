package cmd

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

var update = flag.Bool("update", false, "rewrite the files that scripts compare with")

func TestMain(m *testing.M) {
	testscript.Main(isolated{m}, map[string]func(){"mdbridge": func() { os.Exit(Main()) }})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		UpdateScripts:       *update,
		Setup:               ownSettings,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"await": await,
			"exits": exits,
			"mkpdf": mkpdf,
		},
	})
}

// exits runs a program and checks its exit status:
//
//	exits STATUS PROGRAM [ARG...]
func exits(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: exits STATUS PROGRAM [ARG...]")
	}
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// mkpdf writes a PDF with a page for each text. The texts SCAN, FORM, TABLE, FORMULA and
// CHART give a page of that kind.
//
//	mkpdf [FLAG...] FILE TEXT...
func mkpdf(ts *testscript.TestScript, negated bool, args []string) {
	flags := flag.NewFlagSet("mkpdf", flag.ContinueOnError)
	title := flags.String("title", "", "the title in the metadata")
	head := flags.String("head", "", "a running head, which comes with page numbers")
	password := flags.String("password", "", "the password that opens it")
	cut := flags.Bool("cut", false, "keep only the first bytes")
	badIndex := flags.Bool("bad-index", false, "spoil the cross-reference table")
	ts.Check(flags.Parse(args))
	if negated || flags.NArg() < 2 {
		ts.Fatalf("usage: mkpdf [FLAG...] FILE TEXT...")
	}

	doc := testpdf.New()
	if *title != "" {
		doc.Info["Title"] = *title
	}
	if *password != "" {
		doc.Encrypt(*password, "owner")
	}
	for i, text := range flags.Args()[1:] {
		page := doc.Page(testpdf.Letter)
		if draw, ok := specialPages[text]; ok {
			draw(page)
			continue
		}
		if *head != "" {
			page.Text(72, 40, *head, testpdf.Size(9))
			page.Text(303, 760, strconv.Itoa(i+1), testpdf.Size(9))
		}
		page.Text(72, 200, text)
	}
	pdf := doc.Bytes()
	if *cut {
		pdf = pdf[:60]
	}
	if *badIndex {
		pdf = bytes.Replace(pdf, []byte("\nxref\n"), []byte("\nxxxx\n"), 1)
	}
	file := ts.MkAbs(flags.Arg(0))
	ts.Check(os.MkdirAll(filepath.Dir(file), 0o755))
	ts.Check(os.WriteFile(file, pdf, 0o644))
}

var specialPages = map[string]func(*testpdf.Page){
	"SCAN": func(page *testpdf.Page) { page.Image(0, 0, page.Width, page.Height, nil) },
	"FORM": func(page *testpdf.Page) {
		page.Text(72, 200, "Name")
		page.Annotate(120, 189, 150, 15, "/Subtype /Widget /FT /Tx /V (Alice)")
		page.Annotate(72, 231, 10, 10, "/Subtype /Widget /FT /Btn /AS /Yes")
		page.Text(88, 240, "Newsletter")
		page.Annotate(87, 230, 60, 14, "/Subtype /Highlight /Contents (Weekly?)")
	},
	"TABLE": func(page *testpdf.Page) {
		for i, cell := range []string{"Fruit", "Colour", "Apple", "Green", "Cherry", "Red"} {
			x, y := float64(72+i%2*120), float64(200+i/2*20)
			page.Box(x, y, 120, 20)
			page.Text(x+5, y+14, cell)
		}
	},
	"FORMULA": func(page *testpdf.Page) {
		page.Text(72, 150, "The speed is the distance over the time that it took:")
		page.Text(250, 190, "v", testpdf.TimesItalic).Then(" =", testpdf.Times)
		page.Text(272, 182, "s", testpdf.TimesItalic)
		page.Line(271, 187, 277, 187, testpdf.Size(0.4))
		page.Text(272.5, 197, "t", testpdf.TimesItalic)
	},
	"CHART": func(page *testpdf.Page) {
		page.Text(72, 150, "The harvest grew in every year, as the chart below shows.")
		page.Line(100, 200, 100, 400)
		page.Line(100, 400, 420, 400)
		for i := range 8 {
			x, height := float64(110+i*38), float64(30+i*20)
			page.Fill(x, 400-height, 24, height, testpdf.Color{B: 0.8})
			page.Line(x+12, 380-height, x+50, 360-height)
			page.Text(x+4, 410, strconv.Itoa(2001+i), testpdf.Size(7))
		}
	},
}
