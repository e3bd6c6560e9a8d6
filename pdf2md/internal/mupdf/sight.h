// What a reader sees of a page's text: the clips, masks and groups that it is
// drawn in, and the paint that falls on it later.
#ifndef MDBRIDGE_SIGHT_H
#define MDBRIDGE_SIGHT_H

#include "fitz_draw.h"

// A shape is a gradient, a stroked path, or else a filled one.
typedef struct { fz_shade *shade; const fz_path *path; const fz_stroke_state *stroke; int even_odd; fz_matrix ctm; } md_shape;

// A raster is a rough picture of where a shape lies within an area.
typedef struct { fz_pixmap *pixels; fz_rect area; float scale; } md_raster;

// A scope is an open clip, mask or group, with all that it takes from those around it.
typedef struct {
	// Paint here is opaque to the glyphs from this one on; NONE means to the whole page.
	// Black paint stays opaque in more blend modes than others do.
	int opaque_from, black_from;
	int unseen;      // a group with no opacity
	int shaped;      // the innermost scope that clips to more than a rectangle, or NONE
	int stencil;     // the innermost scope that lets paint through text, or NONE

	md_shape clip; // its path is ours
	md_raster raster;

	int first_run, end_run; // the text that lets paint through
	int has_art;            // a mask has more than text
	int backdrop;           // the grey of a mask of luminosity where nothing is drawn, or NONE
} md_scope;

// A block is a box around some glyphs that follow each other.
typedef struct { fz_rect box; int first_run; } md_block;

// A glyph is tested at so many points, each with a bit in a reader's covered.
// One more says that a black shape which is no rectangle lies on it, as a marker's stroke does.
enum { PROBES = 5, WHOLLY_COVERED = (1 << PROBES) - 1, SCRIBBLED = 1 << PROBES };

// Black has no red, green or blue above this: CMYK's black comes to about 0x23.
enum { MAX_BLACK = 0x38 };

// Black paint that is thinner than this, in points, blacks nothing out.
enum { MIN_BLACK_SIDE = 2 };

enum { CLEAR = 0, OPAQUE_ALPHA = 250 };

#endif
