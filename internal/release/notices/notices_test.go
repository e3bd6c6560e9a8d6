package notices

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// This fails when a new dependency, or a new language's patterns, has no known licence.
func TestEverythingShippedHasANotice(t *testing.T) {
	text, err := Collect(t.Context(), "../../..")
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"MuPDF", "GNU AFFERO GENERAL PUBLIC LICENSE", "The FreeType Project LICENSE", "Piet Tutelaers", "Bigelow & Holmes",
		"github.com/spf13/cobra", "github.com/inconshreveable/mousetrap", // the last is linked on Windows only
		"katex (npm)", "mermaid (npm)", "langium (npm)", "@fontsource/fraunces (npm)",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
	for _, unwanted := range []string{"pgregory.net/rapid", "<year> <owner>"} {
		if strings.Contains(text, unwanted) {
			t.Errorf("the notices have %q, which is not in the binary", unwanted)
		}
	}
}

func TestUnknownTermsAreAnError(t *testing.T) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "license-update.mjs"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := readNotice("stray", folder); err == nil || !strings.Contains(err.Error(), "stray") {
		t.Errorf("a package without a licence file: got %v", err)
	}
	if err := (components{}).coverPatterns(); err == nil || !strings.Contains(err.Error(), "en-us.js") {
		t.Errorf("patterns without an entry: got %v", err)
	}
}
