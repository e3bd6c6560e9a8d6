// Recording paths as rules, filled boxes and other shapes.
#include "reader.h"

#include <math.h>

// A segment is level or plumb when it strays by less than this, in points:
// producers round coordinates whatever the size of the drawing.
static const float MAX_STRAY = 0.35f;

// The sides of a box with rounded corners make up most of its outline.
static const float MIN_STRAIGHT_SHARE = 0.6f;

// More segments than this make a drawing, such as a stepped plot.
enum { MAX_SIDES = 32 };

typedef struct {
	md_device *dev;
	fz_matrix ctm;
	uint32_t color;
	float pen; // half the stroke's width; 0 for a fill

	// The current subpath.
	fz_point start, at;
	fz_rect box, sides[MAX_SIDES];
	fz_point outermost[4]; // towards each corner, clockwise from the top left
	int side_count;
	float straight, slanted, curved; // lengths
} walk;

static fz_point place(const walk *w, float x, float y) {
	return (fz_point){x * w->ctm.a + y * w->ctm.c + w->ctm.e, x * w->ctm.b + y * w->ctm.d + w->ctm.f};
}

static fz_rect include(fz_rect r, fz_point p) {
	return (fz_rect){p.x < r.x0 ? p.x : r.x0, p.y < r.y0 ? p.y : r.y0, p.x > r.x1 ? p.x : r.x1, p.y > r.y1 ? p.y : r.y1};
}

static void arrive(walk *w, fz_point p) {
	fz_point *o = w->outermost;
	if (p.x + p.y < o[0].x + o[0].y) o[0] = p;
	if (p.x - p.y > o[1].x - o[1].y) o[1] = p;
	if (p.x + p.y > o[2].x + o[2].y) o[2] = p;
	if (p.x - p.y < o[3].x - o[3].y) o[3] = p;
	w->at = p;
}

// corners has a bit for each corner of its box that the subpath reaches, as in page.Corners.
static int corners(const walk *w) {
	static const float MAX_INSET = 0.28f; // of the width and height together; a circle's is 0.29
	fz_rect b = w->box;
	fz_point corner[4] = {{b.x0, b.y0}, {b.x1, b.y0}, {b.x1, b.y1}, {b.x0, b.y1}};
	int bits = 0;
	for (int i = 0; i < 4; i++) {
		float inset = fabsf(w->outermost[i].x - corner[i].x) / (b.x1 - b.x0) + fabsf(w->outermost[i].y - corner[i].y) / (b.y1 - b.y0);
		if (inset < MAX_INSET) bits |= 1 << i;
	}
	return bits;
}

static void add_shape(walk *w) {
	md_reader *r = w->dev->out;
	int before = r->marks.len;
	md_add_mark(w->dev, w->pen ? MARK_OUTLINE : MARK_SOLID, w->box, w->color);
	if (r->marks.len > before) r->marks.at[before].corners = corners(w);
}

static void segment_to(walk *w, fz_point p) {
	float dx = fabsf(p.x - w->at.x), dy = fabsf(p.y - w->at.y);
	if (dx + dy == 0) return;
	float stray = dx < dy ? dx : dy;
	if (stray < MAX_STRAY && stray < 0.1f * (dx + dy) && w->side_count < MAX_SIDES) {
		w->sides[w->side_count++] = include((fz_rect){p.x, p.y, p.x, p.y}, w->at);
		w->straight += dx + dy;
	} else {
		w->slanted += dx + dy;
	}
	w->box = include(w->box, p);
	arrive(w, p);
}

// A side is on the box's edge unless the outline has a step or a notch.
static int is_rectangle(const walk *w) {
	float on_edge = 0;
	for (const fz_rect *s = w->sides; s < w->sides + w->side_count; s++) {
		int level = s->x1 - s->x0 > s->y1 - s->y0;
		float inset = level ? fminf(s->y0 - w->box.y0, w->box.y1 - s->y1) : fminf(s->x0 - w->box.x0, w->box.x1 - s->x1);
		if (inset < MAX_STRAY) on_edge += s->x1 - s->x0 + s->y1 - s->y0;
	}
	return on_edge > 0.9f * w->straight;
}

static void add_sides(walk *w) {
	for (fz_rect *s = w->sides; s < w->sides + w->side_count; s++) {
		fz_rect rule = *s;
		if (s->x1 - s->x0 > s->y1 - s->y0) rule.y0 -= w->pen, rule.y1 += w->pen;
		else rule.x0 -= w->pen, rule.x1 += w->pen;
		md_add_mark(w->dev, MARK_RULE, rule, w->color);
	}
}

static void end_subpath(walk *w) {
	if (!w->pen) segment_to(w, w->start); // a fill closes its path
	float length = w->straight + w->slanted + w->curved;
	if (length == 0) return;
	int boxy = w->straight > MIN_STRAIGHT_SHARE * length && w->slanted < 0.1f * length;
	if (!boxy) add_shape(w);
	else if (w->pen) add_sides(w);
	else if (is_rectangle(w)) md_add_mark(w->dev, MARK_FILL, w->box, w->color);
	else add_sides(w); // a frame, or part of one, painted as a polygon
}

static void begin_subpath(walk *w, fz_point p) {
	w->start = w->at = p;
	for (int i = 0; i < 4; i++) w->outermost[i] = p;
	w->box = (fz_rect){p.x, p.y, p.x, p.y};
	w->straight = w->slanted = w->curved = w->side_count = 0;
}

static void move_to(fz_context *ctx, void *w, float x, float y) {
	end_subpath(w);
	begin_subpath(w, place(w, x, y));
}

static void line_to(fz_context *ctx, void *w, float x, float y) { segment_to(w, place(w, x, y)); }

static void curve_to(fz_context *ctx, void *arg, float x1, float y1, float x2, float y2, float x3, float y3) {
	walk *w = arg;
	fz_point end = place(w, x3, y3);
	w->box = include(include(include(w->box, place(w, x1, y1)), place(w, x2, y2)), end);
	w->curved += fabsf(end.x - w->at.x) + fabsf(end.y - w->at.y);
	arrive(w, end);
}

static void close_path(fz_context *ctx, void *w) { segment_to(w, ((walk *)w)->start); }

float md_pen_width(const fz_stroke_state *stroke, fz_matrix ctm) { return stroke->linewidth * sqrtf(fabsf(ctm.a * ctm.d - ctm.b * ctm.c)); }

static int is_filled_at(fz_context *ctx, const md_shape *shape, fz_point p) {
	md_raster raster = md_draw_raster(ctx, shape, (fz_rect){p.x, p.y, p.x + 1, p.y + 1});
	int alpha = md_alpha_at(ctx, &raster, p);
	fz_drop_pixmap(ctx, raster.pixels);
	return alpha >= OPAQUE_ALPHA;
}

// What looks like a black box may be a frame, or have letters cut out of it.
static void heed_holes(md_reader *r, const md_shape *shape, int first) {
	enum { MAX_SUBPATHS = 200 };
	md_mark *marks = r->marks.at + first, *end = r->marks.at + r->marks.len;
	for (md_mark *m = marks; m < end; m++) {
		if (!m->opaque_black) continue;
		if (md_short_side(m->box) < MIN_BLACK_SIDE || end - marks > MAX_SUBPATHS) m->opaque_black = 0;
		for (md_mark *other = marks; m->opaque_black && other < end; other++)
			if (fz_contains_rect(fz_expand_rect(m->box, -MAX_STRAY), other->box)) m->opaque_black = 0;
		if (m->opaque_black && !md_is_box(r->ctx, shape->path, shape->ctm))
			m->opaque_black = is_filled_at(r->ctx, shape, (fz_point){(m->box.x0 + m->box.x1) / 2, (m->box.y0 + m->box.y1) / 2});
	}
}

// md_add_path records each subpath of a stroke or a fill.
void md_add_path(md_device *dev, const md_shape *shape, md_paint paint) {
	static const fz_path_walker walker = {move_to, line_to, curve_to, close_path};
	static const float HAIRLINE = 0.05f;
	if (paint.alpha == 0) return;
	walk w;
	w.dev = dev;
	w.ctm = shape->ctm;
	w.color = paint.color;
	w.pen = shape->stroke ? fmaxf(HAIRLINE, md_pen_width(shape->stroke, shape->ctm) / 2) : 0;
	begin_subpath(&w, (fz_point){0, 0});
	int first = dev->out->marks.len;
	fz_walk_path(dev->out->ctx, shape->path, &walker, &w);
	end_subpath(&w);
	heed_holes(dev->out, shape, first);
}
