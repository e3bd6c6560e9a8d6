// Making a reader with its MuPDF context, and ending it.
#include "reader.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

// MuPDF's cache of fonts and images, for each reader. Images are rarely used twice.
enum { STORE_BYTES = 32 << 20 };

// MuPDF guards the statics of its JPEG 2000 decoder and of HarfBuzz with the
// FreeType lock. Only readers that may use those share it, so the others never wait.
static pthread_mutex_t statics = PTHREAD_MUTEX_INITIALIZER;

static int is_shared(md_reader *r, int which) {
	return which == FZ_LOCK_FREETYPE && (r->shares_statics || r->loading || r->may_have_shaped);
}

// To load a PDF's page, MuPDF draws the fields and annotations that have no
// appearance, and may shape their text with HarfBuzz. What is allocated under the
// lock then may end up in a static, so it must outlive the reader's arena.
static void lock(void *reader, int which) {
	md_reader *r = reader;
	if (!is_shared(r, which)) return;
	pthread_mutex_lock(&statics);
	if (r->loading) r->may_have_shaped = r->heap.outside = 1;
}

static void unlock(void *reader, int which) {
	md_reader *r = reader;
	if (!is_shared(r, which)) return;
	r->heap.outside = 0;
	pthread_mutex_unlock(&statics);
}

static void discard(void *user, const char *message) {}

// No CJK font is bundled, and without one MuPDF garbles text in a CJK font that
// is not embedded. Any font will do, as the PDF itself has the codes and widths.
static fz_font *any_font(fz_context *ctx, const char *name, int ordering, int serif) {
	return fz_new_base14_font(ctx, "Helvetica");
}

static void *note_request(void *asked, size_t size) {
	*(int *)asked = 1;
	return NULL;
}

// MuPDF compares versions before it asks for memory.
int md_is_linked(const char *version) {
	int asked = 0;
	fz_new_context_imp(&(fz_alloc_context){&asked, note_request}, NULL, 0, version);
	return asked;
}

// A new context checks its colour profiles, which takes a thirtieth of a small
// PDF's time. So one reader is kept for the next PDF, without its document.
static _Atomic(md_reader *) spare;

// The cache must not be what reaches a low limit.
static size_t store_bytes(md_limits limits) { return limits.bytes && limits.bytes / 4 < STORE_BYTES ? limits.bytes / 4 + 1 : STORE_BYTES; }

static md_reader *make_reader(int is_pdf, size_t store) {
	md_reader *r = calloc(1, sizeof *r);
	if (!r) return NULL;
	r->heap.arena = is_pdf;
	fz_alloc_context allocator = md_allocator(r);
	r->ctx = fz_new_context_imp(&allocator, &(fz_locks_context){r, lock, unlock}, store, FZ_VERSION);
	if (!r->ctx) {
		md_free_arena(&r->heap);
		free(r);
		return NULL;
	}
	fz_set_error_callback(r->ctx, discard, NULL);
	fz_set_warning_callback(r->ctx, discard, NULL);
	fz_install_load_system_font_funcs(r->ctx, NULL, any_font, NULL);
	fz_disable_icc(r->ctx); // rough colours are enough, and far quicker
	return r;
}

md_reader *md_new_reader(int is_pdf, int shares_statics, md_limits limits) {
	size_t store = store_bytes(limits);
	md_reader *r = is_pdf && store == STORE_BYTES ? atomic_exchange(&spare, NULL) : NULL;
	if (!r) r = make_reader(is_pdf, store);
	if (r) r->shares_statics = shares_statics, r->limits = limits;
	return r;
}

static void drop_document(md_reader *r) {
	md_forget_page(r);
	void *arrays[] = {r->glyphs.at, r->runs.at, r->fonts.at, r->marks.at, r->tags.at, r->links.at, r->strings.at,
		r->elements.at, r->settled.at, r->markings.at, r->scopes.at, r->blocks.at, r->covered.at,
		r->images.at, r->annotations.at, r->areas.at};
	for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) fz_free(r->ctx, arrays[i]);
	fz_drop_document(r->ctx, r->doc);
}

// A large document is quicker freed with its arena, and a damaged one may have left something behind.
static int is_worth_keeping(md_reader *r) {
	enum { MOST_BYTES = 4 << 20 };
	int is_usual = r->heap.arena && !r->may_have_shaped && store_bytes(r->limits) == STORE_BYTES;
	int is_sound = !r->exceeded && !*r->error && !r->had_errors && !r->cookie.errors;
	return is_usual && is_sound && !md_was_repaired(r) && md_arena_bytes(&r->heap) < MOST_BYTES;
}

// keep returns the reader that was kept before, if any.
static md_reader *keep(md_reader *r) {
	drop_document(r);
	fz_purge_glyph_cache(r->ctx);
	fz_empty_store(r->ctx);
	*r = (md_reader){.ctx = r->ctx, .heap = r->heap, .held = r->held};
	return atomic_exchange(&spare, r);
}

void md_drop_reader(md_reader *r) {
	if (is_worth_keeping(r) && !(r = keep(r))) return;
	if (r->heap.arena && !r->may_have_shaped) {
		fz_drop_icc_context(r->ctx); // Little CMS lists it in a static, outside the arena
	} else {
		drop_document(r);
		fz_drop_context(r->ctx);
	}
	md_free_arena(&r->heap);
	free(r);
}
