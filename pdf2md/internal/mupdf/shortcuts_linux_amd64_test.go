package mupdf

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

func TestShortcutsAnswerAsMuPDFDoes(t *testing.T) {
	directives, err := os.ReadFile("shortcuts_linux_amd64.go")
	if err != nil {
		t.Fatal(err)
	}
	wraps := regexp.MustCompile(`-Wl,--wrap=\w+`).FindAllString(string(directives), -1)
	libraries := filepath.Join(goFitz(t), "libs")
	program := compile(t, append(wraps, "-O2", "testdata/shortcuts.c",
		"-L"+libraries, "-lmupdf_linux_amd64", "-lmupdfthird_linux_amd64", "-lm")...)

	spaced := testpdf.New()
	sheet := spaced.Page(testpdf.Letter)
	sheet.Raw("0.3 Tc 2 Tw 87 Tz 3.5 Ts")
	sheet.Text(100, 200, "Spaced, raised and turned", testpdf.Angle(33))
	simple := filepath.Join(t.TempDir(), "simple.pdf")
	if err := os.WriteFile(simple, spaced.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
	compared := strings.Fields(command(t, program, simple, "../../../testdata/sample.pdf"))
	if len(compared) != len(wraps) || strings.Contains(strings.Join(compared, " ")+" ", "=0 ") {
		t.Errorf("of %d shortcuts, some were never compared: %v", len(wraps), compared)
	}
}
