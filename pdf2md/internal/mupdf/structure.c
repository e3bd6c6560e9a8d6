// Recording a PDF's structure as tags.
//
// MuPDF would walk a PDF's structure tree for us, but it searches all of an
// element's siblings for each piece of text, and frees a block twice when the
// tree is broken. So it is given a stand-in for each of the page's elements, whose
// title, which it passes to the device, says which object the real element is.
#include "reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char TITLE[] = "mdbridge element ";

// A longer line of ancestors is a loop.
enum { MAX_DEPTH = 200 };

// So many kids are not searched for the one that a page says is among them.
enum { MAX_CHECKED_KIDS = 64 };

static md_element *element_at(md_reader *r, int number) {
	if (number <= 0 || number >= pdf_xref_len(r->ctx, pdf_specifics(r->ctx, r->doc))) return NULL;
	while (r->elements.len <= number) APPEND(r->ctx, r->elements, (md_element){0});
	return r->elements.at + number;
}

// A lone kid need not be in an array.
static int count_kids(fz_context *ctx, pdf_obj *kids) { return pdf_is_array(ctx, kids) ? pdf_array_len(ctx, kids) : kids != NULL; }
static pdf_obj *kid_at(fz_context *ctx, pdf_obj *kids, int i) { return pdf_is_array(ctx, kids) ? pdf_array_get(ctx, kids, i) : kids; }

static int may_hold(fz_context *ctx, pdf_obj *kids, int mcid) {
	int count = count_kids(ctx, kids);
	for (int i = 0; i < count && count <= MAX_CHECKED_KIDS; i++) {
		pdf_obj *kid = kid_at(ctx, kids, i);
		if (pdf_is_int(ctx, kid) && pdf_to_int(ctx, kid) == mcid) return 1;
	}
	for (int i = 0; i < count && count <= MAX_CHECKED_KIDS; i++) {
		pdf_obj *id = pdf_dict_gets(ctx, kid_at(ctx, kids, i), "MCID");
		if (id && pdf_to_int(ctx, id) == mcid) return 1;
	}
	return count > MAX_CHECKED_KIDS;
}

static void add_stand_in(fz_context *ctx, pdf_obj *stand_ins, pdf_obj *element, int mcid) {
	pdf_obj *stand_in = pdf_array_push_dict(ctx, stand_ins, 2), *kids = pdf_dict_gets(ctx, element, "K");
	if (!pdf_is_dict(ctx, element)) return;
	char title[sizeof TITLE + 16];
	snprintf(title, sizeof title, "%s%d", TITLE, pdf_to_num(ctx, element));
	pdf_dict_puts_drop(ctx, stand_in, "T", pdf_new_text_string(ctx, title));
	// Some programs list a page's elements out of step, and MuPDF then searches their kids.
	pdf_dict_puts_drop(ctx, stand_in, "K", may_hold(ctx, kids, mcid) ? pdf_new_int(ctx, mcid) : pdf_deep_copy_obj(ctx, kids));
}

static void set_stand_ins(md_reader *r, pdf_document *pdf, pdf_obj *page) {
	fz_context *ctx = r->ctx;
	pdf_obj *root = pdf_dict_getp(ctx, pdf_trailer(ctx, pdf), "Root/StructTreeRoot"), *key = pdf_dict_gets(ctx, page, "StructParents");
	if (!pdf_is_dict(ctx, root) || !key) return;
	if (!pdf_dict_gets(ctx, root, "RealParentTree")) {
		pdf_obj *tree = pdf_dict_gets(ctx, root, "ParentTree");
		if (!pdf_is_dict(ctx, tree)) return;
		pdf_dict_puts(ctx, root, "RealParentTree", tree);
		pdf_dict_puts_drop(ctx, root, "ParentTree", pdf_new_dict(ctx, pdf, 1));
	}
	pdf_dict_puts_drop(ctx, pdf_dict_gets(ctx, root, "ParentTree"), "Nums", pdf_new_array(ctx, pdf, 2));
	pdf_obj *entries = pdf_dict_getp(ctx, root, "ParentTree/Nums");
	pdf_obj *elements = pdf_lookup_number(ctx, pdf_dict_gets(ctx, root, "RealParentTree"), pdf_to_int(ctx, key));
	pdf_array_push_int(ctx, entries, pdf_to_int(ctx, key));
	pdf_obj *stand_ins = pdf_array_push_array(ctx, entries, pdf_array_len(ctx, elements) + 1);
	for (int mcid = 0; mcid < pdf_array_len(ctx, elements); mcid++) add_stand_in(ctx, stand_ins, pdf_array_get(ctx, elements, mcid), mcid);
}

// md_prepare_structure comes before a page is read. With a broken tree, the page has no tags.
void md_prepare_structure(md_reader *r, int index) {
	pdf_document *pdf = pdf_specifics(r->ctx, r->doc);
	if (!pdf) return;
	r->readings++;
	TRY(r->ctx) set_stand_ins(r, pdf, pdf_lookup_page_obj(r->ctx, pdf, index));
	CATCH(r->ctx) fz_ignore_error(r->ctx);
}

// index_of is NONE for an element that its parent does not list.
static int index_of(md_reader *r, pdf_obj *element, pdf_obj *parent) {
	fz_context *ctx = r->ctx;
	md_element *known = element_at(r, pdf_to_num(ctx, parent));
	if (known && !known->has_placed) {
		known->has_placed = 1;
		pdf_obj *kids = pdf_dict_gets(ctx, parent, "K");
		for (int i = count_kids(ctx, kids) - 1; i >= 0; i--, r->kids_placed++) {
			md_element *kid = element_at(r, pdf_to_num(ctx, kid_at(ctx, kids, i)));
			if (kid) kid->place = i + 1;
		}
	}
	return element_at(r, pdf_to_num(ctx, element))->place - 1;
}

// A role of the document's own may be mapped to another of its own.
static const char *role_of(md_reader *r, pdf_obj *name) {
	enum { MAX_STEPS = 8 };
	fz_context *ctx = r->ctx;
	pdf_obj *map = pdf_dict_getp(ctx, pdf_trailer(ctx, pdf_specifics(ctx, r->doc)), "Root/StructTreeRoot/RoleMap");
	for (int step = 0; name && step < MAX_STEPS; step++) {
		int role = pdf_structure_type(ctx, map, name);
		if (role == FZ_STRUCTURE_INVALID) role = pdf_structure_type(ctx, NULL, name);
		if (role != FZ_STRUCTURE_INVALID) return fz_structure_to_string(role);
		name = pdf_dict_gets(ctx, map, pdf_to_name(ctx, name));
	}
	return "NonStruct";
}

// Each page would write the ActualText of an element that lies on several.
static int spans_pages(fz_context *ctx, pdf_obj *element) {
	pdf_obj *kids = pdf_dict_gets(ctx, element, "K");
	for (int i = 0, first = 0; i < count_kids(ctx, kids); i++) {
		pdf_obj *own = pdf_dict_gets(ctx, kid_at(ctx, kids, i), "Pg");
		int page = pdf_to_num(ctx, own ? own : pdf_dict_gets(ctx, element, "Pg"));
		if (first && page && page != first) return 1;
		if (!first) first = page;
	}
	return 0;
}

static int save_text(md_reader *r, pdf_obj *text) { return text ? md_save_string(r, pdf_to_text_string(r->ctx, text)) : NONE; }

static int tag_of(md_reader *r, pdf_obj *element, int depth) {
	fz_context *ctx = r->ctx;
	int number = pdf_to_num(ctx, element);
	md_element *known = element_at(r, number);
	if (!known || depth > MAX_DEPTH) return NONE;
	if (known->reading == r->readings) return known->tag;
	known->reading = r->readings, known->tag = NONE;
	pdf_obj *name = pdf_dict_gets(ctx, element, "S"), *parent = pdf_dict_gets(ctx, element, "P");
	if (!name || !pdf_is_dict(ctx, parent)) return NONE; // the tree's root has neither
	md_tag tag = {.role = role_of(r, name), .parent = tag_of(r, parent, depth + 1), .index = index_of(r, element, parent)};
	tag.alt = save_text(r, pdf_dict_gets(ctx, element, "Alt"));
	tag.actual = tag.parent == NONE ? NONE : r->tags.at[tag.parent].actual;
	pdf_obj *actual = pdf_dict_gets(ctx, element, "ActualText");
	if (actual && (tag.actual == NONE || !r->strings.at[tag.actual]) && !spans_pages(ctx, element)) tag.actual = save_text(r, actual);
	APPEND(ctx, r->tags, tag);
	return element_at(r, number)->tag = r->tags.len - 1;
}

static int tag_by_title(md_reader *r, const char *title) {
	pdf_obj *volatile element = NULL;
	volatile int tag = NONE;
	TRY(r->ctx) {
		element = pdf_new_indirect(r->ctx, pdf_specifics(r->ctx, r->doc), strtol(title + strlen(TITLE), NULL, 10), 0);
		tag = tag_of(r, element, 0);
	}
	CATCH(r->ctx) fz_ignore_error(r->ctx);
	pdf_drop_obj(r->ctx, element);
	return tag;
}

// MuPDF gives what a piece of marked content says of itself first, and its element's title last.
void md_begin_metatext(md_device *dev, int kind, const char *text) {
	md_reader *r = dev->out;
	md_marking outer = dev->marking;
	APPEND(r->ctx, r->markings, outer);
	dev->marking.alt = kind == FZ_METATEXT_ALT ? md_save_string(r, text) : NONE;
	if (kind == FZ_METATEXT_ACTUALTEXT && outer.actual == NONE) dev->marking.actual = md_save_string(r, text);
	if (kind != FZ_METATEXT_TITLE || strncmp(text, TITLE, strlen(TITLE)) || !pdf_specifics(r->ctx, r->doc)) return;
	int tag = dev->marking.tag = tag_by_title(r, text);
	if (tag == NONE) return;
	if (outer.alt != NONE) r->tags.at[tag].alt = outer.alt;
	if (outer.actual == NONE) dev->marking.actual = r->tags.at[tag].actual;
}

void md_end_metatext(md_device *dev) {
	md_reader *r = dev->out;
	if (r->markings.len > 0) dev->marking = r->markings.at[--r->markings.len];
}
