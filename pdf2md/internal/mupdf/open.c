// Opening a document, and what it says of itself.
#include "reader.h"

#include <string.h>

// A format with no pages of its own is set on A4, in type of this size.
enum { SHEET_WIDTH = 595, SHEET_HEIGHT = 842, BODY_SIZE = 11 };

// MuPDF ignores the attribute by which HTML letters a list.
static const char LIST_STYLES[] =
	"ol[type='a']{list-style-type:lower-alpha} ol[type='A']{list-style-type:upper-alpha}"
	"ol[type='i']{list-style-type:lower-roman} ol[type='I']{list-style-type:upper-roman}";

// Only the handler of the format that we saw is registered, so that a file
// cannot pick another of MuPDF's parsers.
static const fz_document_handler *handler_of(const char *format) {
	if (!strcmp(format, "epub")) return &epub_document_handler;
	if (!strcmp(format, "xps")) return &xps_document_handler;
	if (!strcmp(format, "mobi")) return &mobi_document_handler;
	if (!strcmp(format, "fb2")) return &fb2_document_handler;
	if (!strcmp(format, "docx")) return &office_document_handler;
	return &img_document_handler;
}

int md_open(md_reader *r, const unsigned char *data, size_t size, const char *format) {
	fz_stream *volatile stream = NULL;
	int ok = 1;
	TRY(r->ctx) {
		stream = fz_open_memory(r->ctx, data, size);
		if (!strcmp(format, "pdf")) {
			r->doc = (fz_document *)pdf_open_document_with_stream(r->ctx, stream);
		} else {
			fz_set_user_css(r->ctx, LIST_STYLES);
			fz_register_document_handler(r->ctx, handler_of(format));
			r->doc = fz_open_document_with_stream(r->ctx, format, stream);
			fz_layout_document(r->ctx, r->doc, SHEET_WIDTH, SHEET_HEIGHT, BODY_SIZE);
		}
	}
	CATCH(r->ctx) ok = md_fail(r);
	fz_drop_stream(r->ctx, stream);
	return ok;
}

int md_needs_password(md_reader *r) {
	volatile int needs = 1;
	TRY(r->ctx) needs = fz_needs_password(r->ctx, r->doc);
	CATCH(r->ctx) md_fail(r);
	return needs;
}

int md_unlock(md_reader *r, const char *password) {
	volatile int opened = 0;
	TRY(r->ctx) opened = fz_authenticate_password(r->ctx, r->doc, password);
	CATCH(r->ctx) md_fail(r);
	return opened;
}

static void count_annotations(fz_context *ctx, pdf_obj *annotations, md_features *out) {
	for (int i = 0; i < pdf_array_len(ctx, annotations); i++) {
		const char *kind = pdf_to_name(ctx, pdf_dict_getp(ctx, pdf_array_get(ctx, annotations, i), "Subtype"));
		if (!strcmp(kind, "Widget")) out->fields++;
		else if (*kind && strcmp(kind, "Link") && strcmp(kind, "Popup")) out->comments++;
	}
}

int md_read_features(md_reader *r, md_features *out) {
	fz_context *ctx = r->ctx;
	pdf_document *pdf = pdf_specifics(ctx, r->doc);
	if (!pdf) return 1;
	TRY(ctx) {
		out->tagged = pdf_is_dict(ctx, pdf_dict_getp(ctx, pdf_trailer(ctx, pdf), "Root/StructTreeRoot"));
		for (int i = 0, pages = fz_count_pages(ctx, r->doc); i < pages; i++)
			count_annotations(ctx, pdf_dict_getp(ctx, pdf_lookup_page_obj(ctx, pdf, i), "Annots"), out);
	}
	CATCH(ctx) return md_fail(r);
	return 1;
}
