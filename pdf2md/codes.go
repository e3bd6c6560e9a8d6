package pdf2md

import "github.com/mdbridge/mdbridge/internal/diag"

const (
	codeEmptyFile    diag.Code = "empty_file"
	codeNotPDF       diag.Code = "not_pdf"
	codeTruncated    diag.Code = "truncated"
	codeDamaged      diag.Code = "damaged"
	codeCached       diag.Code = "cached"
	codeCacheFailed  diag.Code = "cache_failed"
	codeDrawFailed   diag.Code = "draw_failed"
	codeNoSuchPage   diag.Code = "no_such_page"
	codeNeedsOCR     diag.Code = "needs_ocr"
	codeOCRMissing   diag.Code = "ocr_missing"
	codeOCRLanguage  diag.Code = "ocr_language"
	codeOCRFailed    diag.Code = "ocr_failed"
	codeOCRDoubtful  diag.Code = "ocr_doubtful"
	codeOCRUsed      diag.Code = "ocr_used"
	codeRepaired     diag.Code = "repaired"
	codeDamagedPage  diag.Code = "damaged_page"
	codeHiddenText   diag.Code = "hidden_text"
	codeUnmappedText diag.Code = "unmapped_text"
	codeImageFailed  diag.Code = "image_failed"
	codeLeftOut      diag.Code = "left_out"
)
