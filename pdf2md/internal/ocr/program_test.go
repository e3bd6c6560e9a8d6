package ocr

import (
	"context"
	"errors"
	"os"
	"strings"
	"testing"
)

func TestOnlyNamesAreLanguages(t *testing.T) {
	for list, want := range map[string]bool{
		"eng": true, "eng+chi_sim": true, "script/Latin+por": true,
		"": false, "eng+": false, "--help": false, "eng -c x=1": false, "../eng": false, "eng\n": false, "eng,por": false,
	} {
		if IsLanguageList(list) != want {
			t.Errorf("IsLanguageList(%q) is not %v", list, want)
		}
	}
}

func TestWhatIsMissingIsNamed(t *testing.T) {
	_, err := Tesseract(t.Context(), "eng+xx_yy")
	if missing, ok := errors.AsType[*LanguageError](err); !ok || missing.Language != "xx_yy" || !strings.Contains(err.Error(), installLanguage("xx_yy")) {
		t.Errorf("an unknown language gave %v", err)
	}
	t.Setenv("PATH", t.TempDir())
	for name, start := range map[string]func(context.Context, string) (*Engine, error){"tesseract": Tesseract, "ocrmypdf": OCRmyPDF} {
		_, err := start(t.Context(), "eng")
		if missing, ok := errors.AsType[*ProgramError](err); !ok || missing.Name != name {
			t.Errorf("with no %s: %v", name, err)
		}
	}
}

func TestOCRmyPDFReadsAndLeavesNoFile(t *testing.T) {
	_, picture := draw(t, 300, drawStyles)
	scratch := t.TempDir()
	t.Setenv("TMPDIR", scratch)
	engine, err := OCRmyPDF(t.Context(), "eng")
	if err != nil {
		t.Fatal(err)
	}
	s, err := engine.Read(t.Context(), picture)
	if err != nil {
		t.Fatal(err)
	}
	checkStyles(t, sheetOf(s))
	if left, _ := os.ReadDir(scratch); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestHOCRKeepsMarkupAsTextAndRightToLeftInVisualOrder(t *testing.T) {
	lines, err := parseHOCR([]byte(`<html><span class="ocr_line" title="bbox 0 0 200 40; baseline 0 -8; x_size 36">
		<span class="ocrx_word" title="bbox 0 0 80 40; x_wconf 91"><strong>&lt;b&gt;</strong></span>
		<span class="ocrx_word" title="bbox 90 0 95 40; x_wconf 95"> </span>
		<span class="ocrx_word" title="bbox 100 0 200 40; x_wconf 80">אב12</span></span></html>`), 4)
	if err != nil || len(lines) != 1 || len(lines[0].words) != 2 {
		t.Fatalf("got %v, %v", lines, err)
	}
	l := lines[0]
	if string(l.words[0].letters) != "<b>" || string(l.words[1].letters) != "12בא" || l.baseline != 8 || l.size != 10 {
		t.Errorf("got %q and %q in %+v", string(l.words[0].letters), string(l.words[1].letters), l)
	}
}
