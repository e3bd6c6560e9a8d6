package pdf2md

import (
	"image"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

func TestLimits(t *testing.T) {
	pictured := testpdf.New()
	page := pictured.Page(testpdf.Letter)
	page.Text(72, 100, "A picture follows.")
	page.Image(72, 200, 200, 200, image.NewGray(image.Rect(0, 0, 100, 100)))
	short := testpdf.Simple("One", "Two", "Three")

	for flag, c := range map[string]struct {
		pdf       []byte
		low, high Options
	}{
		"--max-size":         {short, Options{MaxSize: int64(len(short)) - 1}, Options{MaxSize: int64(len(short))}},
		"--max-pages":        {short, Options{MaxPages: 2, Pages: "1"}, Options{MaxPages: 3}},
		"--max-pixels":       {pictured.Bytes(), Options{MaxPixels: 9_999, Images: "embed"}, Options{MaxPixels: 10_000, Images: "embed"}},
		"--max-decompressed": {testpdf.Packed(8 << 20), Options{MaxDecompressed: 4 << 20}, Options{}},
		"--max-stack":        {testpdf.Nested(2000), Options{MaxStack: 64 << 10}, Options{}},
	} {
		t.Run(flag, func(t *testing.T) {
			c.low.CacheDir = t.TempDir()
			_, convertErr := Convert(t.Context(), "", c.pdf, c.low)
			drawErr := Draw(t.Context(), c.pdf, c.low, func(int, image.Image) error { return nil })
			errs := []error{convertErr, drawErr}
			if c.low.Images == "" { // Inspect draws nothing
				_, err := Inspect(t.Context(), "", c.pdf, c.low)
				errs = append(errs, err)
			}
			for _, err := range errs {
				if diag.CodeOf(err) != limit.Exceeded || !strings.Contains(err.Error(), flag) {
					t.Errorf("got %v, want a refusal that names the flag", err)
				}
			}
			if stored, _ := os.ReadDir(c.low.CacheDir); len(stored) > 0 {
				t.Error("what was refused is in the cache")
			}
			if _, err := Convert(t.Context(), "", c.pdf, c.high); err != nil {
				t.Errorf("with a higher limit: %v", err)
			}
		})
	}
}

// Without the limits, one would overflow the stack, and the other the memory.
func TestTheDefaultLimitsGuardTheLibrary(t *testing.T) {
	// MuPDF believes a count of pages that is less than the count of objects.
	countless := strings.Replace(string(testpdf.Simple("One")), "/Count 1", "/Count 200000", 1) + "300000 0 obj null endobj"
	for flag, pdf := range map[string][]byte{"--max-stack": testpdf.Nested(100_000), "--max-pages": []byte(countless)} {
		if _, err := Convert(t.Context(), "", pdf, Options{}); diag.CodeOf(err) != limit.Exceeded || !strings.Contains(err.Error(), flag) {
			t.Errorf("got %v, want a refusal that names %s", err, flag)
		}
	}
}

func TestTimeout(t *testing.T) {
	if _, err := Convert(t.Context(), "", testpdf.Endless(), Options{Timeout: 50 * time.Millisecond}); diag.CodeOf(err) != limit.Timeout {
		t.Errorf("got %v, want a timeout", err)
	}
}
