// Quicker ways through MuPDF's hottest functions. Each __wrap_ function answers
// the common case, and leaves the rest to the __real_ one.
//
// These are the first fields of structs that the pinned build for Linux on
// amd64 keeps private. testdata/shortcuts.c compares both ways on real ones.
#ifndef MDBRIDGE_SHORTCUTS_H
#define MDBRIDGE_SHORTCUTS_H

#include "reader.h"

struct fz_stream { int refs, error, eof, progressive; int64_t pos; int avail, bits; unsigned char *rp, *wp; };
typedef struct { size_t size, base_size, len; int64_t integer; float real; char *text; } pdf_lexbuf;

typedef struct { uint16_t low, high, out; } pdf_range;
typedef struct { uint32_t low, high, out; } pdf_wide_range;
typedef struct { uint32_t code, out; } pdf_string_range;
typedef struct pdf_cmap {
	char head[0x58];
	struct pdf_cmap *base;
	char codespace[0x1e8];
	struct { int len, cap; pdf_range *at; } narrow;
	struct { int len, cap; pdf_wide_range *at; } wide;
	struct { int len, cap; pdf_string_range *at; } strings;
} pdf_cmap;

typedef struct { uint16_t low, high; int width; } pdf_widths;
typedef struct {
	char head[0x20];
	fz_font *font;
	char descriptor[0x28];
	pdf_cmap *to_true_type;
	size_t glyph_count;
	uint16_t *glyphs;
	char unicode[0x18];
	int vertical, width_count, width_cap;
	pdf_widths default_width, *widths;
} pdf_font_desc;

typedef struct { float char_space, word_space, scale, leading; pdf_font_desc *font; void *font_name; float size; int render; float rise; } pdf_text_state;
typedef struct {
	fz_text *text;
	fz_rect box;
	fz_matrix line_matrix, matrix;
	int mode, cid, gid;
	fz_rect char_box;
	pdf_font_desc *font;
	fz_point char_advance;
} pdf_text_object;

typedef struct FT_Memory { void *user, *(*alloc)(struct FT_Memory *, long); void (*free)(struct FT_Memory *, void *); } FT_Memory;
typedef struct {
	long faces, index, flags, style, glyph_count;
	char names_and_charmaps[48];
	struct { void *data; void (*finalize)(void *face); } client;
	char metrics_and_slots[80];
	FT_Memory *memory;
} FT_Face;

pdf_widths pdf_lookup_hmtx(fz_context *, pdf_font_desc *, int cid);
FT_Face *fz_font_ft_face(fz_context *, fz_font *);
int FT_Get_Glyph_Name(FT_Face *, unsigned glyph, void *name, unsigned size);
float fz_atof(const char *);

#define SHORTCUT(result, name, ...) result __real_##name(__VA_ARGS__), __wrap_##name(__VA_ARGS__)
SHORTCUT(int, pdf_lex, fz_context *, fz_stream *, pdf_lexbuf *);
SHORTCUT(int, pdf_lookup_cmap_full, pdf_cmap *, unsigned code, int *out);
SHORTCUT(int, pdf_tos_make_trm, fz_context *, pdf_text_object *, pdf_text_state *, pdf_font_desc *, int cid, fz_matrix *);
SHORTCUT(void, pdf_tos_move_after_char, fz_context *, pdf_text_object *);
SHORTCUT(unsigned, FT_Get_Name_Index, FT_Face *, const char *);
SHORTCUT(void, fz_md5_buffer, fz_context *, fz_buffer *, unsigned char digest[16]);
#undef SHORTCUT

#endif
