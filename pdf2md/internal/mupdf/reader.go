// Package mupdf reads PDFs and other documents into page values. It is the only code that uses cgo.
package mupdf

/*
#cgo CFLAGS: -O2
#include "reader.h"
*/
import "C"

import (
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

// Reader is an open document, for one goroutine at a time. Several readers of
// the same bytes work in parallel.
type Reader struct {
	c      *C.md_reader
	pinner runtime.Pinner
	format Format
	pages  int
	limits Limits
	styles map[page.Style]*page.Style
	fonts  map[font]font
	tracer tracer
	// spareRuns is the last page's, and serves for the next.
	spareRuns []page.Run
}

// Close frees the document.
func (r *Reader) Close() {
	r.checkLimits()
	r.dropTraced()
	C.md_drop_reader(r.c)
	r.pinner.Unpin()
}

func (r *Reader) lastError() error { return errors.New(C.GoString(&r.c.error[0])) }

// Pages is the number of pages.
func (r *Reader) Pages() int { return r.pages }

// Repaired reports whether MuPDF has had to rebuild the file's index so far.
func (r *Reader) Repaired() bool { return C.md_was_repaired(r.c) != 0 }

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

// Page reads a page, counting from 1. Its runs are valid until the reader's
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
	r.checkLimits()
	return ok
}

func (r *Reader) string(offset C.int) string {
	if offset == C.NONE {
		return ""
	}
	return strings.ToValidUTF8(C.GoString((*C.char)(unsafe.Add(unsafe.Pointer(r.c.strings.at), offset))), "")
}
