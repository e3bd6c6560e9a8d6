// Reading a document's pages and outline, with every MuPDF error caught.
#include "reader.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

fz_page *md_load_page(md_reader *r, int index) {
	fz_page *volatile page = NULL;
	r->loading = 1;
	TRY(r->ctx) page = fz_load_page(r->ctx, r->doc, index);
	r->loading = 0;
	CATCH(r->ctx) fz_rethrow(r->ctx);
	md_settle_layers(r, index);
	return page;
}

int md_fail(md_reader *r) {
	snprintf(r->error, sizeof r->error, "%s", fz_caught_message(r->ctx));
	fz_ignore_error(r->ctx);
	return 0;
}

void md_forget_page(md_reader *r) {
	for (int i = 0; i < r->fonts.len; i++) fz_drop_font(r->ctx, r->fonts.at[i].font);
	for (int i = 0; i < r->images.len; i++) fz_drop_buffer(r->ctx, r->images.at[i].jpeg);
	r->images.len = r->annotations.len = r->areas.len = 0;
	r->glyphs.len = r->runs.len = r->fonts.len = r->marks.len = 0;
	r->tags.len = r->links.len = r->strings.len = 0;
	while (r->scopes.len > 0) md_close_scope(r);
	r->markings.len = r->blocks.len = r->covered.len = 0;
	r->had_errors |= r->cookie.errors > 0;
	r->cookie.errors = 0;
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
	md_forget_page(r);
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
	md_forget_page(r);
	TRY(r->ctx) {
		outline = fz_load_outline(r->ctx, r->doc);
		add_bookmarks(r, outline, 1);
	}
	CATCH(r->ctx) ok = md_fail(r);
	fz_drop_outline(r->ctx, outline);
	return ok;
}
