package pdf2md

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The values of Options.OCR.
const (
	ocrAuto   = "auto"
	ocrForce  = "force"
	ocrImages = "images"
)

const ocrmypdf = "ocrmypdf"

const defaultOCRDPI, minOCRDPI, maxOCRDPI = 300, 70, 1200

var ocrEngines = map[string]func(context.Context, string) (*ocr.Engine, error){
	"": ocr.Tesseract, "tesseract": ocr.Tesseract, ocrmypdf: ocr.OCRmyPDF,
}

func (o Options) validateOCR() error {
	switch {
	case !slices.Contains([]string{"", ocrAuto, ocrForce, ocrImages}, o.OCR):
		return diag.Errorf(diag.Usage, "unknown OCR mode %q; use --ocr, --ocr=force or --ocr=images", o.OCR)
	case o.OCRLanguages != "" && !ocr.IsLanguageList(o.OCRLanguages):
		return diag.Errorf(diag.Usage, "%q is not a list of languages; join Tesseract's names with +, as in eng+por", o.OCRLanguages)
	case o.OCRDPI != 0 && (o.OCRDPI < minOCRDPI || o.OCRDPI > maxOCRDPI):
		return diag.Errorf(diag.Usage, "cannot do OCR at %d dpi; choose from %d to %d", o.OCRDPI, minOCRDPI, maxOCRDPI)
	case ocrEngines[o.OCREngine] == nil:
		return diag.Errorf(diag.Usage, "unknown OCR engine %q; use tesseract or ocrmypdf", o.OCREngine)
	default:
		return nil
	}
}

// recognise replaces the sheets that need OCR, and those whose text is an OCR layer.
func (s *source) recognise(ctx context.Context, opts Options, work pace) error {
	s.ocr.asked = opts.OCR != ""
	jobs := planOCR(s.sheets, opts.OCR)
	if len(jobs) == 0 {
		return nil
	}
	var engine *ocr.Engine
	if slices.ContainsFunc(jobs, (*ocrJob).needsEngine) {
		var err error
		if engine, err = ocrEngines[opts.OCREngine](ctx, cmp.Or(opts.OCRLanguages, "eng")); err != nil {
			return ocrSetupError(ctx, err)
		}
	}
	if err := s.scanPages(ctx, jobs, engine, opts, work); err != nil {
		return err
	}
	scans := make([]*ocr.Scan, len(jobs))
	for i, job := range jobs {
		scans[i] = job.scan
		s.ocr.note(job)
	}
	var reader text.Reader
	for i, recognised := range ocr.Typeset(scans) {
		s.sheets[jobs[i].index] = jobs[i].merge(recognised, &reader, s.remarks)
	}
	return nil
}

// scanPages runs the jobs in parallel, until one fails.
func (s *source) scanPages(ctx context.Context, jobs []*ocrJob, engine *ocr.Engine, opts Options, work pace) error {
	var done atomic.Int64
	return s.eachWithReader(ctx, len(jobs), work.workers, func(ctx context.Context, reader *mupdf.Reader, _, i int) error {
		if err := jobs[i].run(ctx, reader, engine, opts); err != nil {
			return diag.Errorf(codeOCRFailed, "OCR failed on page %d (%w); check the installation, or leave the page out with --pages", jobs[i].sheet.Number, err)
		}
		if work.progress != nil && engine != nil {
			work.progress(int(done.Add(1)), len(jobs))
		}
		return nil
	})
}
