package mupdf

// #include <stdlib.h>
// #include "object.h"
import "C"

import (
	"bytes"
	"strings"
	"unsafe"
)

// Object is a value in a PDF, valid until its reader is closed. One that is
// missing or damaged is the zero Object, in which every lookup finds nothing.
type Object struct {
	reader *Reader
	c      *C.pdf_obj

	// ID is the number of an indirect object, or 0.
	ID int
	// Text is the value of a string or a name.
	Text   string
	Number float64
	// Len counts the items of an array.
	Len int
	// Neither IsTrue nor IsFalse holds for what is no boolean.
	IsTrue, IsFalse bool
	IsStream        bool
}

func (r *Reader) object(found C.md_object) Object {
	if found.obj == nil {
		return Object{}
	}
	return Object{
		reader: r, c: found.obj, ID: int(found.id), Text: strings.ToValidUTF8(C.GoString(found.text), ""), Number: float64(found.number),
		Len: int(found.len), IsTrue: found.is_true != 0, IsFalse: found.is_false != 0, IsStream: found.is_stream != 0,
	}
}

// Catalog returns the root of a PDF's objects. Other formats have none.
func (r *Reader) Catalog() Object {
	if r.format != PDF {
		return Object{}
	}
	return r.object(C.md_trailer(r.c)).Get("Root")
}

// PageObject returns the dictionary of a PDF's page, counting from 1.
func (r *Reader) PageObject(number int) Object {
	if r.format != PDF {
		return Object{}
	}
	return r.object(C.md_page_object(r.c, C.int(number-1)))
}

// Exists reports whether the file has the object.
func (o Object) Exists() bool { return o.c != nil }

// Get returns an entry of a dictionary.
func (o Object) Get(key string) Object {
	if !o.Exists() {
		return Object{}
	}
	name := C.CString(key)
	defer C.free(unsafe.Pointer(name))
	return o.reader.object(C.md_object_entry(o.reader.c, o.c, name))
}

// At returns an item of an array, counting from 0.
func (o Object) At(index int) Object {
	if index >= o.Len {
		return Object{}
	}
	return o.reader.object(C.md_object_item(o.reader.c, o.c, C.int(index)))
}

// Stream unpacks the PDF's stream that has an ID.
func (r *Reader) Stream(id int) ([]byte, error) {
	buffer := C.md_load_stream(r.c, C.int(id))
	r.checkLimits()
	if buffer == nil {
		return nil, r.lastError()
	}
	defer C.fz_drop_buffer(r.c.ctx, buffer)
	var data *C.uchar
	size := C.fz_buffer_storage(r.c.ctx, buffer, &data)
	return bytes.Clone(unsafe.Slice((*byte)(data), size)), nil
}
