// A page's fonts, and the characters that their glyphs stand for.
#ifndef MDBRIDGE_FONTS_H
#define MDBRIDGE_FONTS_H

#include "fitz_font.h"

struct md_reader;

// A doubt is a glyph that may not be the character that its font says. Until Go
// has judged it, its rune also holds its index plus 1, from bit DOUBT_SHIFT up.
typedef struct { int gid, rune; } md_doubt;
enum { MAX_DOUBTS = 48, DOUBT_SHIFT = 24 };

typedef struct {
	fz_font *font;
	int name, bold, italic, mono, type3;
	int has_outlines; // of its own: it is embedded in a PDF, and not Type 3
	int sets_words;   // so it is a text font, and what it says is believed
	int other_script; // it sets a script in which outlines prove nothing
	int streak;       // how many letters in a row it has set
	int doubt_count;
	md_doubt doubts[MAX_DOUBTS];
} md_font;

// An outline is the points of its contours, in ems.
typedef struct { float x, y; int starts_contour; } md_outline_point;
enum { MAX_OUTLINE_POINTS = 2048 };
typedef struct { int len; md_outline_point at[MAX_OUTLINE_POINTS]; } md_outline;

enum { MAX_LIGATURE = 4 };

// These never throw. An outline that is missing, broken or too long is empty.
fz_font *md_builtin_font(struct md_reader *, const char *name);
void md_trace_glyph(struct md_reader *, fz_font *, int gid, md_outline *);
void md_trace_character(struct md_reader *, fz_font *, int rune, md_outline *);

// These may throw.
int md_font_index(struct md_reader *, fz_font *);
// md_spell gives the characters of a glyph of the font with this index, and returns how many they are.
int md_spell(struct md_reader *, int font, const fz_text_span *, const fz_text_item *, int runes[MAX_LIGATURE]);

#endif
