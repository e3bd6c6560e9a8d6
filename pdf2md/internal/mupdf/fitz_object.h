// More of MuPDF's interface to a PDF's objects; see fitz.h.
#ifndef MDBRIDGE_FITZ_OBJECT_H
#define MDBRIDGE_FITZ_OBJECT_H

#include "fitz.h"

int pdf_is_bool(fz_context *, pdf_obj *);
int pdf_is_int(fz_context *, pdf_obj *);
int pdf_is_stream(fz_context *, pdf_obj *);
int pdf_to_bool(fz_context *, pdf_obj *);
int64_t pdf_to_int64(fz_context *, pdf_obj *);
float pdf_to_real(fz_context *, pdf_obj *);
fz_buffer *pdf_load_stream_number(fz_context *, pdf_document *, int);

#endif
