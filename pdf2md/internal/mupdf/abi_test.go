package mupdf

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// fields lists, for each struct that fitz.h spells out, the fields that we use.
var fields = map[string]string{
	"fz_point": "x y", "fz_rect": "x0 y0 x1 y1", "fz_matrix": "a b c d e f", "fz_location": "chapter page",
	"fz_color_params": "ri opm", "fz_cookie": "abort errors", "fz_locks_context": "user lock unlock",
	"fz_text_item": "x y adv gid ucs cid", "fz_text_span": "font trm len items next", "fz_text": "head",
	"fz_alloc_context": "user malloc realloc free",
	"fz_path_walker":   "moveto lineto curveto closepath",
	"fz_device": `fill_path stroke_path clip_path clip_stroke_path fill_text stroke_text clip_text clip_stroke_text
		ignore_text fill_shade fill_image fill_image_mask clip_image_mask pop_clip begin_mask end_mask begin_group
		end_group begin_tile end_tile begin_layer end_layer begin_structure end_structure begin_metatext end_metatext`,
}

// firstFields is the same for structs of which fitz.h has only the start.
var firstFields = map[string]string{
	"fz_stroke_state": "linewidth", "fz_link": "next rect uri", "fz_outline": "title uri page x y next down",
	"fz_image": "w h", "fz_compressed_buffer": "params.type buffer",
}

const ours, theirs = `#include "reader.h"`, `#include <mupdf/fitz.h>`

func command(t *testing.T, name string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, &stderr)
	}
	return strings.TrimSpace(string(out))
}

// runC compiles a program that sees both our headers and MuPDF's, and returns what it prints.
func runC(t *testing.T, head, body string) string {
	t.Helper()
	source := filepath.Join(t.TempDir(), "abi.c")
	if err := os.WriteFile(source, []byte(head+"\n#include <stdio.h>\nint main(void) {\n"+body+"return 0; }\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	return command(t, compile(t, "-I"+filepath.Join(goFitz(t), "include"), source))
}

func goFitz(t *testing.T) string {
	t.Helper()
	return command(t, "go", "list", "-m", "-f", "{{.Dir}}", "github.com/gen2brain/go-fitz")
}

func compile(t *testing.T, args ...string) (program string) {
	t.Helper()
	program = filepath.Join(t.TempDir(), "program.exe")
	cc := strings.Fields(command(t, "go", "env", "CC"))
	command(t, cc[0], slices.Concat(cc[1:], []string{"-I.", "-o", program}, args)...)
	return program
}

// ourHeader joins the files that declare MuPDF's interface.
func ourHeader(t *testing.T) string {
	t.Helper()
	names, _ := filepath.Glob("fitz*.h") // the pattern is sound
	var all []byte
	for _, name := range names {
		header, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, header...)
	}
	return string(all)
}

func TestLayoutsMatchMuPDF(t *testing.T) {
	var body strings.Builder
	show := func(value string) { fmt.Fprintf(&body, "printf(\"%s = %%d\\n\", (int)(%[1]s));\n", value) }
	for _, structs := range []map[string]string{fields, firstFields} {
		for name, list := range structs {
			for field := range strings.FieldsSeq(list) {
				show(fmt.Sprintf("offsetof(%s, %s)", name, field))
				show(fmt.Sprintf("sizeof ((%s *)0)->%s", name, field))
			}
		}
	}
	for name := range fields {
		show("sizeof(" + name + ")")
	}
	for _, enum := range regexp.MustCompile(`(FZ_\w+) = `).FindAllStringSubmatch(ourHeader(t), -1) {
		show(enum[1])
	}
	// A bit field has no offset, so its first bytes stand in.
	body.WriteString("static union { fz_text_span span; int words[16]; } u; u.span.wmode = 1;\n")
	show("u.words[(sizeof(void *) + sizeof(fz_matrix)) / sizeof(int)]")
	show("sizeof *fz_push_try(0)")
	body.WriteString("puts(FZ_VERSION);\n")

	got, want := strings.Split(runC(t, ours, body.String()), "\n"), strings.Split(runC(t, theirs, body.String()), "\n")
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("fitz.h has %s, but MuPDF has %s", got[i], want[i])
		}
	}
}

// C refuses a second declaration of a function that differs from the first.
func TestFunctionsMatchMuPDF(t *testing.T) {
	declarations := regexp.MustCompile(`(?m)^(?:const )?(?:int|void|float|char|fz_\w+) \**fz_\w+\(.*\);$`).FindAllString(ourHeader(t), -1)
	if len(declarations) < 40 {
		t.Fatalf("found only %d declarations", len(declarations))
	}
	runC(t, theirs+"\n"+strings.Join(declarations, "\n"), "")
}

func TestGlyphHasTheLayoutOfMdGlyph(t *testing.T) {
	var g page.Glyph
	want := fmt.Sprint(unsafe.Sizeof(g), unsafe.Offsetof(g.X), unsafe.Offsetof(g.Y), unsafe.Offsetof(g.Advance), unsafe.Offsetof(g.Rune))
	got := runC(t, ours+"\n#define AT(field) (int)offsetof(md_glyph, field)",
		`printf("%d %d %d %d %d", (int)sizeof(md_glyph), AT(x), AT(y), AT(advance), AT(rune));`)
	if got != want {
		t.Errorf("the size and offsets are %s in C, and %s in Go", got, want)
	}
}
