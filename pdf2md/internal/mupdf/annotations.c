// Recording a page's annotations and form fields from their dictionaries, which
// hold the text whether or not there is an appearance stream to draw it.
#include "reader.h"

#include <math.h>
#include <string.h>

// The bits of an annotation's F, and of a field's Ff.
enum { HIDDEN = 1 << 1, NO_VIEW = 1 << 5 };
enum { PASSWORD = 1 << 13, RADIO = 1 << 15, PUSH_BUTTON = 1 << 16 };

static int is(const char *name, const char *other) { return !strcmp(name, other); }

static const char *name_at(fz_context *ctx, pdf_obj *obj, const char *key) { return pdf_to_name(ctx, pdf_dict_gets(ctx, obj, key)); }

static const char *text_at(fz_context *ctx, pdf_obj *obj, const char *key) { return pdf_to_text_string(ctx, pdf_dict_gets(ctx, obj, key)); }

static int is_hidden(md_reader *r, pdf_obj *obj) {
	fz_context *ctx = r->ctx;
	if (pdf_to_int(ctx, pdf_dict_gets(ctx, obj, "F")) & (HIDDEN | NO_VIEW)) return 1;
	return pdf_is_ocg_hidden(ctx, pdf_specifics(ctx, r->doc), NULL, "View", pdf_dict_gets(ctx, obj, "OC"));
}

// The state that is shown decides. Some programs set only the value.
static int is_checked(fz_context *ctx, pdf_obj *obj, int flags) {
	const char *state = name_at(ctx, obj, "AS"), *value = pdf_field_value(ctx, obj);
	if (*state && !is(state, "Off")) return 1;
	if (!*value || is(value, "Off") || (*state && flags & RADIO)) return 0;
	pdf_obj *looks = pdf_dict_getp(ctx, obj, "AP/N");
	return looks ? pdf_dict_gets(ctx, looks, value) != NULL : !(flags & RADIO) && !*state;
}

// An option may be a pair of a code, which is the value, and the text to show.
static const char *option_text(fz_context *ctx, pdf_obj *obj, const char *value) {
	pdf_obj *options = pdf_dict_getp_inheritable(ctx, obj, "Opt");
	for (int i = 0; i < pdf_array_len(ctx, options); i++) {
		pdf_obj *pair = pdf_array_get(ctx, options, i);
		if (pdf_array_len(ctx, pair) == 2 && is(pdf_to_text_string(ctx, pdf_array_get(ctx, pair, 0)), value))
			return pdf_to_text_string(ctx, pdf_array_get(ctx, pair, 1));
	}
	return value;
}

static int save_choices(md_reader *r, pdf_obj *obj) {
	fz_context *ctx = r->ctx;
	pdf_obj *chosen = pdf_dict_getp_inheritable(ctx, obj, "V");
	if (!pdf_is_array(ctx, chosen)) return md_save_string(r, option_text(ctx, obj, pdf_field_value(ctx, obj)));
	int text = md_save_string(r, "");
	for (int i = 0; i < pdf_array_len(ctx, chosen); i++) {
		const char *parts[] = {i ? ", " : "", option_text(ctx, obj, pdf_to_text_string(ctx, pdf_array_get(ctx, chosen, i)))};
		for (int part = 0; part < 2; part++) {
			r->strings.len--; // the string goes on
			md_save_string(r, parts[part]);
		}
	}
	return text;
}

// These two return 0 when there is nothing to record.
static int read_field(md_reader *r, pdf_obj *obj, md_annotation *out) {
	fz_context *ctx = r->ctx;
	const char *type = pdf_to_name(ctx, pdf_dict_getp_inheritable(ctx, obj, "FT"));
	int flags = pdf_to_int(ctx, pdf_dict_getp_inheritable(ctx, obj, "Ff"));
	out->kind = VALUE;
	if (is(type, "Btn") && !(flags & PUSH_BUTTON)) out->kind = is_checked(ctx, obj, flags) ? CHECKED : UNCHECKED;
	else if (is(type, "Ch")) out->text = save_choices(r, obj);
	else if (is(type, "Tx")) out->text = flags & PASSWORD ? NONE : md_save_string(r, pdf_field_value(ctx, obj));
	else return 0;
	return 1;
}

static int read_markup(md_reader *r, pdf_obj *obj, const char *type, md_annotation *out) {
	fz_context *ctx = r->ctx;
	if (is(type, "Popup")) return 0;
	if (is(type, "Highlight") || is(type, "Underline") || is(type, "Squiggly")) out->kind = HIGHLIGHT;
	else if (is(type, "StrikeOut")) out->kind = STRIKE_OUT;
	else out->kind = is(type, "FreeText") ? TYPED : COMMENT;
	out->text = md_save_string(r, text_at(ctx, obj, "Contents"));
	out->author = md_save_string(r, text_at(ctx, obj, "T"));
	out->reply_to = pdf_to_num(ctx, pdf_dict_gets(ctx, obj, "IRT"));
	return 1;
}

static void add_areas(md_reader *r, pdf_obj *quads, fz_matrix ctm) {
	enum { NUMBERS = 8 }; // four corners
	for (int first = 0; first + NUMBERS <= pdf_array_len(r->ctx, quads); first += NUMBERS) {
		fz_rect box = {INFINITY, INFINITY, -INFINITY, -INFINITY};
		for (int i = first; i < first + NUMBERS; i += 2) {
			float x = pdf_array_get_real(r->ctx, quads, i), y = pdf_array_get_real(r->ctx, quads, i + 1);
			box = (fz_rect){fminf(box.x0, x), fminf(box.y0, y), fmaxf(box.x1, x), fmaxf(box.y1, y)};
		}
		APPEND(r->ctx, r->areas, fz_transform_rect(box, ctm));
	}
}

// A shape that is drawn on a page hides what it covers, as the page's own do. A
// stamp's words are not read, so what it covers stays.
static int may_cover(fz_context *ctx, pdf_obj *obj, const char *type) {
	static const char *const types[] = {"Square", "Circle", "Polygon", "PolyLine", "Line", "Ink", "FreeText"};
	pdf_obj *opacity = pdf_dict_gets(ctx, obj, "CA");
	const char *blend = name_at(ctx, obj, "BM");
	if ((opacity && pdf_to_real(ctx, opacity) < 1) || (*blend && !is(blend, "Normal"))) return 0;
	for (size_t i = 0; i < sizeof types / sizeof *types; i++)
		if (is(type, types[i])) return 1;
	return 0;
}

static void add_annotation(md_device *dev, pdf_annot *annot, fz_matrix ctm) {
	md_reader *r = dev->out;
	fz_context *ctx = r->ctx;
	pdf_obj *obj = pdf_annot_obj(ctx, annot);
	const char *type = name_at(ctx, obj, "Subtype");
	if (is_hidden(r, obj)) return;
	if (is(type, "FreeText") && !*text_at(ctx, obj, "Contents")) {
		pdf_run_annot(ctx, annot, &dev->base, (fz_matrix){1, 0, 0, 1, 0, 0}, &r->cookie); // only its picture has the text
		return;
	}
	if (may_cover(ctx, obj, type)) {
		dev->in_markup = 1;
		pdf_run_annot(ctx, annot, &dev->base, (fz_matrix){1, 0, 0, 1, 0, 0}, &r->cookie);
	}
	md_annotation out = {.text = NONE, .author = NONE, .id = pdf_to_num(ctx, obj), .first_area = r->areas.len};
	if (!(is(type, "Widget") ? read_field(r, obj, &out) : read_markup(r, obj, type, &out))) return;
	out.box = fz_transform_rect(pdf_to_rect(ctx, pdf_dict_gets(ctx, obj, "Rect")), ctm);
	add_areas(r, pdf_dict_gets(ctx, obj, "QuadPoints"), ctm);
	out.areas = r->areas.len - out.first_area;
	APPEND(ctx, r->annotations, out);
}

// A broken annotation counts as an error of its page, and spoils no other.
static void try_annotation(md_device *dev, pdf_annot *annot, fz_matrix ctm) {
	md_reader *r = dev->out;
	TRY(r->ctx) add_annotation(dev, annot, ctm);
	CATCH(r->ctx) {
		fz_ignore_error(r->ctx);
		r->cookie.errors++;
	}
	dev->in_markup = 0;
}

void md_add_annotations(md_device *dev, fz_page *any_page) {
	fz_context *ctx = dev->out->ctx;
	pdf_page *page = pdf_page_from_fz_page(ctx, any_page);
	if (!page || (!pdf_first_annot(ctx, page) && !pdf_first_widget(ctx, page))) return;
	fz_rect box;
	fz_matrix ctm;
	pdf_page_transform(ctx, page, &box, &ctm);
	for (pdf_annot *a = pdf_first_annot(ctx, page); a; a = pdf_next_annot(ctx, a)) try_annotation(dev, a, ctm);
	for (pdf_annot *a = pdf_first_widget(ctx, page); a; a = pdf_next_widget(ctx, a)) try_annotation(dev, a, ctm);
}
