// Loading fonts and colour profiles without repeating a search or a digest.
#include "shortcuts.h"

#include <string.h>

#define SPANS(table, code, from, to) ((table).len > 0 && (code) >= (table).at[0].from && (code) <= (table).at[(table).len - 1].to)

// MuPDF looks up all 65,536 codes of a font that has a few dozen.
int __wrap_pdf_lookup_cmap_full(pdf_cmap *map, unsigned code, int *out) {
	int may_hold = map->base || SPANS(map->narrow, code, low, high) || SPANS(map->wide, code, low, high) || SPANS(map->strings, code, code, code);
	return may_hold ? __real_pdf_lookup_cmap_full(map, code, out) : 0;
}

enum { HAS_GLYPH_NAMES = 1 << 9, NAME_BYTES = 64, MAX_INDEXED_GLYPHS = 4096 };

static uint32_t hash_of(const char *name) {
	uint32_t hash = 0;
	while (*name) hash = 31 * hash + (unsigned char)*name++;
	return hash;
}

static const char *glyph_name(FT_Face *face, unsigned glyph, char name[NAME_BYTES]) {
	return FT_Get_Glyph_Name(face, glyph, name, NAME_BYTES) ? "" : name;
}

static void free_hashes(void *done) {
	FT_Face *face = done;
	face->memory->free(face->memory, face->client.data);
}

// name_hashes has one for each glyph, and lives as long as the face.
static const uint32_t *name_hashes(FT_Face *face) {
	if (face->client.data || face->client.finalize) return face->client.finalize == free_hashes ? face->client.data : NULL;
	if (!(face->flags & HAS_GLYPH_NAMES) || face->glyph_count < 1 || face->glyph_count > MAX_INDEXED_GLYPHS) return NULL;
	uint32_t *hashes = face->memory->alloc(face->memory, face->glyph_count * sizeof *hashes);
	if (!hashes) return NULL;
	char name[NAME_BYTES];
	for (long glyph = 0; glyph < face->glyph_count; glyph++) hashes[glyph] = hash_of(glyph_name(face, glyph, name));
	face->client.finalize = free_hashes;
	return face->client.data = hashes;
}

// FreeType compares a name with every glyph's, and a font is asked for hundreds.
unsigned __wrap_FT_Get_Name_Index(FT_Face *face, const char *wanted) {
	const uint32_t *hashes = face && wanted && *wanted && strlen(wanted) < NAME_BYTES - 1 ? name_hashes(face) : NULL;
	if (!hashes) return __real_FT_Get_Name_Index(face, wanted);
	char name[NAME_BYTES];
	uint32_t hash = hash_of(wanted);
	for (long glyph = 0; glyph < face->glyph_count; glyph++)
		if (hashes[glyph] == hash && !strcmp(glyph_name(face, glyph, name), wanted)) return glyph;
	return 0;
}

enum { BUILT_IN_PROFILES = 4, DIGEST_BYTES = 16 };

// A new context digests the built-in profiles, which are constants.
void __wrap_fz_md5_buffer(fz_context *ctx, fz_buffer *buffer, unsigned char digest[DIGEST_BYTES]) {
	static _Thread_local struct { unsigned char *data, digest[DIGEST_BYTES]; } known[BUILT_IN_PROFILES];
	unsigned char *data = NULL;
	if (md_doing == STARTING) fz_buffer_storage(ctx, buffer, &data);
	for (int i = 0; data && i < BUILT_IN_PROFILES; i++) {
		if (!known[i].data) {
			__real_fz_md5_buffer(ctx, buffer, known[i].digest);
			known[i].data = data;
		}
		if (known[i].data == data) {
			memcpy(digest, known[i].digest, DIGEST_BYTES);
			return;
		}
	}
	__real_fz_md5_buffer(ctx, buffer, digest);
}
