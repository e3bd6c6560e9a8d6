// Walking a PDF's objects from Go. What is missing or damaged is a zeroed md_object.
#ifndef MDBRIDGE_OBJECT_H
#define MDBRIDGE_OBJECT_H

#include "fitz_object.h"
#include "reader.h"

// The pointers are the document's own.
typedef struct {
	pdf_obj *obj;
	const char *text; // of a string or a name
	double number;
	int id, len, is_stream, is_true, is_false;
} md_object;

md_object md_trailer(md_reader *);
md_object md_page_object(md_reader *, int index);
md_object md_object_entry(md_reader *, pdf_obj *dictionary, const char *key);
md_object md_object_item(md_reader *, pdf_obj *array, int index);

// The caller drops the buffer. It is NULL on failure, with the cause in error.
fz_buffer *md_load_stream(md_reader *, int id);

#endif
