// Recording fonts, and reading the names of their glyphs.
#include "reader.h"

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
int md_spell(md_reader *r, int font, const fz_text_span *span, const fz_text_item *item, int runes[MAX_LIGATURE]) {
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
