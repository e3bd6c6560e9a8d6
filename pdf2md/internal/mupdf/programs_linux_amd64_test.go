package mupdf

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const samplePDF = "../../../testdata/sample.pdf"

func linkWithMuPDF(t *testing.T, sources ...string) (program string) {
	t.Helper()
	libraries := []string{"-L" + filepath.Join(goFitz(t), "libs"), "-lmupdf_linux_amd64", "-lmupdfthird_linux_amd64", "-lm", "-pthread"}
	return compile(t, slices.Concat([]string{"-O2"}, sources, libraries)...)
}

// An arena frees a reader without MuPDF's help, which must leave nothing outside it.
func TestAClosedReaderLeavesNoMemory(t *testing.T) {
	t.Setenv("GLIBC_TUNABLES", "glibc.malloc.tcache_count=0") // or blocks that are free count as used
	sources := strings.Fields(command(t, "go", "list", "-f", `{{join .CFiles " "}}`))
	if grown := command(t, linkWithMuPDF(t, append(sources, "testdata/leaks.c")...), samplePDF); grown != "0" {
		t.Errorf("each reader leaves %s bytes", grown)
	}
}
