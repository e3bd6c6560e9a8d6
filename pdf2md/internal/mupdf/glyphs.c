// Recording text as runs of glyphs.
#include "reader.h"

#include <math.h>

// Upright letters are sheared by about 0.2 to fake an italic.
static const float MIN_ITALIC_SHEAR = 0.1f;

// A glyph shows when its middle is near the clip: cells and text boxes often
// shave the edges of their own text.
static int is_clipped(md_glyph g, const md_run *run, fz_rect clip) {
	float rise = 0.3f * run->size;
	float x = g.x + run->dir_x * g.advance / 2 + run->dir_y * rise;
	float y = g.y + run->dir_y * g.advance / 2 - run->dir_x * rise;
	return !(x >= clip.x0 - rise && x <= clip.x1 + rise && y >= clip.y0 - rise && y <= clip.y1 + rise);
}

// A clip that is no rectangle hides a glyph that has no part in it.
static int is_cut_out(md_device *dev, md_glyph g, const md_run *run) {
	for (int probe = PROBES - 1; probe >= 0; probe--)
		if (md_clip_alpha(dev, md_probe(dev->out, run, g, probe)) != CLEAR) return 0;
	return 1;
}

// A line that is too long for the page is still one line, and its end is wanted.
static int overruns(const md_reader *r, md_glyph g, const md_run *run, fz_rect clip) {
	if (r->glyphs.len == 0 || clip.x1 < r->box.x1 || g.x < clip.x1 - run->size) return 0;
	const md_run *last_run = r->glyphs.len > run->first ? run : r->runs.at + r->runs.len - 1;
	md_glyph last = r->glyphs.at[r->glyphs.len - 1];
	float gap = g.x - last.x - last.advance;
	return last_run->visibility == VISIBLE && last.y == g.y && gap > -run->size && gap < 0.7f * run->size;
}

// Some programs give ligatures and curly quotes a false width, and then move the
// pen to make up for it. Where the pen is moved after one, its font knows better.
static float advance_of(fz_context *ctx, const fz_text_span *span, const fz_text_item *item) {
	static const float MIN_ERROR_EMS = 0.1f;
	int c = item->ucs, is_suspect = (c >= 0x2010 && c <= 0x2026) || (c >= 0xFB00 && c <= 0xFB06) || c == 0xFFFD || (c >= 0x80 && c <= 0xFF);
	if (!is_suspect || item + 1 == span->items + span->len || item[1].gid < 0) return item->adv;
	float step = hypotf(item[1].x - item->x, item[1].y - item->y) / hypotf(span->trm.a, span->trm.b);
	if (fabsf(step - item->adv) < MIN_ERROR_EMS) return item->adv;
	float own = fz_advance_glyph(ctx, span->font, item->gid, 0);
	return own > 0 && own < step + MIN_ERROR_EMS && fabsf(own - item->adv) > MIN_ERROR_EMS ? own : item->adv;
}

static void end_run(md_reader *r, md_run *run) {
	run->count = r->glyphs.len - run->first;
	if (run->count) APPEND(r->ctx, r->runs, *run);
	run->first = r->glyphs.len;
}

static void add_span(md_device *dev, const fz_text_span *span, fz_matrix ctm, uint32_t color, int painted, fz_rect clip) {
	md_reader *r = dev->out;
	fz_matrix m = fz_concat(span->trm, ctm);
	float em_width = hypotf(m.a, m.b), em_height = fabsf(m.a * m.d - m.b * m.c) / em_width;
	if (!(em_width > 0 && em_height > 0 && isfinite(em_width + em_height))) return;
	md_run run = {
		.first = r->glyphs.len, .font = md_font_index(r, span->font), .tag = md_tag_of_text(dev), .actual = dev->marking.actual, .color = color,
		.size = em_height, .em_width = em_width, .dir_x = m.a / em_width, .dir_y = m.b / em_width,
		.slanted = fabsf(m.a * m.c + m.b * m.d) > MIN_ITALIC_SHEAR * em_width * em_height,
	};
	if (run.size < dev->smallest_text) dev->smallest_text = run.size;
	int shaped = md_scope_of(dev)->shaped != NONE;
	fz_point shift = {0, 0};
	if (span->wmode) {
		// Vertical text is a line that runs downwards from the glyph's top left.
		float across = run.dir_x;
		run.dir_x = -run.dir_y;
		run.dir_y = across;
		shift = (fz_point){0.2f * m.a + 0.88f * m.c, 0.2f * m.b + 0.88f * m.d};
	}
	for (const fz_text_item *item = span->items; item < span->items + span->len; item++) {
		if (item->ucs < 0) continue; // a further glyph of one character
		md_glyph g = {
			item->x * ctm.a + item->y * ctm.c + ctm.e + shift.x,
			item->x * ctm.b + item->y * ctm.d + ctm.f + shift.y, 0, item->ucs,
		};
		if (item->gid >= 0) g.advance = span->wmode ? em_height * fabsf(item->adv) : em_width * advance_of(r->ctx, span, item);
		if (!isfinite(g.x + g.y + g.advance)) continue;
		int outside = (is_clipped(g, &run, clip) && !overruns(r, g, &run, clip)) || (shaped && is_cut_out(dev, g, &run));
		if (outside && painted == MASKING) continue;
		int visibility = outside ? CLIPPED : painted;
		if (visibility != run.visibility) end_run(r, &run);
		run.visibility = visibility;
		int runes[MAX_LIGATURE], count = md_spell(r, run.font, span, item, runes);
		for (int i = 0; i < count; i++, g.advance = 0) {
			g.rune = runes[i];
			APPEND(r->ctx, r->glyphs, g);
		}
	}
	end_run(r, &run);
}

void md_add_text(md_device *dev, const fz_text *text, fz_matrix ctm, uint32_t color, int visibility) {
	if (dev->in_markup) return;
	fz_rect clip = fz_intersect_rect(fz_device_current_scissor(dev->out->ctx, &dev->base), dev->out->box);
	for (const fz_text_span *span = text->head; span; span = span->next) add_span(dev, span, ctm, color, visibility, clip);
	dev->marks_before = dev->out->marks.len;
}

// take_drawing removes the last marks that lie in a box, and gives their colour, or NONE if there are none.
static int take_drawing(md_device *dev, fz_rect box) {
	md_reader *r = dev->out;
	int color = NONE;
	while (r->marks.len > dev->marks_before && fz_contains_rect(box, r->marks.at[r->marks.len - 1].box)) {
		md_mark mark = r->marks.at[--r->marks.len];
		if (mark.kind == MARK_IMAGE) fz_drop_buffer(r->ctx, r->images.at[--r->images.len].jpeg);
		if (color == NONE || (int)mark.color < color) color = mark.color; // a white part is not its ink
	}
	return color;
}

// MuPDF itself draws a Type 3 glyph that it cannot cache, and then gives it as
// text with no paint. The drawing is the glyph's, and no part of the page's art.
void md_add_unpainted_text(md_device *dev, const fz_text *text, fz_matrix ctm) {
	enum { WHITE = 0xFFFFFF };
	fz_context *ctx = dev->out->ctx;
	const fz_text_span *span = text->head;
	int color = NONE;
	if (span && span->len > 0 && span->items->gid >= 0 && fz_font_t3_procs(ctx, span->font)) {
		fz_matrix at = span->trm;
		at.e = span->items->x, at.f = span->items->y;
		fz_rect box = fz_bound_glyph(ctx, span->font, span->items->gid, fz_concat(at, ctm));
		color = take_drawing(dev, fz_expand_rect(box, (box.y1 - box.y0) / 2));
	}
	md_add_text(dev, text, ctm, color == NONE ? WHITE : color, color == NONE ? INVISIBLE : VISIBLE);
}
