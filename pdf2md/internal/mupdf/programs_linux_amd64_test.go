package mupdf

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

const samplePDF = "../../../testdata/sample.pdf"

func wrapFlags(t *testing.T) []string {
	t.Helper()
	directives, err := os.ReadFile("shortcuts_linux_amd64.go")
	if err != nil {
		t.Fatal(err)
	}
	return regexp.MustCompile(`-Wl,--wrap=\w+`).FindAllString(string(directives), -1)
}

func linkWithMuPDF(t *testing.T, sources ...string) (program string) {
	t.Helper()
	libraries := []string{"-L" + filepath.Join(goFitz(t), "libs"), "-lmupdf_linux_amd64", "-lmupdfthird_linux_amd64", "-lm", "-pthread"}
	return compile(t, slices.Concat(wrapFlags(t), []string{"-O2"}, sources, libraries)...)
}

// An arena frees a reader without MuPDF's help, which must leave nothing outside it.
func TestAClosedReaderLeavesNoMemory(t *testing.T) {
	t.Setenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0") // or blocks that are free count as used
	sources := strings.Fields(command(t, "go", "list", "-f", `{{join .CFiles " "}}`))
	if grown := command(t, linkWithMuPDF(t, append(sources, "testdata/leaks.c")...), samplePDF); grown != "0" {
		t.Errorf("each reader leaves %s bytes", grown)
	}
}

func TestShortcutsAnswerAsMuPDFDoes(t *testing.T) {
	program, wraps := linkWithMuPDF(t, "testdata/shortcuts.c"), wrapFlags(t)
	spaced := testpdf.New()
	sheet := spaced.Page(testpdf.Letter)
	sheet.Raw("0.3 Tc 2 Tw 87 Tz 3.5 Ts")
	sheet.Text(100, 200, "Spaced, raised and turned", testpdf.Angle(33))
	simple := filepath.Join(t.TempDir(), "simple.pdf")
	if err := os.WriteFile(simple, spaced.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
	compared := strings.Fields(command(t, program, simple, samplePDF))
	if len(compared) != len(wraps) || strings.Contains(strings.Join(compared, " ")+" ", "=0 ") {
		t.Errorf("of %d shortcuts, some were never compared: %v", len(wraps), compared)
	}
}
