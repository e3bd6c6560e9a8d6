// The part of MuPDF's binary interface that concerns fonts; see fitz.h.
#ifndef MDBRIDGE_FITZ_FONT_H
#define MDBRIDGE_FITZ_FONT_H

#include "fitz.h"

// Only the first of a font's flags.
typedef struct { unsigned is_mono : 1, is_serif : 1, is_bold : 1, is_italic : 1, ft_substitute : 1; } fz_font_flags_t;

void fz_install_load_system_font_funcs(fz_context *, fz_font *(*)(fz_context *, const char *, int, int, int), fz_font *(*)(fz_context *, const char *, int, int), fz_font *(*)(fz_context *, int, int, int, int, int));
fz_font *fz_new_base14_font(fz_context *, const char *);
fz_font *fz_keep_font(fz_context *, fz_font *);
void fz_drop_font(fz_context *, fz_font *);
const char *fz_font_name(fz_context *, fz_font *);
int fz_font_is_bold(fz_context *, fz_font *);
int fz_font_is_italic(fz_context *, fz_font *);
int fz_font_is_monospaced(fz_context *, fz_font *);
fz_buffer **fz_font_t3_procs(fz_context *, fz_font *);
void fz_get_glyph_name(fz_context *, fz_font *, int, char *, int);
fz_font_flags_t *fz_font_flags(fz_font *);
int fz_encode_character(fz_context *, fz_font *, int);
fz_path *fz_outline_glyph(fz_context *, fz_font *, int, fz_matrix);
void fz_drop_path(fz_context *, const fz_path *);
int fz_unicode_from_glyph_name(const char *);

#endif
