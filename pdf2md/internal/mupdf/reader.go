// Package mupdf reads PDFs into page values. It is the only code that uses cgo.
package mupdf

/*
#cgo CFLAGS: -O2
#include <stdlib.h>
#include "reader.h"
*/
import "C"

import (
	"bytes"
	"context"
	"errors"
	"runtime"
	"strings"
	"sync/atomic"
	"unsafe"

	_ "github.com/gen2brain/go-fitz" // links MuPDF's static libraries

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Version is the release of MuPDF that is linked in.
const Version = C.FZ_VERSION

// ErrPassword means that the document opens only with a password.
var ErrPassword = errors.New("a password is needed")

// Reader is an open document, for one goroutine at a time. Several readers of
// the same bytes work in parallel.
type Reader struct {
	c      *C.md_reader
	pinner runtime.Pinner
	pages  int
	styles map[page.Style]*page.Style
}

// Open parses a PDF. The bytes must not change until Close.
func Open(pdf []byte) (*Reader, error) {
	if len(pdf) == 0 {
		return nil, errors.New("no data")
	}
	var sharesStatics C.int
	if bytes.Contains(pdf, []byte("JPXDecode")) {
		sharesStatics = 1
	}
	r := &Reader{c: C.md_new_reader(sharesStatics), styles: map[page.Style]*page.Style{}}
	if r.c == nil {
		return nil, errors.New("out of memory")
	}
	r.pinner.Pin(&pdf[0])
	if err := r.open(pdf); err != nil {
		r.Close()
		return nil, err
	}
	return r, nil
}

func (r *Reader) open(pdf []byte) error {
	if C.md_open(r.c, (*C.uchar)(&pdf[0]), C.size_t(len(pdf))) == 0 {
		return r.lastError()
	}
	if C.md_needs_password(r.c) != 0 {
		return ErrPassword
	}
	var count C.int
	if C.md_count_pages(r.c, &count) == 0 {
		return r.lastError()
	}
	r.pages = int(count)
	return nil
}

// Close frees the document.
func (r *Reader) Close() {
	C.md_drop_reader(r.c)
	r.pinner.Unpin()
}

func (r *Reader) lastError() error { return errors.New(C.GoString(&r.c.error[0])) }

// Pages is the number of pages.
func (r *Reader) Pages() int { return r.pages }

// Repaired reports whether MuPDF has had to rebuild the file's index so far.
func (r *Reader) Repaired() bool { return C.md_was_repaired(r.c) != 0 }

// Info returns an entry of the information dictionary, such as "Title", or "".
func (r *Reader) Info(name string) string {
	key := C.CString("info:" + name)
	defer C.free(unsafe.Pointer(key))
	var value [2048]C.char
	if C.md_metadata(r.c, key, &value[0], C.int(len(value))) == 0 {
		return ""
	}
	return strings.ToValidUTF8(C.GoString(&value[0]), "")
}

// Outline returns the bookmarks in order. A broken outline is none.
func (r *Reader) Outline() []page.Bookmark {
	if C.md_read_outline(r.c) == 0 {
		return nil
	}
	var outline []page.Bookmark
	for _, entry := range unsafe.Slice(r.c.links.at, r.c.links.len) {
		outline = append(outline, page.Bookmark{Title: r.string(entry.text), Depth: int(entry.depth), To: place(entry)})
	}
	return outline
}

// Page reads a page, counting from 1. Its glyphs are valid until the reader's
// next call. With an error, the page holds what was read before the damage.
func (r *Reader) Page(ctx context.Context, number int) (*page.Page, error) {
	ok := r.abortable(ctx, func() C.int { return C.md_read_page(r.c, C.int(number-1)) })
	switch p := r.page(number); {
	case !ok:
		return p, r.lastError()
	case r.c.cookie.errors > 0:
		return p, errors.New("errors in the page's content")
	default:
		return p, nil
	}
}

// abortable makes a call that MuPDF cuts short when the context ends, and
// reports whether it succeeded.
func (r *Reader) abortable(ctx context.Context, call func() C.int) bool {
	r.c.cookie.abort = 0
	aborted := make(chan struct{})
	stop := context.AfterFunc(ctx, func() {
		atomic.StoreInt32((*int32)(unsafe.Pointer(&r.c.cookie.abort)), 1)
		close(aborted)
	})
	ok := call() != 0
	if !stop() {
		<-aborted // so that the cookie is not written after Close
	}
	return ok
}

func (r *Reader) string(offset C.int) string {
	if offset == C.NONE {
		return ""
	}
	return strings.ToValidUTF8(C.GoString((*C.char)(unsafe.Add(unsafe.Pointer(r.c.strings.at), offset))), "")
}
