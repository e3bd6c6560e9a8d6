package pdf2md

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// open returns a reader of a document with pages, or says what is wrong with it.
func open(ctx context.Context, data []byte, password string) (*mupdf.Reader, error) {
	if len(data) == 0 {
		return nil, diag.Errorf(conversion.CodeEmptyFile, "the file is empty; check the download or the command that made it")
	}
	reader, err := openWithin(ctx, data, password)
	if err == nil && reader.Pages() == 0 {
		reader.Close()
		err = errors.New("it has no pages")
	}
	_, locked := errors.AsType[*mupdf.LockedError](err)
	switch {
	case err == nil, diag.CodeOf(err) == limit.Exceeded:
		return reader, err
	case errors.Is(err, mupdf.ErrOtherMuPDF):
		return nil, diag.Errorf(conversion.CodeWrongMuPDF, "%w; choose that version in the program's go.mod, with a replace directive if need be", err)
	case locked && password != "":
		return nil, diag.Errorf(batch.WrongPassword, "the password does not open this PDF; check it, and mind upper and lower case")
	case locked:
		return nil, diag.Errorf(batch.NeedsPassword, "the PDF is encrypted and %w; give it with --password-file or MDBRIDGE_PASSWORD", err)
	case mupdf.FormatOf(data) == "":
		return nil, diag.Errorf(conversion.CodeNotPDF, "the file is not a PDF%s; check that it is the right one", looksLike(data))
	default:
		return nil, unreadable(data, err)
	}
}

// unreadable is the error for a PDF of which nothing can be read.
func unreadable(pdf []byte, cause error) error {
	if format := cmp.Or(mupdf.FormatOf(pdf), mupdf.PDF); format != mupdf.PDF {
		return diag.Errorf(conversion.CodeDamaged, "the %s file cannot be read (%w); get another copy", strings.ToUpper(string(format)), cause)
	}
	if isCutOff(pdf) {
		return diag.Errorf(conversion.CodeTruncated, "the PDF is cut off after %d bytes; download or copy it again", len(pdf))
	}
	return diag.Errorf(conversion.CodeDamaged, "the PDF is damaged beyond repair (%w); get another copy", cause)
}

func isCutOff(pdf []byte) bool {
	pdf = bytes.TrimRight(pdf, "\x00")
	return !bytes.Contains(pdf[max(len(pdf)-mupdf.MarkerReach, 0):], []byte("%%EOF"))
}

// looksLike names the kinds of file that are often saved under a PDF's name.
func looksLike(data []byte) string {
	start := bytes.ToLower(bytes.TrimSpace(data[:min(len(data), mupdf.MarkerReach)]))
	switch {
	case bytes.HasPrefix(start, []byte("<!doctype html")), bytes.HasPrefix(start, []byte("<html")):
		return " but a web page"
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return " but a ZIP archive of a kind that mdbridge does not read"
	default:
		return ""
	}
}
