#include "object.h"

static md_object describe(fz_context *ctx, pdf_obj *obj) {
	const char *name = pdf_to_name(ctx, obj);
	return (md_object){
		.obj = obj,
		.text = *name ? name : pdf_to_text_string(ctx, obj),
		.number = pdf_is_int(ctx, obj) ? (double)pdf_to_int64(ctx, obj) : pdf_to_real(ctx, obj),
		.id = pdf_to_num(ctx, obj),
		.len = pdf_array_len(ctx, obj),
		.is_stream = pdf_is_stream(ctx, obj),
		.is_true = pdf_to_bool(ctx, obj),
		.is_false = pdf_is_bool(ctx, obj) && !pdf_to_bool(ctx, obj),
	};
}

#define RETURN_OBJECT(r, lookup) \
	md_object found; \
	TRY(r->ctx) found = describe(r->ctx, lookup); \
	CATCH(r->ctx) { \
		md_fail(r); \
		return (md_object){0}; \
	} \
	return found

md_object md_trailer(md_reader *r) { RETURN_OBJECT(r, pdf_trailer(r->ctx, pdf_specifics(r->ctx, r->doc))); }

md_object md_page_object(md_reader *r, int index) {
	RETURN_OBJECT(r, pdf_lookup_page_obj(r->ctx, pdf_specifics(r->ctx, r->doc), index));
}

md_object md_object_entry(md_reader *r, pdf_obj *dictionary, const char *key) { RETURN_OBJECT(r, pdf_dict_gets(r->ctx, dictionary, key)); }

md_object md_object_item(md_reader *r, pdf_obj *array, int index) { RETURN_OBJECT(r, pdf_array_get(r->ctx, array, index)); }

fz_buffer *md_load_stream(md_reader *r, int id) {
	fz_buffer *volatile buffer = NULL;
	TRY(r->ctx) buffer = pdf_load_stream_number(r->ctx, pdf_specifics(r->ctx, r->doc), id);
	CATCH(r->ctx) md_fail(r);
	return buffer;
}
