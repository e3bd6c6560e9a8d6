// Following the clips, masks and groups that a page's content is drawn in.
#include "reader.h"

md_scope *md_scope_of(md_device *dev) {
	static const md_scope page = {.opaque_from = NONE, .black_from = NONE, .shaped = NONE, .stencil = NONE};
	md_reader *r = dev->out;
	if (r->scopes.len == 0) APPEND(r->ctx, r->scopes, page);
	return r->scopes.at + r->scopes.len - 1;
}

static md_scope *open_scope(md_device *dev) {
	md_scope *outer = md_scope_of(dev);
	md_scope inner = {
		.opaque_from = outer->opaque_from, .black_from = outer->black_from, .unseen = outer->unseen,
		.shaped = outer->shaped, .stencil = outer->stencil, .backdrop = NONE,
	};
	APPEND(dev->out->ctx, dev->out->scopes, inner);
	return md_scope_of(dev);
}

void md_close_scope(md_reader *r) {
	if (r->scopes.len == 0) return;
	md_scope *scope = r->scopes.at + --r->scopes.len;
	fz_drop_path(r->ctx, scope->clip.path);
	fz_drop_pixmap(r->ctx, scope->raster.pixels);
}

// What is drawn in a sheer scope may let the page show through, so it covers only the scope's own text.
md_scope *md_open_sheer(md_device *dev) {
	md_scope *scope = open_scope(dev);
	scope->opaque_from = scope->black_from = dev->out->glyphs.len;
	return scope;
}

void md_open_clip(md_device *dev, const fz_path *path, int even_odd, fz_matrix ctm) {
	md_reader *r = dev->out;
	md_scope *scope = open_scope(dev);
	if (md_is_box(r->ctx, path, ctm)) return; // MuPDF's scissor says it all
	scope->clip = (md_shape){.path = fz_clone_path(r->ctx, (fz_path *)path), .even_odd = even_odd, .ctm = ctm};
	scope->shaped = r->scopes.len - 1;
}

void md_open_group(md_device *dev, int blend, float alpha) {
	md_scope *scope = open_scope(dev);
	int solid = alpha * 255 >= OPAQUE_ALPHA, darkens = blend == FZ_BLEND_MULTIPLY || blend == FZ_BLEND_DARKEN;
	scope->unseen |= alpha <= 0;
	if (solid && blend == FZ_BLEND_NORMAL) return;
	scope->opaque_from = dev->out->glyphs.len;
	if (!solid || !darkens) scope->black_from = dev->out->glyphs.len;
}

// md_end_stencil lets paint through the text that was recorded since the scope's first_run.
void md_end_stencil(md_device *dev) {
	md_reader *r = dev->out;
	md_scope *scope = md_scope_of(dev);
	scope->opaque_from = scope->black_from = r->glyphs.len;
	scope->end_run = r->runs.len;
	if (scope->end_run > scope->first_run && r->scopes.len > 1) scope->stencil = r->scopes.len - 1;
}

static int reaches(const md_reader *r, const md_run *run, fz_rect box) {
	box = fz_expand_rect(box, run->size / 2);
	for (const md_glyph *g = r->glyphs.at + run->first; g < r->glyphs.at + run->first + run->count; g++)
		if (md_holds(box, (fz_point){g->x, g->y})) return 1;
	return 0;
}

// md_show_stencils shows the text that paint in a box falls through, and returns whether that is all it shows.
int md_show_stencils(md_device *dev, fz_rect box, uint32_t color) {
	md_reader *r = dev->out;
	int only_text = 0;
	for (int at = md_scope_of(dev)->stencil; at != NONE; at = r->scopes.at[at - 1].stencil) {
		md_scope *scope = r->scopes.at + at;
		only_text |= !scope->has_art;
		for (md_run *run = r->runs.at + scope->first_run; run < r->runs.at + scope->end_run; run++) {
			int waits = run->visibility == CLIPPING || run->visibility == MASKING;
			if (waits && reaches(r, run, box)) run->visibility = STENCILLED, run->color = color;
		}
	}
	return only_text;
}

// md_clip_alpha is how much paint the clips that are no rectangles let through at a point, or NONE.
int md_clip_alpha(md_device *dev, fz_point p) {
	md_reader *r = dev->out;
	int least = 255;
	for (int at = md_scope_of(dev)->shaped; at != NONE && least != CLEAR; at = r->scopes.at[at - 1].shaped) {
		md_scope *scope = r->scopes.at + at;
		if (!scope->raster.pixels) {
			fz_rect area = fz_bound_path(r->ctx, scope->clip.path, NULL, scope->clip.ctm);
			scope->raster = md_draw_raster(r->ctx, &scope->clip, fz_intersect_rect(area, r->box));
		}
		int alpha = md_alpha_at(r->ctx, &scope->raster, p);
		if (alpha < least || alpha == CLEAR) least = alpha;
	}
	return least;
}
