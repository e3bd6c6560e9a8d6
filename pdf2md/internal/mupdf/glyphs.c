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

// A line that is too long for the page is still one line, and its end is wanted.
static int overruns(const md_reader *r, md_glyph g, const md_run *run, fz_rect clip) {
	if (r->glyphs.len == 0 || clip.x1 < r->box.x1 || g.x < clip.x1 - run->size) return 0;
	const md_run *last_run = r->glyphs.len > run->first ? run : r->runs.at + r->runs.len - 1;
	md_glyph last = r->glyphs.at[r->glyphs.len - 1];
	float gap = g.x - last.x - last.advance;
	return last_run->visibility == VISIBLE && last.y == g.y && gap > -run->size && gap < 0.7f * run->size;
}

static void end_run(md_reader *r, md_run *run) {
	run->count = r->glyphs.len - run->first;
	if (run->count) APPEND(r->ctx, r->runs, *run);
	run->first = r->glyphs.len;
}

static void add_span(md_device *dev, const fz_text_span *span, fz_matrix ctm, md_paint paint, fz_rect clip) {
	md_reader *r = dev->out;
	fz_matrix m = fz_concat(span->trm, ctm);
	float em_width = hypotf(m.a, m.b), em_height = fabsf(m.a * m.d - m.b * m.c) / em_width;
	if (!(em_width > 0 && em_height > 0 && isfinite(em_width + em_height))) return;
	md_run run = {
		.first = r->glyphs.len, .font = md_font_index(r, span->font), .tag = dev->tag, .color = paint.color,
		.size = em_height, .dir_x = m.a / em_width, .dir_y = m.b / em_width,
		.slanted = fabsf(m.a * m.c + m.b * m.d) > MIN_ITALIC_SHEAR * em_width * em_height,
	};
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
		if (item->gid >= 0) g.advance = span->wmode ? em_height * fabsf(item->adv) : em_width * item->adv;
		if (!isfinite(g.x + g.y + g.advance)) continue;
		int visibility = is_clipped(g, &run, clip) && !overruns(r, g, &run, clip) ? CLIPPED : paint.alpha > 0 ? VISIBLE : INVISIBLE;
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

void md_add_text(md_device *dev, const fz_text *text, fz_matrix ctm, md_paint paint) {
	if (dev->off_page) return;
	fz_rect clip = fz_intersect_rect(fz_device_current_scissor(dev->out->ctx, &dev->base), dev->out->box);
	for (const fz_text_span *span = text->head; span; span = span->next) add_span(dev, span, ctm, paint, clip);
}

// ActualText for more glyphs than a cluster has is a paraphrase, or covers
// several lines. The glyphs themselves are then the better record.
enum { MAX_REPLACED_GLYPHS = 8 };

// md_replace_text puts ActualText in place of the glyphs that it stands for.
void md_replace_text(md_device *dev, int first_run, int replacement) {
	md_reader *r = dev->out;
	if (first_run >= r->runs.len) return;
	md_run run = r->runs.at[first_run];
	const char *text = r->strings.at + replacement;
	if (!*text || r->glyphs.len - run.first > MAX_REPLACED_GLYPHS) return;

	md_glyph origin = r->glyphs.at[run.first];
	float start = 0, end = 0;
	for (md_glyph *g = r->glyphs.at + run.first; g < r->glyphs.at + r->glyphs.len; g++) {
		float dx = g->x - origin.x, dy = g->y - origin.y, along = dx * run.dir_x + dy * run.dir_y;
		if (fabsf(dy * run.dir_x - dx * run.dir_y) > 0.7f * run.size) return;
		start = fminf(start, along);
		end = fmaxf(end, along + g->advance);
	}
	md_glyph g = {origin.x + start * run.dir_x, origin.y + start * run.dir_y, end - start, 0};
	r->glyphs.len = run.first;
	r->runs.len = first_run;
	for (; *text; g.advance = 0) {
		text += fz_chartorune(&g.rune, text);
		APPEND(r->ctx, r->glyphs, g);
	}
	end_run(r, &run);
}
