package pdf2md

import (
	"cmp"
	"context"
	"errors"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
)

func ocrSetupError(ctx context.Context, err error) error {
	if _, ok := errors.AsType[*ocr.ProgramError](err); ok {
		return &Error{Code: codeOCRMissing, Err: err}
	}
	if _, ok := errors.AsType[*ocr.LanguageError](err); ok {
		return &Error{Code: codeOCRLanguage, Err: err}
	}
	return cmp.Or(ctx.Err(), diag.Errorf(codeOCRFailed, "OCR cannot start (%w); check the installation", err))
}

// ocrReport is what the user is told about OCR.
type ocrReport struct {
	asked                bool
	recognised, doubtful []int // page numbers
}

func (r *ocrReport) note(job *ocrJob) {
	if job.needsEngine() {
		r.recognised = append(r.recognised, job.sheet.Number)
	}
	if job.scan.Doubtful() {
		r.doubtful = append(r.doubtful, job.sheet.Number)
	}
}

// advice says what to do about pages with no text.
func (r *ocrReport) advice() string {
	if r.asked {
		return "OCR found none, so check --ocr-lang if there is some"
	}
	return "recognise the text with --ocr"
}

func (r *ocrReport) messages() []Message {
	var messages []Message
	if len(r.doubtful) > 0 {
		messages = append(messages, diag.Warnf(codeOCRDoubtful, "OCR is unsure of much of %s; check --ocr-lang, and compare with the PDF", namePages(r.doubtful)))
	}
	if len(r.recognised) > 0 {
		messages = append(messages, diag.Infof(codeOCRUsed, "ran OCR on %s", namePages(r.recognised)))
	}
	return messages
}
