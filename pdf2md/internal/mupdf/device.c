// The device that a page is run through. It sends each call to its recorder.
#include "reader.h"

#include <math.h>

#define DEVICE ((md_device *)dev)
#define PAINT fz_colorspace *space, const float *color, float alpha, fz_color_params params

// Gradients and patterns have no one colour.
enum { MID_GREY = 0x808080 };

md_paint md_mix(md_device *dev, PAINT) {
	fz_context *ctx = dev->out->ctx;
	float rgb[3] = {0};
	if (space) fz_convert_color(ctx, space, color, fz_device_rgb(ctx), rgb, NULL, params);
	if (md_scope_of(dev)->unseen) alpha = 0;
	md_paint p = {0, alpha};
	for (int i = 0; i < 3; i++) {
		float on_paper = 1 - alpha * (1 - rgb[i]);
		p.color = p.color << 8 | (on_paper >= 1 ? 255 : on_paper > 0 ? (int)(on_paper * 255 + 0.5f) : 0);
	}
	return p;
}

// is_opaque_black is asked of every mark, so the cheap tests come first.
static int is_opaque_black(md_device *dev, fz_rect box, uint32_t color) {
	if (!md_is_black(color) || dev->reflows || md_scope_of(dev)->black_from != NONE) return 0;
	if (md_scope_of(dev)->shaped == NONE) return 1;
	fz_rect in = fz_expand_rect(box, -md_short_side(box) / 4);
	fz_point corners[] = {{in.x0, in.y0}, {in.x1, in.y0}, {in.x0, in.y1}, {in.x1, in.y1}};
	for (int i = 0; i < 4; i++)
		if (md_clip_alpha(dev, corners[i]) < OPAQUE_ALPHA) return 0;
	return 1;
}

void md_add_mark(md_device *dev, int kind, fz_rect box, uint32_t color) {
	md_reader *r = dev->out;
	if (dev->off_page) {
		r->scopes.at[dev->mask].has_art = 1;
		return;
	}
	box = fz_intersect_rect(fz_intersect_rect(box, fz_device_current_scissor(r->ctx, &dev->base)), r->box);
	if (!(box.x0 <= box.x1 && box.y0 <= box.y1) || md_show_stencils(dev, box, color)) return;
	// A thin rule hides nothing, and to test it against a shaped clip takes a drawing of that.
	int may_hide = kind == MARK_FILL || (kind == MARK_RULE && (dev->in_markup || md_short_side(box) >= MIN_BLACK_SIDE));
	int black = may_hide && is_opaque_black(dev, box, color);
	if (dev->in_markup && !black) return;
	APPEND(r->ctx, r->marks, (md_mark){box, dev->in_markup ? MARK_MARKUP : kind, dev->marking.tag, dev->marking.actual, black, color, 0});
}

static void paint_path(md_device *dev, const md_shape *shape, md_paint paint) {
	md_cover(dev, shape, paint);
	md_add_path(dev, shape, paint);
}

static void fill_path(fz_context *ctx, fz_device *dev, const fz_path *path, int even_odd, fz_matrix ctm, PAINT) {
	paint_path(DEVICE, &(md_shape){.path = path, .even_odd = even_odd, .ctm = ctm}, md_mix(DEVICE, space, color, alpha, params));
}

static void stroke_path(fz_context *ctx, fz_device *dev, const fz_path *path, const fz_stroke_state *pen, fz_matrix ctm, PAINT) {
	paint_path(DEVICE, &(md_shape){.path = path, .stroke = pen, .ctm = ctm}, md_mix(DEVICE, space, color, alpha, params));
}

// Text is lost in a mask of luminosity when it is as light as the backdrop.
static int stands_out(const md_scope *mask, md_paint paint) {
	return paint.alpha > 0 && (mask->has_art || mask->backdrop != (int)(paint.color >> 8 & 0xFF));
}

static void fill_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm, PAINT) {
	md_device *d = DEVICE;
	md_paint paint = md_mix(d, space, color, alpha, params);
	if (!d->off_page) md_add_text(d, text, ctm, paint.color, paint.alpha > 0 ? VISIBLE : INVISIBLE);
	else if (stands_out(d->out->scopes.at + d->mask, paint)) md_add_text(d, text, ctm, MID_GREY, MASKING);
}

static void stroke_text(fz_context *ctx, fz_device *dev, const fz_text *text, const fz_stroke_state *pen, fz_matrix ctm, PAINT) {
	fill_text(ctx, dev, text, ctm, space, color, alpha, params);
}

// Text is a clipping path when a gradient or a pattern paints it.
static void clip_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm, fz_rect scissor) {
	md_open_sheer(DEVICE)->first_run = DEVICE->out->runs.len;
	md_add_text(DEVICE, text, ctm, MID_GREY, DEVICE->off_page ? MASKING : CLIPPING);
	md_end_stencil(DEVICE);
}

static void clip_stroke_text(fz_context *ctx, fz_device *dev, const fz_text *text, const fz_stroke_state *pen, fz_matrix ctm, fz_rect scissor) {
	clip_text(ctx, dev, text, ctm, scissor);
}

static void ignore_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm) {
	if (!DEVICE->off_page) md_add_unpainted_text(DEVICE, text, ctm);
}

static void fill_shade(fz_context *ctx, fz_device *dev, fz_shade *shade, fz_matrix ctm, float alpha, fz_color_params params) {
	md_cover(DEVICE, &(md_shape){.shade = shade, .ctm = ctm}, (md_paint){MID_GREY, alpha});
	md_add_mark(DEVICE, MARK_FILL, fz_bound_shade(ctx, shade, ctm), MID_GREY);
}

static void add_picture(md_device *dev, fz_image *image, fz_matrix ctm) {
	md_reader *r = dev->out;
	fz_rect box = fz_transform_rect((fz_rect){0, 0, 1, 1}, ctm);
	int before = r->marks.len;
	RESERVE(r->ctx, r->images, 1); // so that no mark is left without its image
	md_lay_picture(dev, box);
	md_add_mark(dev, MARK_IMAGE, box, MID_GREY);
	if (r->marks.len > before) md_add_image(r, image, ctm);
}

static int is_patch(md_device *dev, fz_rect box) {
	static const float MAX_PAGE_SHARE = 0.1f;
	return md_area(box) < MAX_PAGE_SHARE * md_area(dev->out->box);
}

// Only a patch of one colour hides text, since any other image may be a picture of that text.
static void fill_image(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, float alpha, fz_color_params params) {
	fz_rect box = fz_transform_rect((fz_rect){0, 0, 1, 1}, ctm);
	md_paint paint = {MID_GREY, alpha};
	if (fz_is_rectilinear(ctm) && is_patch(DEVICE, box) && md_lies_on_text(DEVICE, box, paint) && md_is_plain(DEVICE, image, &paint.color)) {
		md_cover_box(DEVICE, box, paint);
		md_add_mark(DEVICE, MARK_FILL, box, paint.color);
	} else {
		add_picture(DEVICE, image, ctm);
	}
}

static void fill_image_mask(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, PAINT) {
	int before = DEVICE->out->marks.len;
	add_picture(DEVICE, image, ctm);
	if (DEVICE->out->marks.len > before) DEVICE->out->marks.at[before].color = md_mix(DEVICE, space, color, alpha, params).color;
}

static void clip_path(fz_context *ctx, fz_device *dev, const fz_path *path, int even_odd, fz_matrix ctm, fz_rect scissor) {
	md_open_clip(DEVICE, path, even_odd, ctm);
}

static void clip_stroke_path(fz_context *ctx, fz_device *dev, const fz_path *path, const fz_stroke_state *pen, fz_matrix ctm, fz_rect scissor) {
	md_open_sheer(DEVICE);
}

static void clip_image_mask(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, fz_rect scissor) { md_open_sheer(DEVICE); }

static void begin_group(fz_context *ctx, fz_device *dev, fz_rect area, fz_colorspace *space, int isolated, int knockout, int blend, float alpha) {
	md_open_group(DEVICE, blend, alpha);
}

// The outermost scope is the page's own, and stays.
static void close_scope(fz_context *ctx, fz_device *dev) {
	if (DEVICE->out->scopes.len > 1) md_close_scope(DEVICE->out);
}

static void begin_mask(fz_context *ctx, fz_device *dev, fz_rect area, int luminosity, fz_colorspace *space, const float *color, fz_color_params params) {
	md_device *d = DEVICE;
	int backdrop = luminosity ? (int)(md_mix(d, color ? space : NULL, color, 1, params).color >> 8 & 0xFF) : NONE;
	md_scope *mask = md_open_sheer(d);
	mask->first_run = d->out->runs.len, mask->backdrop = backdrop;
	if (d->off_page++ == 0) d->mask = d->out->scopes.len - 1;
}

static void end_mask(fz_context *ctx, fz_device *dev, void *transfer) {
	if (DEVICE->off_page > 0) DEVICE->off_page--;
	md_end_stencil(DEVICE);
}

static int begin_tile(fz_context *ctx, fz_device *dev, fz_rect area, fz_rect view, float xstep, float ystep, fz_matrix ctm, int id, int doc_id) {
	md_add_mark(DEVICE, MARK_FILL, fz_transform_rect(area, ctm), MID_GREY);
	return 1; // claims to have the tile cached, so that it is not drawn
}

static void begin_structure(fz_context *ctx, fz_device *dev, int role, const char *raw, int index) { md_begin_element(DEVICE, role); }
static void end_structure(fz_context *ctx, fz_device *dev) { md_end_element(DEVICE); }
static void begin_metatext(fz_context *ctx, fz_device *dev, int kind, const char *text) { md_begin_metatext(DEVICE, kind, text); }
static void end_metatext(fz_context *ctx, fz_device *dev) { md_end_metatext(DEVICE); }

fz_device *md_new_device(md_reader *r) {
	fz_device *dev = fz_new_device_of_size(r->ctx, sizeof(md_device));
	DEVICE->out = r;
	DEVICE->marking = (md_marking){NONE, NONE, NONE};
	DEVICE->loose_text = NONE;
	DEVICE->smallest_text = INFINITY;
	DEVICE->reflows = fz_is_document_reflowable(r->ctx, r->doc);
	dev->fill_path = fill_path;
	dev->stroke_path = stroke_path;
	dev->clip_path = clip_path;
	dev->clip_stroke_path = clip_stroke_path;
	dev->fill_text = fill_text;
	dev->stroke_text = stroke_text;
	dev->clip_text = clip_text;
	dev->clip_stroke_text = clip_stroke_text;
	dev->ignore_text = ignore_text;
	dev->fill_shade = fill_shade;
	dev->fill_image = fill_image;
	dev->fill_image_mask = fill_image_mask;
	dev->clip_image_mask = clip_image_mask;
	dev->pop_clip = dev->end_group = close_scope;
	dev->begin_mask = begin_mask;
	dev->end_mask = end_mask;
	dev->begin_group = begin_group;
	dev->begin_tile = begin_tile;
	dev->begin_metatext = begin_metatext;
	dev->end_metatext = end_metatext;
	if (!pdf_specifics(r->ctx, r->doc)) { // see structure.c
		dev->begin_structure = begin_structure;
		dev->end_structure = end_structure;
	}
	return dev;
}
