// Finding where a shape lies. Unless it is a box, MuPDF draws it, with its curves, holes and dashes.
#include "reader.h"

#include <math.h>

enum { MAX_SIDE = 512, PIXELS_PER_POINT = 2, GREY_AND_ALPHA = 2 };

enum { CORNERS = 4 };

// A box has four corners, and may return to the first.
typedef struct { fz_point at[CORNERS + 1]; int count, is_other; } corners;

static void line_to(fz_context *ctx, void *arg, float x, float y) {
	corners *c = arg;
	if (c->count > CORNERS) c->is_other = 1;
	else c->at[c->count++] = (fz_point){x, y};
}

static void move_to(fz_context *ctx, void *arg, float x, float y) {
	((corners *)arg)->is_other |= ((corners *)arg)->count > 0;
	line_to(ctx, arg, x, y);
}

static void curve_to(fz_context *ctx, void *arg, float x1, float y1, float x2, float y2, float x3, float y3) { ((corners *)arg)->is_other = 1; }
static void close_path(fz_context *ctx, void *arg) {}

// md_is_box reports whether a path is one upright rectangle.
int md_is_box(fz_context *ctx, const fz_path *path, fz_matrix ctm) {
	static const fz_path_walker walker = {move_to, line_to, curve_to, close_path};
	corners c = {0};
	if (!fz_is_rectilinear(ctm)) return 0;
	fz_walk_path(ctx, path, &walker, &c);
	fz_point *p = c.at;
	if (c.is_other || c.count < CORNERS || (c.count > CORNERS && (p[4].x != p[0].x || p[4].y != p[0].y))) return 0;
	int level_first = p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x;
	return level_first || (p[0].x == p[1].x && p[1].y == p[2].y && p[2].x == p[3].x && p[3].y == p[0].y);
}

static void draw(fz_context *ctx, fz_device *dev, const md_shape *s) {
	const float black = 0;
	const fz_color_params plain = {0};
	if (s->shade) fz_fill_shade(ctx, dev, s->shade, s->ctm, 1, plain);
	else if (s->stroke) fz_stroke_path(ctx, dev, s->path, s->stroke, s->ctm, fz_device_gray(ctx), &black, 1, plain);
	else fz_fill_path(ctx, dev, s->path, s->even_odd, s->ctm, fz_device_gray(ctx), &black, 1, plain);
	fz_close_device(ctx, dev);
}

// md_draw_raster gives a raster with no pixels when it fails.
md_raster md_draw_raster(fz_context *ctx, const md_shape *shape, fz_rect area) {
	float width = area.x1 - area.x0, height = area.y1 - area.y0, scale = fminf(PIXELS_PER_POINT, MAX_SIDE / fmaxf(width, height));
	if (!(width >= 0 && height >= 0 && isfinite(width + height))) return (md_raster){0};
	fz_pixmap *volatile pixels = NULL;
	fz_device *volatile dev = NULL;
	TRY(ctx) {
		pixels = fz_new_pixmap(ctx, fz_device_gray(ctx), width * scale + 1, height * scale + 1, NULL, 1);
		fz_clear_pixmap(ctx, pixels);
		dev = fz_new_draw_device(ctx, (fz_matrix){scale, 0, 0, scale, -area.x0 * scale, -area.y0 * scale}, pixels);
		draw(ctx, dev, shape);
	}
	CATCH(ctx) {
		fz_ignore_error(ctx);
		fz_drop_pixmap(ctx, pixels);
		pixels = NULL;
	}
	fz_drop_device(ctx, dev);
	return (md_raster){pixels, area, scale};
}

// md_alpha_at is NONE where the raster does not say.
int md_alpha_at(fz_context *ctx, const md_raster *raster, fz_point p) {
	if (!raster->pixels) return NONE;
	float x = (p.x - raster->area.x0) * raster->scale, y = (p.y - raster->area.y0) * raster->scale;
	if (!(x >= 0 && y >= 0 && x < fz_pixmap_width(ctx, raster->pixels) && y < fz_pixmap_height(ctx, raster->pixels))) return NONE;
	return fz_pixmap_samples(ctx, raster->pixels)[(int)y * fz_pixmap_stride(ctx, raster->pixels) + GREY_AND_ALPHA * (int)x + 1];
}
