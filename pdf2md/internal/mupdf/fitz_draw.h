// The part of MuPDF's binary interface that measures and draws shapes; see fitz.h.
#ifndef MDBRIDGE_FITZ_DRAW_H
#define MDBRIDGE_FITZ_DRAW_H

#include "fitz.h"

enum { FZ_BLEND_NORMAL = 0, FZ_BLEND_MULTIPLY = 1, FZ_BLEND_DARKEN = 4 };

fz_path *fz_clone_path(fz_context *, fz_path *);
void fz_drop_path(fz_context *, const fz_path *);
fz_rect fz_bound_path(fz_context *, const fz_path *, const fz_stroke_state *, fz_matrix);
fz_rect fz_bound_glyph(fz_context *, fz_font *, int, fz_matrix);
float fz_advance_glyph(fz_context *, fz_font *, int, int);
int fz_is_rectilinear(fz_matrix);
fz_rect fz_union_rect(fz_rect, fz_rect);
fz_rect fz_expand_rect(fz_rect, float);
int fz_contains_rect(fz_rect, fz_rect);

fz_pixmap *fz_new_pixmap(fz_context *, fz_colorspace *, int, int, fz_separations *, int);
void fz_clear_pixmap(fz_context *, fz_pixmap *);
int fz_pixmap_width(fz_context *, const fz_pixmap *);
int fz_pixmap_components(fz_context *, const fz_pixmap *);
int fz_pixmap_alpha(fz_context *, const fz_pixmap *);
fz_colorspace *fz_pixmap_colorspace(fz_context *, const fz_pixmap *);
fz_pixmap *fz_get_unscaled_pixmap_from_image(fz_context *, fz_image *);

void fz_fill_path(fz_context *, fz_device *, const fz_path *, int, fz_matrix, fz_colorspace *, const float *, float, fz_color_params);
void fz_stroke_path(fz_context *, fz_device *, const fz_path *, const fz_stroke_state *, fz_matrix, fz_colorspace *, const float *, float, fz_color_params);
void fz_fill_shade(fz_context *, fz_device *, fz_shade *, fz_matrix, float, fz_color_params);

#endif
