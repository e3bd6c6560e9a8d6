// Recording text as runs of glyphs.
#include "reader.h"

#include <math.h>
#include <string.h>

// Upright letters are sheared by about 0.2 to fake an italic.
static const float MIN_ITALIC_SHEAR = 0.1f;

static int font_index(md_reader *r, fz_font *font) {
	for (int i = r->fonts.len - 1; i >= 0; i--)
		if (r->fonts.at[i].font == font) return i;
	fz_context *ctx = r->ctx;
	md_font out = {
		font, md_save_string(r, fz_font_name(ctx, font)),
		fz_font_is_bold(ctx, font), fz_font_is_italic(ctx, font), fz_font_is_monospaced(ctx, font),
		fz_font_t3_procs(ctx, font) != NULL,
	};
	APPEND(ctx, r->fonts, out);
	fz_keep_font(ctx, font); // so that no other font gets its address during this page
	return r->fonts.len - 1;
}

// MuPDF takes a lock for each advance.
static float advance_of(fz_context *ctx, md_font *font, int glyph) {
	if (glyph >= KEPT_ADVANCES) return fz_advance_glyph(ctx, font->font, glyph, 0);
	if (font->advances[glyph] == 0) font->advances[glyph] = fz_advance_glyph(ctx, font->font, glyph, 0);
	return font->advances[glyph];
}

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

enum { UNKNOWN = 0xFFFD, MAX_LIGATURE = 4 };

// The names in TeX's fonts, txfonts' and pxfonts' among them, that MuPDF does not know.
static const struct { const char *name; int rune; } TEX_NAMES[] = {
	{"arrowhookleft", 0x21AA}, {"arrowhookright", 0x21A9}, {"colonequal", 0x2254}, {"doteq", 0x2250},
	{"napproxequal", 0x2249}, {"nelement", 0x2209}, {"nequal", 0x2260}, {"nequivalence", 0x2262},
	{"nowner", 0x220C}, {"npropersubset", 0x2284}, {"npropersuperset", 0x2285}, {"nsimilar", 0x2241},
	{"simequal", 0x2245},
};

// TeX names its large symbols after the ordinary ones.
static int rune_of_name(char *name) {
	static const char *const sizes[] = {"text", "display", "bigg", "Bigg", "big", "Big", "widest", "wider", "wide"};
	for (size_t i = 0; i < sizeof TEX_NAMES / sizeof *TEX_NAMES; i++)
		if (!strcmp(name, TEX_NAMES[i].name)) return TEX_NAMES[i].rune;
	for (size_t i = 0, length = strlen(name); i < sizeof sizes / sizeof *sizes; i++) {
		size_t suffix = strlen(sizes[i]);
		if (length > suffix && !strcmp(name + length - suffix, sizes[i])) {
			name[length - suffix] = 0;
			break;
		}
	}
	// Names such as g12 and a7 are serial numbers.
	int rune = strpbrk(name, "0123456789") ? UNKNOWN : fz_unicode_from_glyph_name(name);
	return rune > 0 ? rune : UNKNOWN;
}

// spell reads a glyph's name where its Unicode is missing, or may be just one
// letter of a ligature. It returns how many runes it found.
static int spell(fz_context *ctx, const fz_text_span *span, const fz_text_item *item, float ems, int *runes) {
	int c = runes[0] = item->ucs;
	int wide = ((c == 'f' || c == 'i' || c == 'l' || c == 't') && ems > 0.48f) || (c == 'h' && ems > 0.8f);
	int spelt = item + 1 < span->items + span->len && item[1].gid < 0;
	if (item->gid < 0 || spelt || (c != UNKNOWN && (!wide || fz_font_is_monospaced(ctx, span->font)))) return 1;
	char name[40];
	fz_get_glyph_name(ctx, span->font, item->gid, name, sizeof name);
	name[strcspn(name, ".")] = 0;
	int count = 0, parts[MAX_LIGATURE];
	for (char *part = name, *end; *part && count < MAX_LIGATURE; part = end) {
		end = part + strcspn(part, "_");
		if (*end) *end++ = 0;
		if ((parts[count++] = rune_of_name(part)) == UNKNOWN) return 1;
	}
	if (count == 0 || (c != UNKNOWN && count == 1 && (parts[0] < 0xFB00 || parts[0] > 0xFB06))) return 1;
	memcpy(runes, parts, count * sizeof *parts);
	return count;
}

static void add_span(md_device *dev, const fz_text_span *span, fz_matrix ctm, md_paint paint, fz_rect clip) {
	md_reader *r = dev->out;
	fz_matrix m = fz_concat(span->trm, ctm);
	float em_width = hypotf(m.a, m.b), em_height = fabsf(m.a * m.d - m.b * m.c) / em_width;
	if (!(em_width > 0 && em_height > 0 && isfinite(em_width + em_height))) return;
	md_run run = {
		.first = r->glyphs.len, .font = font_index(r, span->font), .tag = dev->tag, .color = paint.color,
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
		if (item->gid >= 0) g.advance = span->wmode ? em_height : em_width * advance_of(r->ctx, &r->fonts.at[run.font], item->gid);
		if (!isfinite(g.x + g.y + g.advance)) continue;
		int visibility = is_clipped(g, &run, clip) && !overruns(r, g, &run, clip) ? CLIPPED : paint.alpha > 0 ? VISIBLE : INVISIBLE;
		if (visibility != run.visibility) end_run(r, &run);
		run.visibility = visibility;
		int runes[MAX_LIGATURE], count = spell(r->ctx, span, item, g.advance / em_width, runes);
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
