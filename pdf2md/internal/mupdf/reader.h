// What Go sees of MuPDF: calls that never throw, and a page as flat arrays.
#ifndef MDBRIDGE_READER_H
#define MDBRIDGE_READER_H

#include "fitz.h"
#include "fonts.h"

// An index of NONE refers to nothing. A string is an offset into strings.
enum { NONE = -1 };
enum { VISIBLE, INVISIBLE, CLIPPED };
enum { MARK_RULE, MARK_FILL, MARK_OUTLINE, MARK_SOLID, MARK_IMAGE };
enum { COMMENT, HIGHLIGHT, STRIKE_OUT, TYPED, VALUE, UNCHECKED, CHECKED };
enum { DRAW_COLOR, DRAW_GREY, DRAW_FIGURE };

// A glyph has the memory layout of page.Glyph.
typedef struct { float x, y, advance; int32_t rune; } md_glyph;
typedef struct {
	int first, count, font, tag, visibility, slanted;
	float size, dir_x, dir_y;
	uint32_t color;
} md_run;
typedef struct { fz_rect box; int kind, tag; uint32_t color; } md_mark;
// There is one for each MARK_IMAGE, in the same order.
typedef struct { fz_buffer *jpeg; uint32_t id; int width, height, lossy, mirrored; float dpi, dir_x, dir_y; } md_image;
typedef struct { fz_rect box; int kind, text, author, id, reply_to, first_area, areas; } md_annotation;
typedef struct { const char *role; int parent, index, alt; } md_tag;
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
	int outside;      // new blocks stay out of the arena; see lock in reader.c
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
	int shares_statics; // see lock in reader.c; change it only between calls
	int loading;        // a page is being loaded
	int may_have_shaped;

	md_heap heap;
	md_limits limits;
	int64_t held;      // the bytes that MuPDF has allocated
	int exceeded;      // the first limit that was, or 0
	fz_device drawing; // the calls of the draw device, before md_limit_images

	// The page that was read last.
	fz_rect box;
	ARRAY(md_glyph) glyphs;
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

int md_needs_password(md_reader *);
int md_was_repaired(md_reader *);
void md_drop_reader(md_reader *);

// The rest is for the C files alone, and may throw.

typedef struct {
	fz_device base;
	md_reader *out;
	int tag;      // the innermost open element
	int off_page; // the depth of masks and tiles, whose drawing is not the page's
	int metatext_depth;
	// The outermost ActualText that is open, and where its glyphs start.
	int actual_depth, actual_text, actual_first_run;
} md_device;

typedef struct { uint32_t color; float alpha; } md_paint;

void *md_resize(md_heap *, void *block, size_t);
size_t md_capacity(const void *block);
void md_release(md_heap *, void *block);
void md_free_arena(md_heap *);

int md_fail(md_reader *);
fz_page *md_load_page(md_reader *, int index);
fz_alloc_context md_allocator(md_reader *);
void md_limit_images(md_reader *, fz_device *);
void md_mend(md_reader *);
fz_device *md_new_device(md_reader *);
int md_save_string(md_reader *, const char *);
void md_add_text(md_device *, const fz_text *, fz_matrix, md_paint);
void md_replace_text(md_device *, int first_run, int replacement);
void md_add_path(md_device *, const fz_path *, const fz_stroke_state *, fz_matrix, md_paint);
void md_add_mark(md_device *, int kind, fz_rect, uint32_t color);
void md_add_image(md_reader *, fz_image *, fz_matrix);
void md_add_annotations(md_device *, fz_page *);

#endif
