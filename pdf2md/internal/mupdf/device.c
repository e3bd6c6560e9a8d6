// The device that a page is run through. It sends each call to its recorder.
#include "reader.h"

#define DEVICE ((md_device *)dev)
#define PAINT fz_colorspace *space, const float *color, float alpha, fz_color_params params

// Gradients and patterns have no one colour.
enum { MID_GREY = 0x808080 };

static md_paint paint(fz_context *ctx, PAINT) {
	float rgb[3] = {0};
	if (space) fz_convert_color(ctx, space, color, fz_device_rgb(ctx), rgb, NULL, params);
	md_paint p = {0, alpha};
	for (int i = 0; i < 3; i++) {
		float on_paper = 1 - alpha * (1 - rgb[i]);
		p.color = p.color << 8 | (on_paper >= 1 ? 255 : on_paper > 0 ? (int)(on_paper * 255 + 0.5f) : 0);
	}
	return p;
}

void md_add_mark(md_device *dev, int kind, fz_rect box, uint32_t color) {
	md_reader *r = dev->out;
	if (dev->off_page) return;
	box = fz_intersect_rect(fz_intersect_rect(box, fz_device_current_scissor(r->ctx, &dev->base)), r->box);
	if (box.x0 <= box.x1 && box.y0 <= box.y1) APPEND(r->ctx, r->marks, (md_mark){box, kind, dev->tag, color});
}

static void fill_path(fz_context *ctx, fz_device *dev, const fz_path *path, int even_odd, fz_matrix ctm, PAINT) {
	md_add_path(DEVICE, path, NULL, ctm, paint(ctx, space, color, alpha, params));
}

static void stroke_path(fz_context *ctx, fz_device *dev, const fz_path *path, const fz_stroke_state *pen, fz_matrix ctm, PAINT) {
	md_add_path(DEVICE, path, pen, ctm, paint(ctx, space, color, alpha, params));
}

static void fill_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm, PAINT) {
	md_add_text(DEVICE, text, ctm, paint(ctx, space, color, alpha, params));
}

static void stroke_text(fz_context *ctx, fz_device *dev, const fz_text *text, const fz_stroke_state *pen, fz_matrix ctm, PAINT) {
	fill_text(ctx, dev, text, ctm, space, color, alpha, params);
}

// Text is a clipping path when a gradient or a pattern paints it.
static void clip_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm, fz_rect scissor) {
	md_add_text(DEVICE, text, ctm, (md_paint){MID_GREY, 1});
}

static void ignore_text(fz_context *ctx, fz_device *dev, const fz_text *text, fz_matrix ctm) {
	md_add_text(DEVICE, text, ctm, (md_paint){0, 0});
}

static void fill_shade(fz_context *ctx, fz_device *dev, fz_shade *shade, fz_matrix ctm, float alpha, fz_color_params params) {
	md_add_mark(DEVICE, MARK_FILL, fz_bound_shade(ctx, shade, ctm), MID_GREY);
}

static void fill_image(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, float alpha, fz_color_params params) {
	md_reader *r = DEVICE->out;
	int before = r->marks.len;
	RESERVE(ctx, r->images, 1); // so that no mark is left without its image
	md_add_mark(DEVICE, MARK_IMAGE, fz_transform_rect((fz_rect){0, 0, 1, 1}, ctm), MID_GREY);
	if (r->marks.len > before) md_add_image(r, image, ctm);
}

static void fill_image_mask(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, PAINT) {
	fill_image(ctx, dev, image, ctm, alpha, params);
}

static void begin_mask(fz_context *ctx, fz_device *dev, fz_rect area, int luminosity, fz_colorspace *space, const float *color, fz_color_params params) {
	DEVICE->off_page++;
}

static void end_tile(fz_context *ctx, fz_device *dev) {
	if (DEVICE->off_page > 0) DEVICE->off_page--;
}

static void end_mask(fz_context *ctx, fz_device *dev, void *transfer) { end_tile(ctx, dev); }

static int begin_tile(fz_context *ctx, fz_device *dev, fz_rect area, fz_rect view, float xstep, float ystep, fz_matrix ctm, int id, int doc_id) {
	md_add_mark(DEVICE, MARK_FILL, fz_transform_rect(area, ctm), MID_GREY);
	DEVICE->off_page++;
	return 1; // claims to have the tile cached, so that it is not drawn
}

static void begin_structure(fz_context *ctx, fz_device *dev, int role, const char *raw, int index) {
	md_reader *r = DEVICE->out;
	APPEND(ctx, r->tags, (md_tag){fz_structure_to_string(role), DEVICE->tag, index, NONE});
	DEVICE->tag = r->tags.len - 1;
}

static void end_structure(fz_context *ctx, fz_device *dev) {
	if (DEVICE->tag != NONE) DEVICE->tag = DEVICE->out->tags.at[DEVICE->tag].parent;
}

static void begin_metatext(fz_context *ctx, fz_device *dev, int kind, const char *text) {
	md_device *d = DEVICE;
	d->metatext_depth++;
	if (kind == FZ_METATEXT_ALT && d->tag != NONE) {
		int alt = md_save_string(d->out, text);
		d->out->tags.at[d->tag].alt = alt;
	} else if (kind == FZ_METATEXT_ACTUALTEXT && !d->actual_depth) {
		d->actual_depth = d->metatext_depth;
		d->actual_text = md_save_string(d->out, text);
		d->actual_first_run = d->out->runs.len;
	}
}

static void end_metatext(fz_context *ctx, fz_device *dev) {
	md_device *d = DEVICE;
	if (d->metatext_depth == 0) return;
	if (d->metatext_depth-- == d->actual_depth) {
		d->actual_depth = 0;
		md_replace_text(d, d->actual_first_run, d->actual_text);
	}
}

fz_device *md_new_device(md_reader *r) {
	fz_device *dev = fz_new_device_of_size(r->ctx, sizeof(md_device));
	DEVICE->out = r;
	DEVICE->tag = NONE;
	dev->fill_path = fill_path;
	dev->stroke_path = stroke_path;
	dev->fill_text = fill_text;
	dev->stroke_text = stroke_text;
	dev->clip_text = clip_text;
	dev->ignore_text = ignore_text;
	dev->fill_shade = fill_shade;
	dev->fill_image = fill_image;
	dev->fill_image_mask = fill_image_mask;
	dev->begin_mask = begin_mask;
	dev->end_mask = end_mask;
	dev->begin_tile = begin_tile;
	dev->end_tile = end_tile;
	dev->begin_structure = begin_structure;
	dev->end_structure = end_structure;
	dev->begin_metatext = begin_metatext;
	dev->end_metatext = end_metatext;
	return dev;
}
