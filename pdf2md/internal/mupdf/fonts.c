// Recording fonts, and reading the names of their glyphs.
#include "reader.h"

#include <math.h>
#include <string.h>

int md_font_index(md_reader *r, fz_font *font) {
	for (int i = r->fonts.len - 1; i >= 0; i--)
		if (r->fonts.at[i].font == font) return i;
	fz_context *ctx = r->ctx;
	md_font out = {
		font, md_save_string(r, fz_font_name(ctx, font)),
		fz_font_is_bold(ctx, font), fz_font_is_italic(ctx, font), fz_font_is_monospaced(ctx, font),
		fz_font_t3_procs(ctx, font) != NULL,
	};
	out.has_outlines = !out.type3 && !fz_font_flags(font)->ft_substitute && pdf_specifics(ctx, r->doc);
	APPEND(ctx, r->fonts, out);
	fz_keep_font(ctx, font); // so that no other font gets its address during this page
	return r->fonts.len - 1;
}

enum { UNKNOWN = 0xFFFD };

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

// A glyph's name is read where its Unicode is missing, or may be just one letter of a ligature.
static int spell(md_reader *r, const fz_text_span *span, const fz_text_item *item, int runes[MAX_LIGATURE]) {
	fz_context *ctx = r->ctx;
	float ems = item->adv;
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

static int is_small_letter(int c) { return (c >= 'a' && c <= 'z') || (c >= 0x3B1 && c <= 0x3C9) || (c >= 0x430 && c <= 0x45F); }

// Five small letters in a row are a word. A symbol font's signs stand apart.
static void note_letter(md_font *font, const fz_text_span *span, const fz_text_item *item) {
	enum { WORD = 5 };
	float em = fabsf(span->trm.a) + fabsf(span->trm.b);
	int follows = item > span->items && item[-1].ucs != item->ucs &&
		fabsf(item->x - item[-1].x) + fabsf(item->y - item[-1].y) < 1.1f * em;
	font->streak = !is_small_letter(item->ucs) ? 0 : follows ? font->streak + 1 : 1;
	font->sets_words = font->streak >= WORD;
}

// From Hebrew to Chinese. Many of their letters are a plain stroke or a dot.
static int is_other_script(int c) {
	return (c >= 0x590 && c < 0x1D00) || (c >= 0x3040 && c < 0xD800) || (c >= 0xFB1D && c < 0xFF00);
}

// Producers that know nothing of a glyph take its code for Windows or Macintosh
// text, or a number in its name for its character.
static int may_be_false(int c) {
	int is_blank = c == ' ' || c == 0xA0 || c == 0xAD, is_accent = c >= 0x300 && c < 0x370;
	return (c < 0x590 && !is_blank && !is_accent) || (c >= 0x2013 && c <= 0x2044) || c == 0x20AC || c == 0x2122 ||
		(c >= 0x2400 && c <= 0x243F) || (c >= 0x2AF9 && c <= 0x2C5F);
}

static int mark_doubt(md_font *font, int gid, int rune) {
	int at = 0;
	while (at < font->doubt_count && (font->doubts[at].gid != gid || font->doubts[at].rune != rune)) at++;
	if (at == MAX_DOUBTS) return rune;
	if (at == font->doubt_count) font->doubts[font->doubt_count++] = (md_doubt){gid, rune};
	return rune | (at + 1) << DOUBT_SHIFT;
}

int md_spell(md_reader *r, int index, const fz_text_span *span, const fz_text_item *item, int runes[MAX_LIGATURE]) {
	int count = spell(r, span, item, runes);
	if (runes[0] > 0x10FFFF) runes[0] = UNKNOWN;
	md_font *font = r->fonts.at + index;
	// With no outline to go by, a dingbat is known by its code, as in the private use area.
	int has_code = item->gid >= 0 && item->cid > ' ' && item->cid <= 0xFF;
	if (runes[0] == UNKNOWN && !font->has_outlines && has_code && strstr(r->strings.at + font->name, "dings")) runes[0] = 0xF000 + item->cid;
	int c = runes[0], unknown = c == UNKNOWN || c < ' ' || (c >= 0xE000 && c <= 0xF8FF);
	if (c >= 0x590 && is_other_script(c)) font->other_script = 1;
	if (font->other_script) return count;
	if ((font->sets_words && !unknown) || !font->has_outlines) return count;
	if (!font->sets_words) note_letter(font, span, item);
	int alone = count == 1 && !(item + 1 < span->items + span->len && item[1].gid < 0);
	if (alone && item->gid > 0 && (unknown || may_be_false(c))) runes[0] = mark_doubt(font, item->gid, c);
	return count;
}
