// A page's fonts, and the characters that their glyphs stand for.
#ifndef MDBRIDGE_FONTS_H
#define MDBRIDGE_FONTS_H

#include "fitz_font.h"

struct md_reader;

typedef struct { fz_font *font; int name, bold, italic, mono, type3; } md_font;

enum { MAX_LIGATURE = 4 };

// These may throw.
int md_font_index(struct md_reader *, fz_font *);
// md_spell gives the characters of a glyph of the font with this index, and returns how many they are.
int md_spell(struct md_reader *, int font, const fz_text_span *, const fz_text_item *, int runes[MAX_LIGATURE]);

#endif
