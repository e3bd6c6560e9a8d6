// Tracing glyphs' outlines, with their curves flattened.
#include "reader.h"

static void add_point(md_outline *out, float x, float y, int starts_contour) {
	if (out->len < MAX_OUTLINE_POINTS) out->at[out->len++] = (md_outline_point){x, y, starts_contour};
}

static void move_to(fz_context *ctx, void *out, float x, float y) { add_point(out, x, y, 1); }
static void line_to(fz_context *ctx, void *out, float x, float y) { add_point(out, x, y, 0); }
static void close_contour(fz_context *ctx, void *out) {}

static void curve_to(fz_context *ctx, void *arg, float x1, float y1, float x2, float y2, float x3, float y3) {
	enum { STEPS = 4 };
	md_outline *out = arg;
	if (out->len == 0) return;
	md_outline_point from = out->at[out->len - 1];
	for (int step = 1; step <= STEPS; step++) {
		float t = (float)step / STEPS, s = 1 - t;
		float a = s * s * s, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;
		add_point(out, a * from.x + b * x1 + c * x2 + d * x3, a * from.y + b * y1 + c * y2 + d * y3, 0);
	}
}

void md_trace_glyph(md_reader *r, fz_font *font, int gid, md_outline *out) {
	static const fz_path_walker walker = {move_to, line_to, curve_to, close_contour};
	fz_path *volatile path = NULL;
	out->len = 0;
	TRY(r->ctx) {
		path = fz_outline_glyph(r->ctx, font, gid, (fz_matrix){1, 0, 0, 1, 0, 0});
		if (path) fz_walk_path(r->ctx, path, &walker, out);
	}
	CATCH(r->ctx) {
		fz_ignore_error(r->ctx);
		out->len = 0;
	}
	fz_drop_path(r->ctx, path);
	if (out->len == MAX_OUTLINE_POINTS) out->len = 0;
}

void md_trace_character(md_reader *r, fz_font *font, int rune, md_outline *out) {
	volatile int gid = 0;
	TRY(r->ctx) gid = fz_encode_character(r->ctx, font, rune);
	CATCH(r->ctx) fz_ignore_error(r->ctx);
	out->len = 0;
	if (gid > 0) md_trace_glyph(r, font, gid, out);
}

fz_font *md_builtin_font(md_reader *r, const char *name) {
	fz_font *volatile font = NULL;
	TRY(r->ctx) font = fz_new_base14_font(r->ctx, name);
	CATCH(r->ctx) fz_ignore_error(r->ctx);
	return font;
}
