package mupdf

// #include <stdlib.h>
// #include "reader.h"
import "C"

import (
	"bytes"
	"cmp"
	"errors"
	"strings"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// LockedError means that a document did not open, for want of its password.
type LockedError struct {
	// Encryption is as from Reader.Encryption.
	Encryption string
	// Pages is 0 when the page tree is encrypted too.
	Pages int
}

func (*LockedError) Error() string { return "a password is needed" }

// Open parses a document of any Format; one of none is tried as a PDF. The
// bytes must not change until Close.
func Open(data []byte) (*Reader, error) { return OpenWith(data, "", Limits{}) }

// OpenWith is Open with limits, and with a user's or an owner's password, which
// is ignored when none is needed.
func OpenWith(data []byte, password string, limits Limits) (*Reader, error) {
	if len(data) == 0 {
		return nil, errors.New("no data")
	}
	format := cmp.Or(FormatOf(data), PDF)
	var isPDF, sharesStatics C.int
	if format == PDF {
		isPDF = 1
	}
	if format != PDF || bytes.Contains(data, []byte("JPXDecode")) {
		sharesStatics = 1
	}
	r := &Reader{c: C.md_new_reader(isPDF, sharesStatics, limits.inC()), limits: limits, format: format, styles: map[page.Style]*page.Style{}, fonts: map[font]font{}}
	if r.c == nil {
		return nil, whyNoReader(Version)
	}
	r.pinner.Pin(&data[0])
	if err := r.open(data, password); err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

// ErrOtherMuPDF means that the program links a MuPDF whose structs we do not know.
var ErrOtherMuPDF = errors.New("this program is built with another version of github.com/gen2brain/go-fitz than " +
	goFitzVersion + ", whose MuPDF " + Version + " mdbridge needs")

// goFitzVersion is the one in go.mod.
const goFitzVersion = "v1.28.1"

func whyNoReader(wanted string) error {
	version := C.CString(wanted)
	defer C.free(unsafe.Pointer(version))
	if C.md_is_linked(version) == 0 {
		return ErrOtherMuPDF
	}
	return errors.New("out of memory")
}

func (r *Reader) open(data []byte, password string) error {
	format, secret := C.CString(string(r.format)), C.CString(password)
	defer C.free(unsafe.Pointer(format))
	defer C.free(unsafe.Pointer(secret))
	if C.md_open(r.c, (*C.uchar)(&data[0]), C.size_t(len(data)), format) == 0 {
		return r.lastError()
	}
	locked := C.md_needs_password(r.c) != 0 && C.md_unlock(r.c, secret) == 0
	var count C.int
	counted := C.md_count_pages(r.c, &count) != 0
	switch r.pages = int(count); {
	case locked:
		return &LockedError{Encryption: r.Encryption(), Pages: r.pages}
	case !counted:
		return r.lastError()
	}
	return nil
}

// Format is the kind of file that was opened.
func (r *Reader) Format() Format { return r.format }

// Info returns an entry of the information dictionary, such as "Title", or "".
func (r *Reader) Info(name string) string { return r.metadata("info:" + name) }

// PDFVersion is as in "1.7", or empty for another format.
func (r *Reader) PDFVersion() string {
	if r.format != PDF {
		return ""
	}
	return strings.TrimPrefix(r.metadata("format"), "PDF ")
}

// Encryption names the cipher, as in "Standard V5 R6 256-bit AES", or is empty.
func (r *Reader) Encryption() string {
	if method := r.metadata("encryption"); method != "None" {
		return method
	}
	return ""
}

func (r *Reader) metadata(name string) string {
	key := C.CString(name)
	defer C.free(unsafe.Pointer(key))
	var value [2048]C.char
	if C.md_metadata(r.c, key, &value[0], C.int(len(value))) == 0 {
		return ""
	}
	return strings.ToValidUTF8(C.GoString(&value[0]), "")
}

// Features is what a PDF holds beside its pages' content.
type Features struct {
	Tagged bool
	// Fields counts form widgets, and Comments the annotations that are neither those nor links.
	Fields, Comments int
}

// Features counts as far as the document is sound.
func (r *Reader) Features() Features {
	var found C.md_features
	C.md_read_features(r.c, &found)
	return Features{Tagged: found.tagged != 0, Fields: int(found.fields), Comments: int(found.comments)}
}
