// What Go sees of MuPDF: calls that never throw, and a page as flat arrays.
#ifndef MDBRIDGE_READER_H
#define MDBRIDGE_READER_H

#include <string.h>

#include "fitz.h"
#include "fonts.h"
#include "sight.h"

// An index of NONE refers to nothing. A string is an offset into strings.
enum { NONE = -1 };
// The first three are page.Visibility's. Text in a clip or a mask is STENCILLED once paint falls through it.
enum { VISIBLE, INVISIBLE, CLIPPED, CLIPPING, MASKING, STENCILLED };
// A MARK_MARKUP is a black box that an annotation draws.
enum { MARK_RULE, MARK_FILL, MARK_OUTLINE, MARK_SOLID, MARK_MARKUP, MARK_IMAGE };
enum { COMMENT, HIGHLIGHT, STRIKE_OUT, TYPED, VALUE, UNCHECKED, CHECKED };
enum { DRAW_COLOR, DRAW_GREY, DRAW_FIGURE };

// A glyph has the memory layout of page.Glyph.
typedef struct { float x, y, advance; int32_t rune; } md_glyph;
typedef struct {
	int first, count, font, tag, actual, visibility, slanted;
	float size, em_width, dir_x, dir_y;
	uint32_t color;
} md_run;
typedef struct { fz_rect box; int kind, tag, actual, opaque_black; uint32_t color; int corners; } md_mark;
// There is one for each MARK_IMAGE, in the same order.
typedef struct { fz_buffer *jpeg; uint32_t id; int width, height, lossy, mirrored; float dpi, dir_x, dir_y; } md_image;
typedef struct { fz_rect box; int kind, text, author, id, reply_to, first_area, areas; } md_annotation;
typedef struct { const char *role; int parent, index, alt, actual; } md_tag;
// What marked content is: its element, and the strings of its ActualText and Alt.
typedef struct { int tag, actual, alt; } md_marking;
// What is known of an element of a PDF's structure. Zero means nothing yet.
typedef struct {
	int place;        // among its parent's kids, from 1
	int has_placed;   // the places of its own kids are known
	int reading, tag; // its tag, which holds for one reading of a page
} md_element;
typedef struct { fz_rect box; int text, depth, page; float y; } md_link; // or a bookmark
typedef struct { int tagged, fields, comments; } md_features;

enum { LIMIT_BYTES = 1, LIMIT_STACK, LIMIT_PIXELS };
typedef struct { int64_t bytes, stack, pixels; } md_limits;

// Small blocks are aligned to GRAIN, and have so many sizes, a GRAIN apart.
enum { GRAIN = 16, SMALL_CLASSES = 32 };
typedef struct md_chunk md_chunk;
typedef struct {
	// An arena's blocks end with their reader. Only a PDF has one: for other
	// formats, HarfBuzz keeps some blocks in statics.
	int arena;
	int outside;      // new blocks stay out of the arena; see lock in context.c
	md_chunk *chunks; // the large blocks, and the slabs that small ones are cut from
	char *next;       // where the newest slab has room
	size_t room;
	void *spare[SMALL_CLASSES];
} md_heap;

#define ARRAY(type) struct { type *at; int len, cap; }

typedef struct md_reader {
	fz_context *ctx;
	fz_document *doc;
	fz_cookie cookie;
	char error[256];
	int shares_statics; // see lock in context.c; change it only between calls
	int loading;        // a page is being loaded
	int may_have_shaped;
	int had_errors; // on a page before the last

	md_heap heap;
	md_limits limits;
	int64_t held;      // the bytes that MuPDF has allocated
	int exceeded;      // the first limit that was, or 0
	fz_device drawing; // the calls of the draw device, before md_limit_images

	int readings;               // of pages, so far
	int kids_placed;            // how many elements were visited to number them
	ARRAY(md_element) elements; // by object number
	ARRAY(char) settled;        // by object number; see layers.c

	// What is open, while a page is read.
	ARRAY(md_marking) markings;
	ARRAY(md_scope) scopes;
	ARRAY(md_block) blocks;

	// The page that was read last.
	int page_index;
	fz_rect box;
	ARRAY(md_glyph) glyphs;
	ARRAY(uint8_t) covered; // for each of the first glyphs, a bit for each probe
	ARRAY(md_run) runs;
	ARRAY(md_font) fonts;
	ARRAY(md_mark) marks;
	ARRAY(md_image) images;
	ARRAY(md_annotation) annotations;
	ARRAY(fz_rect) areas;
	ARRAY(md_tag) tags;
	ARRAY(md_link) links;
	ARRAY(char) strings;
} md_reader;

// RESERVE makes room for n more items; it throws when memory runs out.
#define RESERVE(ctx, array, n) \
	do { \
		if ((array).len + (n) > (array).cap) { \
			int cap = 2 * ((array).len + (n)) + 16; \
			(array).at = fz_realloc(ctx, (array).at, (size_t)cap * sizeof *(array).at); \
			(array).cap = cap; \
		} \
	} while (0)

#define APPEND(ctx, array, ...) \
	do { \
		RESERVE(ctx, array, 1); \
		(array).at[(array).len] = __VA_ARGS__; \
		(array).len++; \
	} while (0)

// These return 0 on failure, with the cause in error.
md_reader *md_new_reader(int is_pdf, int shares_statics, md_limits);
int md_open(md_reader *, const unsigned char *data, size_t size, const char *format);
int md_unlock(md_reader *, const char *password);
int md_read_features(md_reader *, md_features *);
int md_count_pages(md_reader *, int *count);
int md_read_page(md_reader *, int index);
int md_bound_page(md_reader *, int index, fz_rect *box);
// A pixel is one byte of grey, or four of RGBA. Only DRAW_COLOR has annotations.
int md_render(md_reader *, int index, fz_matrix, unsigned char *pixels, int width, int height, int mode);
int md_read_outline(md_reader *);
int md_metadata(md_reader *, const char *key, char *value, int size);

int md_is_linked(const char *version);
int md_needs_password(md_reader *);
int md_was_repaired(md_reader *);
void md_drop_reader(md_reader *);

// The rest is for the C files alone, and may throw.

typedef struct {
	fz_device base;
	md_reader *out;
	md_marking marking;
	int reflows;
	int loose_text;     // the paragraph that md_tag_of_text has open, or NONE
	int off_page, mask; // the depth of masks, whose drawing is not the page's, and the outermost one's scope
	int in_markup;      // an annotation is drawn, only to see what it covers
	int runs_in_blocks;
	int marks_before; // the number of marks at the end of the last text
	float smallest_text;
} md_device;

typedef struct { uint32_t color; float alpha; } md_paint;

static inline int md_is_named(fz_context *ctx, pdf_obj *obj, const char *name) { return !strcmp(pdf_to_name(ctx, obj), name); }
static inline int md_holds(fz_rect r, fz_point p) { return p.x >= r.x0 && p.x <= r.x1 && p.y >= r.y0 && p.y <= r.y1; }
static inline float md_area(fz_rect r) { return (r.x1 - r.x0) * (r.y1 - r.y0); }
static inline float md_short_side(fz_rect r) { return r.x1 - r.x0 < r.y1 - r.y0 ? r.x1 - r.x0 : r.y1 - r.y0; }
static inline int md_is_black(uint32_t c) { return c >> 16 <= MAX_BLACK && (c >> 8 & 0xFF) <= MAX_BLACK && (c & 0xFF) <= MAX_BLACK; }

void *md_resize(md_heap *, void *block, size_t);
size_t md_capacity(const void *block);
void md_release(md_heap *, void *block);
size_t md_arena_bytes(const md_heap *);
void md_free_arena(md_heap *);

int md_fail(md_reader *);
void md_forget_page(md_reader *);
fz_page *md_load_page(md_reader *, int index);
fz_alloc_context md_allocator(md_reader *);
void md_limit_images(md_reader *, fz_device *);
void md_mend(md_reader *);
fz_device *md_new_device(md_reader *);
int md_save_string(md_reader *, const char *);
md_paint md_mix(md_device *, fz_colorspace *, const float *color, float alpha, fz_color_params);
void md_add_text(md_device *, const fz_text *, fz_matrix, uint32_t color, int visibility);
void md_add_unpainted_text(md_device *, const fz_text *, fz_matrix);
float md_pen_width(const fz_stroke_state *, fz_matrix);
void md_add_path(md_device *, const md_shape *, md_paint);
void md_add_mark(md_device *, int kind, fz_rect, uint32_t color);
void md_add_image(md_reader *, fz_image *, fz_matrix);
int md_is_plain(md_device *, fz_image *, uint32_t *color);
void md_add_annotations(md_device *, fz_page *);

void md_settle_layers(md_reader *, int index);
void md_prepare_structure(md_reader *, int index);
void md_begin_metatext(md_device *, int kind, const char *text);
void md_end_metatext(md_device *);
void md_begin_element(md_device *, int role);
void md_end_element(md_device *);
int md_tag_of_text(md_device *);

md_scope *md_scope_of(md_device *);
md_scope *md_open_sheer(md_device *);
void md_open_clip(md_device *, const fz_path *, int even_odd, fz_matrix);
void md_open_group(md_device *, int blend, float alpha);
void md_close_scope(md_reader *);
void md_end_stencil(md_device *);
int md_show_stencils(md_device *, fz_rect, uint32_t color);
int md_clip_alpha(md_device *, fz_point);

int md_is_box(fz_context *, const fz_path *, fz_matrix);
md_raster md_draw_raster(fz_context *, const md_shape *, fz_rect area);
int md_alpha_at(fz_context *, const md_raster *, fz_point);

fz_point md_probe(const md_reader *, const md_run *, md_glyph, int which);
void md_cover(md_device *, const md_shape *, md_paint);
void md_cover_box(md_device *, fz_rect, md_paint);
int md_lies_on_text(md_device *, fz_rect, md_paint);
void md_lay_picture(md_device *, fz_rect);

#endif
