// Placing glyphs without measuring their outlines, which only drawing needs.
#include "shortcuts.h"

#include <math.h>

// The box of a text bounds only its transparency group or its pattern, so it may be too large.
static const float REACH_EMS = 3;

// A simple font lists a width for each code from its first to its last.
static int width_of(fz_context *ctx, pdf_font_desc *font, int cid) {
	const pdf_widths *widths = font->widths;
	int count = font->width_count, at = count ? cid - widths[0].low : -1;
	int listed = at >= 0 && at < count && widths[count - 1].low - widths[0].low == count - 1 && widths[at].low == cid && widths[at].high == cid;
	return listed ? widths[at].width : pdf_lookup_hmtx(ctx, font, cid).width;
}

int __wrap_pdf_tos_make_trm(fz_context *ctx, pdf_text_object *object, pdf_text_state *state, pdf_font_desc *font, int cid, fz_matrix *out) {
	if (md_doing != RECORDING || font->vertical || font->to_true_type || !fz_font_ft_face(ctx, font->font))
		return __real_pdf_tos_make_trm(ctx, object, state, font, cid, out);
	fz_matrix m = object->matrix;
	float width = state->size * state->scale, height = state->size;
	*out = (fz_matrix){width * m.a, width * m.b, height * m.c, height * m.d, state->rise * m.c + m.e, state->rise * m.d + m.f};
	float reach = 1 + REACH_EMS * (fabsf(out->a) + fabsf(out->b) + fabsf(out->c) + fabsf(out->d));
	object->char_box = (fz_rect){out->e - reach, out->f - reach, out->e + reach, out->f + reach};
	object->char_advance = (fz_point){(width_of(ctx, font, cid) * 0.001f * state->size + state->char_space) * state->scale, 0};
	object->font = font;
	object->cid = cid;
	return object->gid = font->glyphs && cid >= 0 && (size_t)cid < font->glyph_count ? font->glyphs[cid] : cid;
}

// fminf and fmaxf would be calls into libm, four for each glyph.
static float least(float a, float b) { return a < b ? a : b; }
static float most(float a, float b) { return a > b ? a : b; }

void __wrap_pdf_tos_move_after_char(fz_context *ctx, pdf_text_object *object) {
	fz_rect all = object->box, one = object->char_box;
	if (md_doing != RECORDING || !(all.x0 <= all.x1 && all.y0 <= all.y1 && one.x0 <= one.x1 && one.y0 <= one.y1)) {
		__real_pdf_tos_move_after_char(ctx, object);
		return;
	}
	object->box = (fz_rect){least(all.x0, one.x0), least(all.y0, one.y0), most(all.x1, one.x1), most(all.y1, one.y1)};
	fz_matrix *m = &object->matrix;
	fz_point by = object->char_advance;
	m->e += by.x * m->a + by.y * m->c;
	m->f += by.x * m->b + by.y * m->d;
}
