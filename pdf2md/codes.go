package pdf2md

import "github.com/mdbridge/mdbridge/internal/diag"

const (
	codeEmptyFile    diag.Code = "empty_file"
	codeNotPDF       diag.Code = "not_pdf"
	codeTruncated    diag.Code = "truncated"
	codeDamaged      diag.Code = "damaged"
	codeWrongMuPDF   diag.Code = "wrong_mupdf"
	codeCached       diag.Code = "cached"
	codeCacheFailed  diag.Code = "cache_failed"
	codeDrawFailed   diag.Code = "draw_failed"
	codeNoSuchPage   diag.Code = "no_such_page"
	codeMemberFailed diag.Code = "member_failed"
	codeDynamicForm  diag.Code = "dynamic_form"
	codeNeedsOCR     diag.Code = "needs_ocr"
	codeRepaired     diag.Code = "repaired"
	codeDamagedPage  diag.Code = "damaged_page"
	codeHiddenText   diag.Code = "hidden_text"
	codeUnmappedText diag.Code = "unmapped_text"
	codeLeftOut      diag.Code = "left_out"
)
