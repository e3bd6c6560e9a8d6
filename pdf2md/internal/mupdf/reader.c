// Reading a document's pages and outline, with every MuPDF error caught.
#include "reader.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

fz_page *md_load_page(md_reader *r, int index) {
	fz_page *volatile page = NULL;
	r->loading = 1;
	TRY(r->ctx) page = fz_load_page(r->ctx, r->doc, index);
	r->loading = 0;
	CATCH(r->ctx) fz_rethrow(r->ctx);
	md_settle_layers(r, index);
	return page;
}

static void discard(void *user, const char *message) {}

// No CJK font is bundled, and without one MuPDF garbles text in a CJK font that
// is not embedded. Any font will do, as the PDF itself has the codes and widths.
static fz_font *any_font(fz_context *ctx, const char *name, int ordering, int serif) {
	return fz_new_base14_font(ctx, "Helvetica");
}

int md_fail(md_reader *r) {
	snprintf(r->error, sizeof r->error, "%s", fz_caught_message(r->ctx));
	fz_ignore_error(r->ctx);
	return 0;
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

md_reader *md_new_reader(int is_pdf, int shares_statics, md_limits limits) {
	md_reader *r = calloc(1, sizeof *r);
	if (!r) return NULL;
	r->heap.arena = is_pdf;
	r->shares_statics = shares_statics;
	fz_alloc_context allocator = md_allocator(r);
	// The cache must not be what reaches a low limit.
	size_t store = limits.bytes && limits.bytes / 4 < STORE_BYTES ? limits.bytes / 4 + 1 : STORE_BYTES;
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
	r->limits = limits;
	return r;
}

static void forget_page(md_reader *r) {
	for (int i = 0; i < r->fonts.len; i++) fz_drop_font(r->ctx, r->fonts.at[i].font);
	for (int i = 0; i < r->images.len; i++) fz_drop_buffer(r->ctx, r->images.at[i].jpeg);
	r->images.len = r->annotations.len = r->areas.len = 0;
	r->glyphs.len = r->runs.len = r->fonts.len = r->marks.len = 0;
	r->tags.len = r->links.len = r->strings.len = 0;
	while (r->scopes.len > 0) md_close_scope(r);
	r->markings.len = r->blocks.len = r->covered.len = 0;
	r->cookie.errors = 0;
}

static void drop_objects(md_reader *r) {
	forget_page(r);
	void *arrays[] = {r->glyphs.at, r->runs.at, r->fonts.at, r->marks.at, r->tags.at, r->links.at, r->strings.at,
		r->elements.at, r->settled.at, r->markings.at, r->scopes.at, r->blocks.at, r->covered.at,
		r->images.at, r->annotations.at, r->areas.at};
	for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) fz_free(r->ctx, arrays[i]);
	fz_drop_document(r->ctx, r->doc);
	fz_drop_context(r->ctx);
}

void md_drop_reader(md_reader *r) {
	if (r->heap.arena && !r->may_have_shaped) fz_drop_icc_context(r->ctx); // Little CMS lists it in a static, outside the arena
	else drop_objects(r);
	md_free_arena(&r->heap);
	free(r);
}

int md_was_repaired(md_reader *r) {
	pdf_document *pdf = pdf_specifics(r->ctx, r->doc);
	return pdf && pdf_was_repaired(r->ctx, pdf);
}

int md_count_pages(md_reader *r, int *count) {
	md_mend(r);
	TRY(r->ctx) *count = fz_count_pages(r->ctx, r->doc);
	CATCH(r->ctx) return md_fail(r);
	return 1;
}

int md_metadata(md_reader *r, const char *key, char *value, int size) {
	TRY(r->ctx) fz_lookup_metadata(r->ctx, r->doc, key, value, size);
	CATCH(r->ctx) return md_fail(r);
	return 1;
}

int md_save_string(md_reader *r, const char *s) {
	if (!s) s = "";
	int offset = r->strings.len, size = strlen(s) + 1;
	RESERVE(r->ctx, r->strings, size);
	memcpy(r->strings.at + offset, s, size);
	r->strings.len += size;
	return offset;
}

// An e-book counts its pages by chapter.
static int page_number(md_reader *r, fz_location at) {
	return at.page < 0 ? 0 : fz_page_number_from_location(r->ctx, r->doc, at) + 1;
}

static void add_link(md_reader *r, fz_link *link) {
	md_link out = {.box = link->rect, .text = md_save_string(r, link->uri), .page = NONE};
	if (!fz_is_external_link(r->ctx, link->uri)) {
		float x, y = 0;
		out.page = page_number(r, fz_resolve_link(r->ctx, r->doc, link->uri, &x, &y));
		out.y = isfinite(y) ? y : 0;
	}
	APPEND(r->ctx, r->links, out);
}

// A broken link does not spoil its page.
static void add_links(md_reader *r, fz_page *page) {
	fz_link *volatile links = NULL;
	TRY(r->ctx) {
		links = fz_load_links(r->ctx, page);
		for (fz_link *link = links; link; link = link->next)
			if (link->uri) add_link(r, link);
	}
	CATCH(r->ctx) fz_ignore_error(r->ctx);
	fz_drop_link(r->ctx, links);
}

int md_read_page(md_reader *r, int index) {
	fz_page *volatile page = NULL;
	fz_device *volatile device = NULL;
	int ok = 1;
	forget_page(r);
	r->page_index = index, r->box = (fz_rect){0};
	TRY(r->ctx) {
		page = md_load_page(r, index);
		r->box = fz_bound_page(r->ctx, page);
		md_prepare_structure(r, index);
		device = md_new_device(r);
		fz_run_page_contents(r->ctx, page, device, (fz_matrix){1, 0, 0, 1, 0, 0}, &r->cookie);
		md_add_annotations((md_device *)device, page);
		fz_close_device(r->ctx, device);
		add_links(r, page);
	}
	CATCH(r->ctx) ok = md_fail(r);
	fz_drop_device(r->ctx, device);
	fz_drop_page(r->ctx, page);
	return ok;
}

static void add_bookmarks(md_reader *r, fz_outline *entry, int depth) {
	for (; entry; entry = entry->next) {
		if (entry->page.page < 0 && entry->uri && !pdf_specifics(r->ctx, r->doc))
			entry->page = fz_resolve_link(r->ctx, r->doc, entry->uri, &entry->x, &entry->y);
		md_link out = {.text = md_save_string(r, entry->title), .depth = depth, .page = page_number(r, entry->page)};
		out.y = isfinite(entry->y) ? entry->y : 0;
		APPEND(r->ctx, r->links, out);
		add_bookmarks(r, entry->down, depth + 1);
	}
}

int md_read_outline(md_reader *r) {
	fz_outline *volatile outline = NULL;
	int ok = 1;
	forget_page(r);
	TRY(r->ctx) {
		outline = fz_load_outline(r->ctx, r->doc);
		add_bookmarks(r, outline, 1);
	}
	CATCH(r->ctx) ok = md_fail(r);
	fz_drop_outline(r->ctx, outline);
	return ok;
}
