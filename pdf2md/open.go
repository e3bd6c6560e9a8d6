package pdf2md

import (
	"bytes"
	"errors"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// Readers accept other bytes this far before a PDF's header and after its end.
const markerReach = 1024

// open returns a reader of a document with pages, or says what is wrong with it.
func open(pdf []byte) (*mupdf.Reader, error) {
	if len(pdf) == 0 {
		return nil, diag.Errorf(codeEmptyFile, "the file is empty; check the download or the command that made it")
	}
	reader, err := mupdf.Open(pdf)
	if err == nil && reader.Pages() == 0 {
		reader.Close()
		err = errors.New("it has no pages")
	}
	switch {
	case err == nil:
		return reader, nil
	case errors.Is(err, mupdf.ErrPassword):
		return nil, diag.Errorf(codeNeedsPassword, "the PDF is encrypted and needs a password; decrypt it first, as with qpdf --decrypt")
	case !bytes.Contains(pdf[:min(len(pdf), markerReach)], []byte("%PDF-")):
		return nil, diag.Errorf(codeNotPDF, "the file is not a PDF%s; check that it is the right one", looksLike(pdf))
	default:
		return nil, unreadable(pdf, err)
	}
}

// unreadable is the error for a PDF of which nothing can be read.
func unreadable(pdf []byte, cause error) error {
	if isCutOff(pdf) {
		return diag.Errorf(codeTruncated, "the PDF is cut off after %d bytes; download or copy it again", len(pdf))
	}
	return diag.Errorf(codeDamaged, "the PDF is damaged beyond repair (%w); get another copy", cause)
}

func isCutOff(pdf []byte) bool {
	pdf = bytes.TrimRight(pdf, "\x00")
	return !bytes.Contains(pdf[max(len(pdf)-markerReach, 0):], []byte("%%EOF"))
}

// looksLike names the kinds of file that are often saved under a PDF's name.
func looksLike(data []byte) string {
	start := bytes.ToLower(bytes.TrimSpace(data[:min(len(data), markerReach)]))
	switch {
	case bytes.HasPrefix(start, []byte("<!doctype html")), bytes.HasPrefix(start, []byte("<html")):
		return " but a web page"
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return " but a ZIP archive or an office document"
	case bytes.HasPrefix(data, []byte("\x89PNG")), bytes.HasPrefix(data, []byte("\xff\xd8\xff")):
		return " but a picture"
	default:
		return ""
	}
}
