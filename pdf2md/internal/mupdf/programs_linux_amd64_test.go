package mupdf

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

const samplePDF = "../../../testdata/sample.pdf"

func linkWithMuPDF(t *testing.T, sources ...string) (program string) {
	t.Helper()
	libraries := []string{"-L" + filepath.Join(goFitz(t), "libs"), "-lmupdf_linux_amd64", "-lmupdfthird_linux_amd64", "-lm", "-pthread"}
	return compile(t, slices.Concat([]string{"-O2"}, sources, libraries)...)
}

// An arena frees a reader without MuPDF's help, which must leave nothing outside
// it, and take nothing that a library's statics still point to.
func TestAClosedReaderLeavesNoMemory(t *testing.T) {
	// Cached blocks would count as used, and freed ones are overwritten.
	t.Setenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0:glibc.malloc.perturb=165")
	form := testpdf.New() // MuPDF shapes this field's text with HarfBuzz
	form.Page(testpdf.Letter).Annotate(72, 72, 200, 15, "/Subtype /Widget /FT /Tx /T (town) /V "+testpdf.String("שלום"))
	formPDF := filepath.Join(t.TempDir(), "form.pdf")
	if err := os.WriteFile(formPDF, form.Bytes(), 0o644); err != nil {
		t.Fatal(err)
	}
	sources := strings.Fields(command(t, "go", "list", "-f", `{{join .CFiles " "}}`))
	program := linkWithMuPDF(t, append(sources, "testdata/leaks.c")...)
	for _, pdf := range []string{samplePDF, formPDF} {
		if grown := command(t, program, pdf); grown != "0" {
			t.Errorf("each reader of %s leaves %s bytes", filepath.Base(pdf), grown)
		}
	}
}
