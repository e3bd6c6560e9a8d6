package recognise

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
)

// Mode says which pages, or parts of pages, are recognised.
type Mode string

// The modes. With Off, a scan's own text layer is still used.
const (
	Off    Mode = ""
	Auto   Mode = "auto"
	Force  Mode = "force"
	Images Mode = "images"
)

const defaultDPI, minDPI, maxDPI = 300, 70, 1200

var engines = map[string]func(context.Context, string) (*ocr.Engine, error){
	"": ocr.Tesseract, "tesseract": ocr.Tesseract, "ocrmypdf": ocr.OCRmyPDF,
}

// Options are the user's choices. A zero field takes its default.
type Options struct {
	Mode      Mode
	Languages string
	DPI       int
	Engine    string
}

// Validate returns a usage error if an option is wrong.
func (o Options) Validate() error {
	switch {
	case !slices.Contains([]Mode{Off, Auto, Force, Images}, o.Mode):
		return diag.Errorf(diag.Usage, "unknown OCR mode %q; use --ocr, --ocr=force or --ocr=images", o.Mode)
	case o.Languages != "" && !ocr.IsLanguageList(o.Languages):
		return diag.Errorf(diag.Usage, "%q is not a list of languages; join Tesseract's names with +, as in eng+por", o.Languages)
	case o.DPI != 0 && (o.DPI < minDPI || o.DPI > maxDPI):
		return diag.Errorf(diag.Usage, "cannot do OCR at %d dpi; choose from %d to %d", o.DPI, minDPI, maxDPI)
	case engines[o.Engine] == nil:
		return diag.Errorf(diag.Usage, "unknown OCR engine %q; use tesseract or ocrmypdf", o.Engine)
	default:
		return nil
	}
}
