// Finding the glyphs that opaque paint falls on.
#include "reader.h"

#include <math.h>

enum { BLOCK_GLYPHS = 64 };

// Paint that is thinner than this is a rule, and a glyph shows on both sides of it.
static const float MIN_COVER_EMS = 0.3f;

// A Type 3 font chooses its own units, so its size may say nothing.
static float em_of(const md_reader *r, const md_run *run, md_glyph g) {
	return r->fonts.at[run->font].type3 && g.advance > run->size ? g.advance : run->size;
}

// md_probe gives a point in a glyph's body: one near each corner, and last its middle.
fz_point md_probe(const md_reader *r, const md_run *run, md_glyph g, int which) {
	static const fz_point probes[PROBES] = {{0.2f, 0.1f}, {0.8f, 0.1f}, {0.2f, 0.55f}, {0.8f, 0.55f}, {0.5f, 0.3f}};
	static const float UNDERSCORE_RISE = -0.12f;
	float along = probes[which].x * g.advance, rise = (g.rune == '_' ? UNDERSCORE_RISE : probes[which].y) * em_of(r, run, g);
	return (fz_point){g.x + run->dir_x * along + run->dir_y * rise, g.y + run->dir_y * along - run->dir_x * rise};
}

// Blocks are made only when there is paint to test, and spare it most of the glyphs.
static void make_blocks(md_device *dev) {
	md_reader *r = dev->out;
	RESERVE(r->ctx, r->covered, r->glyphs.len - r->covered.len);
	for (; dev->runs_in_blocks < r->runs.len; dev->runs_in_blocks++) {
		const md_run *run = r->runs.at + dev->runs_in_blocks;
		for (int i = run->first; i < run->first + run->count; i++) {
			fz_point p = md_probe(r, run, r->glyphs.at[i], PROBES - 1);
			float reach = em_of(r, run, r->glyphs.at[i]) / 2;
			if (i % BLOCK_GLYPHS == 0) APPEND(r->ctx, r->blocks, (md_block){{p.x, p.y, p.x, p.y}, dev->runs_in_blocks});
			fz_rect *box = &r->blocks.at[r->blocks.len - 1].box;
			if (p.x - reach < box->x0) box->x0 = p.x - reach;
			if (p.y - reach < box->y0) box->y0 = p.y - reach;
			if (p.x + reach > box->x1) box->x1 = p.x + reach;
			if (p.y + reach > box->y1) box->y1 = p.y + reach;
			r->covered.at[r->covered.len++] = 0;
		}
	}
}

// A search visits the probes that lie in a box.
typedef struct search {
	md_device *dev;
	fz_rect box;
	float thickness;
	int first_glyph;
	void (*visit)(struct search *, const md_run *, int glyph, int probe, fz_point);
	int found;
	fz_rect around; // the probes that were found
	md_raster raster;
	int is_scan, scribbles;
} search;

static void search_block(search *s, int block) {
	md_reader *r = s->dev->out;
	const md_run *run = r->runs.at + r->blocks.at[block].first_run;
	for (int i = block * BLOCK_GLYPHS; i < (block + 1) * BLOCK_GLYPHS && i < r->covered.len; i++) {
		while (i >= run->first + run->count) run++;
		md_glyph g = r->glyphs.at[i];
		float reach = run->size + g.advance;
		int is_near = g.y > s->box.y0 - reach && g.y < s->box.y1 + reach && g.x > s->box.x0 - reach && g.x < s->box.x1 + reach;
		if (!is_near || i < s->first_glyph || s->thickness < MIN_COVER_EMS * run->size) continue;
		for (int probe = 0; probe < PROBES; probe++) {
			fz_point p = md_probe(r, run, g, probe);
			if (md_holds(s->box, p)) s->visit(s, run, i, probe, p);
		}
	}
}

static void run_search(search *s) {
	md_reader *r = s->dev->out;
	if (!(s->thickness >= MIN_COVER_EMS * s->dev->smallest_text) || r->glyphs.len == 0) return;
	make_blocks(s->dev);
	for (int i = 0; i < r->blocks.len; i++) {
		fz_rect b = r->blocks.at[i].box;
		if (b.x0 <= s->box.x1 && s->box.x0 <= b.x1 && b.y0 <= s->box.y1 && s->box.y0 <= b.y1) search_block(s, i);
	}
}

static search new_search(md_device *dev, fz_rect box, int first_glyph) {
	box = fz_intersect_rect(box, fz_device_current_scissor(dev->out->ctx, &dev->base));
	return (search){.dev = dev, .box = box, .thickness = fminf(box.x1 - box.x0, box.y1 - box.y0), .first_glyph = first_glyph};
}

static void find(search *s, const md_run *run, int glyph, int probe, fz_point p) {
	if (s->dev->out->covered.at[glyph] & 1 << probe) return;
	fz_rect at = {p.x - 1, p.y - 1, p.x + 1, p.y + 1};
	s->around = s->found++ ? fz_union_rect(s->around, at) : at;
}

static void cover(search *s, const md_run *run, int glyph, int probe, fz_point p) {
	md_reader *r = s->dev->out;
	if (s->raster.pixels && md_alpha_at(r->ctx, &s->raster, p) < OPAQUE_ALPHA) return;
	if (md_clip_alpha(s->dev, p) >= OPAQUE_ALPHA) r->covered.at[glyph] |= 1 << probe | (s->scribbles ? SCRIBBLED : 0);
}

static void uncover(search *s, const md_run *run, int glyph, int probe, fz_point p) {
	if (s->is_scan || run->visibility == INVISIBLE) s->dev->out->covered.at[glyph] = 0;
}

// An e-book's text is all meant to be read, however MuPDF lays it out.
static int can_cover(md_device *dev, md_paint paint) {
	return !dev->off_page && !dev->reflows && paint.alpha * 255 >= OPAQUE_ALPHA;
}

static int opaque_from(md_device *dev, md_paint paint) {
	return md_is_black(paint.color) ? md_scope_of(dev)->black_from : md_scope_of(dev)->opaque_from;
}

// md_cover paints a shape over the text so far.
void md_cover(md_device *dev, const md_shape *shape, md_paint paint) {
	fz_context *ctx = dev->out->ctx;
	if (!can_cover(dev, paint) || dev->out->glyphs.len == 0) return;
	float pen = shape->stroke ? md_pen_width(shape->stroke, shape->ctm) : INFINITY;
	if (pen < MIN_COVER_EMS * dev->smallest_text) return;
	fz_rect box = shape->shade ? fz_bound_shade(ctx, shape->shade, shape->ctm) : fz_bound_path(ctx, shape->path, shape->stroke, shape->ctm);
	search s = new_search(dev, box, opaque_from(dev, paint));
	s.thickness = fminf(s.thickness, pen), s.visit = find;
	run_search(&s);
	if (!s.found) return;
	if (shape->shade || shape->stroke || !md_is_box(ctx, shape->path, shape->ctm)) {
		s.raster = md_draw_raster(ctx, shape, s.around);
		if (!s.raster.pixels) return;
		s.scribbles = md_is_black(paint.color);
	}
	s.visit = cover;
	run_search(&s);
	fz_drop_pixmap(ctx, s.raster.pixels);
}

// md_lies_on_text reports whether paint in a box could cover some.
int md_lies_on_text(md_device *dev, fz_rect box, md_paint paint) {
	search s = new_search(dev, box, opaque_from(dev, paint));
	s.visit = find;
	if (can_cover(dev, paint)) run_search(&s);
	return s.found > 0;
}

void md_cover_box(md_device *dev, fz_rect box, md_paint paint) {
	search s = new_search(dev, box, opaque_from(dev, paint));
	s.visit = cover;
	if (can_cover(dev, paint)) run_search(&s);
}

// A scan may be laid on blank paper, which is laid on its text: the picture shows that text again.
void md_lay_picture(md_device *dev, fz_rect box) {
	static const float MIN_SCAN_SHARE = 0.5f;
	search s = new_search(dev, box, 0);
	s.is_scan = md_area(s.box) > MIN_SCAN_SHARE * md_area(dev->out->box);
	s.visit = uncover;
	if (!dev->off_page && dev->out->covered.len) run_search(&s);
}
