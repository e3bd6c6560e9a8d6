// The part of MuPDF's binary interface that we use. go-fitz links the library
// but keeps its headers to itself; abi_test.go checks these against them.
#ifndef MDBRIDGE_FITZ_H
#define MDBRIDGE_FITZ_H

#include <setjmp.h>
#include <stddef.h>
#include <stdint.h>

#define FZ_VERSION "1.28.0"

typedef struct fz_context fz_context;
typedef struct fz_document fz_document;
typedef struct fz_document_handler fz_document_handler;
typedef struct fz_page fz_page;
typedef struct fz_stream fz_stream;
typedef struct fz_font fz_font;
typedef struct fz_path fz_path;
typedef struct fz_shade fz_shade;
typedef struct fz_colorspace fz_colorspace;
typedef struct fz_buffer fz_buffer;
typedef struct fz_pixmap fz_pixmap;
typedef struct fz_pixmap_image fz_pixmap_image;
typedef struct fz_separations fz_separations;
typedef struct pdf_document pdf_document;
typedef struct pdf_obj pdf_obj;
typedef struct pdf_page pdf_page;
typedef struct pdf_annot pdf_annot;

typedef struct { float x, y; } fz_point;
typedef struct { float x0, y0, x1, y1; } fz_rect;
typedef struct { float a, b, c, d, e, f; } fz_matrix;
typedef struct { int chapter, page; } fz_location;
typedef struct { uint8_t ri, bp, op, opm; } fz_color_params;
typedef struct { int abort, progress; size_t progress_max; int errors, incomplete; } fz_cookie;
typedef struct { void *user; void (*lock)(void *, int), (*unlock)(void *, int); } fz_locks_context;
typedef struct { void *user, *(*malloc)(void *, size_t), *(*realloc)(void *, void *, size_t); void (*free)(void *, void *); } fz_alloc_context;
typedef struct { float x, y, adv; int gid, ucs, cid; } fz_text_item;

typedef struct fz_text_span {
	fz_font *font;
	fz_matrix trm;
	unsigned wmode : 1, other_bits : 24;
	int len, cap;
	fz_text_item *items;
	struct fz_text_span *next;
} fz_text_span;

typedef struct { int refs; fz_text_span *head, *tail; } fz_text;

// Only the first fields of these, which MuPDF allocates.
typedef struct { struct { int refs; void *drop, *droppable; short key_refs; } storable; int w, h; } fz_image;
typedef struct { int refs; struct { int type; union { void *pointer; int numbers[8]; } u; } params; fz_buffer *buffer; } fz_compressed_buffer;
typedef struct { int refs, caps[3], linejoin; float linewidth; } fz_stroke_state;
typedef struct fz_link { int refs; struct fz_link *next; fz_rect rect; char *uri; } fz_link;
typedef struct fz_outline {
	int refs;
	char *title, *uri;
	fz_location page;
	float x, y;
	struct fz_outline *next, *down;
} fz_outline;

typedef struct {
	void (*moveto)(fz_context *, void *, float, float);
	void (*lineto)(fz_context *, void *, float, float);
	void (*curveto)(fz_context *, void *, float, float, float, float, float, float);
	void (*closepath)(fz_context *, void *);
	void *optional[4];
} fz_path_walker;

typedef struct fz_device fz_device;
#define CALL fz_context *, fz_device *
#define PAINT fz_colorspace *, const float *, float, fz_color_params
struct fz_device {
	int refs, hints, flags;
	void *close_device, *drop_device;
	void (*fill_path)(CALL, const fz_path *, int, fz_matrix, PAINT);
	void (*stroke_path)(CALL, const fz_path *, const fz_stroke_state *, fz_matrix, PAINT);
	void (*clip_path)(CALL, const fz_path *, int, fz_matrix, fz_rect);
	void (*clip_stroke_path)(CALL, const fz_path *, const fz_stroke_state *, fz_matrix, fz_rect);
	void (*fill_text)(CALL, const fz_text *, fz_matrix, PAINT);
	void (*stroke_text)(CALL, const fz_text *, const fz_stroke_state *, fz_matrix, PAINT);
	void (*clip_text)(CALL, const fz_text *, fz_matrix, fz_rect);
	void (*clip_stroke_text)(CALL, const fz_text *, const fz_stroke_state *, fz_matrix, fz_rect);
	void (*ignore_text)(CALL, const fz_text *, fz_matrix);
	void (*fill_shade)(CALL, fz_shade *, fz_matrix, float, fz_color_params);
	void (*fill_image)(CALL, fz_image *, fz_matrix, float, fz_color_params);
	void (*fill_image_mask)(CALL, fz_image *, fz_matrix, PAINT);
	void (*clip_image_mask)(CALL, fz_image *, fz_matrix, fz_rect);
	void (*pop_clip)(CALL);
	void (*begin_mask)(CALL, fz_rect, int, fz_colorspace *, const float *, fz_color_params);
	void (*end_mask)(CALL, void *);
	void (*begin_group)(CALL, fz_rect, fz_colorspace *, int, int, int, float);
	void (*end_group)(CALL);
	int (*begin_tile)(CALL, fz_rect, fz_rect, float, float, fz_matrix, int, int);
	void (*end_tile)(CALL);
	void *render_flags, *set_default_colorspaces, *begin_layer, *end_layer;
	void (*begin_structure)(CALL, int, const char *, int);
	void (*end_structure)(CALL);
	void (*begin_metatext)(CALL, int, const char *);
	void (*end_metatext)(CALL);
	fz_rect d1_rect;
	int container_len, container_cap;
	void *container, *passthrough;
};
#undef CALL
#undef PAINT

enum { FZ_LOCK_FREETYPE = 1 };
enum { FZ_ERROR_LIMIT = 5 };
enum { FZ_IMAGE_JPEG = 10, FZ_IMAGE_JPX = 11 };
enum { FZ_METATEXT_ACTUALTEXT = 0, FZ_METATEXT_ALT = 1, FZ_METATEXT_TITLE = 3 };
enum { FZ_STRUCTURE_INVALID = -1 };

// An error is a long jump to the innermost TRY; with none, the process ends.
#ifdef _WIN32
jmp_buf *fz_push_try(fz_context *);
#define TRY(ctx) if (!setjmp(*fz_push_try(ctx))) if (fz_do_try(ctx))
#else
sigjmp_buf *fz_push_try(fz_context *);
#define TRY(ctx) if (!sigsetjmp(*fz_push_try(ctx), 0)) if (fz_do_try(ctx))
#endif
#define CATCH(ctx) if (fz_do_catch(ctx))
int fz_do_try(fz_context *);
int fz_do_catch(fz_context *);
const char *fz_caught_message(fz_context *);
void fz_ignore_error(fz_context *);
void fz_rethrow(fz_context *);
void fz_throw(fz_context *, int, const char *, ...);

fz_context *fz_new_context_imp(const fz_alloc_context *, const fz_locks_context *, size_t, const char *);
void fz_drop_context(fz_context *);
void fz_empty_store(fz_context *);
void fz_purge_glyph_cache(fz_context *);
void fz_set_user_context(fz_context *, void *);
void *fz_user_context(fz_context *);
void fz_set_error_callback(fz_context *, void (*)(void *, const char *), void *);
void fz_set_warning_callback(fz_context *, void (*)(void *, const char *), void *);
void fz_disable_icc(fz_context *);
void fz_enable_icc(fz_context *);
void *fz_realloc(fz_context *, void *, size_t);
void fz_free(fz_context *, void *);

fz_stream *fz_open_memory(fz_context *, const unsigned char *, size_t);
void fz_drop_stream(fz_context *, fz_stream *);
void fz_register_document_handler(fz_context *, const fz_document_handler *);
fz_document *fz_open_document_with_stream(fz_context *, const char *, fz_stream *);
void fz_set_user_css(fz_context *, const char *);
void fz_layout_document(fz_context *, fz_document *, float, float, float);
void fz_drop_document(fz_context *, fz_document *);
int fz_is_document_reflowable(fz_context *, fz_document *);
int fz_needs_password(fz_context *, fz_document *);
int fz_authenticate_password(fz_context *, fz_document *, const char *);
int fz_page_number_from_location(fz_context *, fz_document *, fz_location);
int fz_count_pages(fz_context *, fz_document *);
int fz_lookup_metadata(fz_context *, fz_document *, const char *, char *, size_t);
fz_outline *fz_load_outline(fz_context *, fz_document *);
void fz_drop_outline(fz_context *, fz_outline *);

fz_page *fz_load_page(fz_context *, fz_document *, int);
void fz_drop_page(fz_context *, fz_page *);
fz_rect fz_bound_page(fz_context *, fz_page *);
void fz_run_page_contents(fz_context *, fz_page *, fz_device *, fz_matrix, fz_cookie *);
fz_link *fz_load_links(fz_context *, fz_page *);
void fz_drop_link(fz_context *, fz_link *);
int fz_is_external_link(fz_context *, const char *);
fz_location fz_resolve_link(fz_context *, fz_document *, const char *, float *, float *);

fz_device *fz_new_device_of_size(fz_context *, int);
void fz_close_device(fz_context *, fz_device *);
void fz_drop_device(fz_context *, fz_device *);
fz_rect fz_device_current_scissor(fz_context *, fz_device *);
const char *fz_structure_to_string(int);
void fz_walk_path(fz_context *, const fz_path *, const fz_path_walker *, void *);
fz_rect fz_bound_shade(fz_context *, fz_shade *, fz_matrix);
fz_rect fz_transform_rect(fz_rect, fz_matrix);
fz_rect fz_intersect_rect(fz_rect, fz_rect);
fz_matrix fz_concat(fz_matrix, fz_matrix);
fz_colorspace *fz_device_rgb(fz_context *);
void fz_convert_color(fz_context *, fz_colorspace *, const float *, fz_colorspace *, float *, fz_colorspace *, fz_color_params);

fz_colorspace *fz_device_gray(fz_context *);
fz_pixmap *fz_new_pixmap_with_data(fz_context *, fz_colorspace *, int, int, fz_separations *, int, int, unsigned char *);
void fz_clear_pixmap_with_value(fz_context *, fz_pixmap *, int);
void fz_drop_pixmap(fz_context *, fz_pixmap *);
fz_device *fz_new_draw_device(fz_context *, fz_matrix, fz_pixmap *);
void fz_run_page(fz_context *, fz_page *, fz_device *, fz_matrix, fz_cookie *);

fz_compressed_buffer *fz_compressed_image_buffer(fz_context *, fz_image *);
fz_pixmap *fz_pixmap_image_tile(fz_context *, fz_pixmap_image *);
unsigned char *fz_pixmap_samples(fz_context *, const fz_pixmap *);
int fz_pixmap_stride(fz_context *, const fz_pixmap *);
int fz_pixmap_height(fz_context *, const fz_pixmap *);
fz_buffer *fz_keep_buffer(fz_context *, fz_buffer *);
void fz_drop_buffer(fz_context *, fz_buffer *);
size_t fz_buffer_storage(fz_context *, fz_buffer *, unsigned char **);

// These are in the library, but not in the headers that come with it.
extern fz_document_handler epub_document_handler, xps_document_handler, mobi_document_handler;
extern fz_document_handler fb2_document_handler, office_document_handler, img_document_handler;
void fz_drop_icc_context(fz_context *);
pdf_document *pdf_open_document_with_stream(fz_context *, fz_stream *);
pdf_document *pdf_specifics(fz_context *, fz_document *);
int pdf_was_repaired(fz_context *, pdf_document *);
int pdf_xref_len(fz_context *, pdf_document *);
int pdf_to_int(fz_context *, pdf_obj *);
int pdf_dict_len(fz_context *, pdf_obj *);
pdf_obj *pdf_dict_get_key(fz_context *, pdf_obj *, int);
pdf_obj *pdf_dict_get_val(fz_context *, pdf_obj *, int);
pdf_obj *pdf_new_int(fz_context *, int64_t);
pdf_obj *pdf_new_name(fz_context *, const char *);
pdf_obj *pdf_new_dict(fz_context *, pdf_document *, int);
pdf_obj *pdf_add_new_dict(fz_context *, pdf_document *, int);
pdf_obj *pdf_new_array(fz_context *, pdf_document *, int);
pdf_obj *pdf_new_indirect(fz_context *, pdf_document *, int, int);
void pdf_dict_put_name(fz_context *, pdf_obj *, pdf_obj *, const char *);
void pdf_dict_puts_drop(fz_context *, pdf_obj *, const char *, pdf_obj *);
void pdf_array_insert_drop(fz_context *, pdf_obj *, pdf_obj *, int);
pdf_obj *pdf_new_text_string(fz_context *, const char *);
pdf_obj *pdf_deep_copy_obj(fz_context *, pdf_obj *);
void pdf_dict_puts(fz_context *, pdf_obj *, const char *, pdf_obj *);
void pdf_dict_putp_drop(fz_context *, pdf_obj *, const char *, pdf_obj *);
void pdf_array_push_int(fz_context *, pdf_obj *, int64_t);
pdf_obj *pdf_array_push_dict(fz_context *, pdf_obj *, int);
pdf_obj *pdf_array_push_array(fz_context *, pdf_obj *, int);
int pdf_array_contains(fz_context *, pdf_obj *, pdf_obj *);
int pdf_is_int(fz_context *, pdf_obj *);
float pdf_to_real(fz_context *, pdf_obj *);
pdf_obj *pdf_lookup_number(fz_context *, pdf_obj *, int);
int pdf_structure_type(fz_context *, pdf_obj *role_map, pdf_obj *role);
void pdf_drop_obj(fz_context *, pdf_obj *);
pdf_obj *pdf_trailer(fz_context *, pdf_document *);
pdf_obj *pdf_lookup_page_obj(fz_context *, pdf_document *, int);
pdf_obj *pdf_dict_getp(fz_context *, pdf_obj *, const char *);
pdf_obj *pdf_array_get(fz_context *, pdf_obj *, int);
int pdf_array_len(fz_context *, pdf_obj *);
int pdf_is_dict(fz_context *, pdf_obj *);
const char *pdf_to_name(fz_context *, pdf_obj *);
const char *pdf_to_text_string(fz_context *, pdf_obj *);
int pdf_to_num(fz_context *, pdf_obj *);
int pdf_is_array(fz_context *, pdf_obj *);
fz_rect pdf_to_rect(fz_context *, pdf_obj *);
float pdf_array_get_real(fz_context *, pdf_obj *, int);
pdf_obj *pdf_dict_gets(fz_context *, pdf_obj *, const char *);
pdf_obj *pdf_dict_getp_inheritable(fz_context *, pdf_obj *, const char *);

pdf_page *pdf_page_from_fz_page(fz_context *, fz_page *);
void pdf_page_transform(fz_context *, pdf_page *, fz_rect *, fz_matrix *);
pdf_annot *pdf_first_annot(fz_context *, pdf_page *);
pdf_annot *pdf_next_annot(fz_context *, pdf_annot *);
pdf_annot *pdf_first_widget(fz_context *, pdf_page *);
pdf_annot *pdf_next_widget(fz_context *, pdf_annot *);
pdf_obj *pdf_annot_obj(fz_context *, pdf_annot *);
void pdf_run_annot(fz_context *, pdf_annot *, fz_device *, fz_matrix, fz_cookie *);
int pdf_is_ocg_hidden(fz_context *, pdf_document *, pdf_obj *resources, const char *usage, pdf_obj *group);
const char *pdf_field_value(fz_context *, pdf_obj *);

#endif
