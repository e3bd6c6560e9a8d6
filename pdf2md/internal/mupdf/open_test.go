package mupdf

import (
	"errors"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

func TestAnotherMuPDFIsNamed(t *testing.T) {
	if err := whyNoReader("1.0.0"); !errors.Is(err, ErrOtherMuPDF) {
		t.Errorf("for another version: %v", err)
	}
	if err := whyNoReader(Version); errors.Is(err, ErrOtherMuPDF) {
		t.Errorf("for our version: %v", err)
	}
	if linked := command(t, "go", "list", "-m", "-f", "{{.Version}}", "github.com/gen2brain/go-fitz"); linked != goFitzVersion {
		t.Errorf("the message names %s, but go.mod has %s", goFitzVersion, linked)
	}
}

func TestAFalseCountOfPagesIsCorrected(t *testing.T) {
	pdf := strings.Replace(string(testpdf.Simple("One", "Two")), "/Count 2", "/Count 900", 1)
	if reader := mustOpen(t, []byte(pdf)); reader.Pages() != 2 || textOf(mustRead(t, reader, 2)) != "Two" {
		t.Errorf("it has %d pages", reader.Pages())
	}
}
