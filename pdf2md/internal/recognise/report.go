package recognise

import (
	"cmp"
	"context"
	"errors"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/unread"
)

// IsSetupFault reports whether an error's code is of one that no other file would escape.
func IsSetupFault(code diag.Code) bool {
	return code == conversion.CodeOCRMissing || code == conversion.CodeOCRLanguage
}

func setupError(ctx context.Context, err error) error {
	if _, ok := errors.AsType[*ocr.ProgramError](err); ok {
		return &diag.Error{Code: conversion.CodeOCRMissing, Err: err}
	}
	if _, ok := errors.AsType[*ocr.LanguageError](err); ok {
		return &diag.Error{Code: conversion.CodeOCRLanguage, Err: err}
	}
	return cmp.Or(ctx.Err(), diag.Errorf(conversion.CodeOCRFailed, "OCR cannot start (%w); check the installation", err))
}

// Report is what the user is told about OCR.
type Report struct {
	// Lacks is what each sheet is missing in the end.
	Lacks []unread.Lack
	// Asked says that the options switched OCR on.
	Asked                bool
	recognised, doubtful []int // page numbers
}

func (r *Report) note(j *job, number int) {
	if j.needsEngine() {
		r.recognised = append(r.recognised, number)
	}
	if j.scan.Doubtful() {
		r.doubtful = append(r.doubtful, number)
	}
}

// Advice says what to do about pages with no text.
func (r *Report) Advice() string {
	if r.Asked {
		return "OCR found none, so check --ocr-lang if there is some"
	}
	return "recognise the text with --ocr"
}

// Messages say where OCR ran, and where it was unsure.
func (r *Report) Messages() []diag.Message {
	var messages []diag.Message
	if len(r.doubtful) > 0 {
		messages = append(messages, diag.Warnf(conversion.CodeOCRDoubtful, "OCR is unsure of much of %s; check --ocr-lang, and compare with the PDF", pagerange.Name(r.doubtful)))
	}
	if len(r.recognised) > 0 {
		messages = append(messages, diag.Infof(conversion.CodeOCRUsed, "ran OCR on %s", pagerange.Name(r.recognised)))
	}
	return messages
}
