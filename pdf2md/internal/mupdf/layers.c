// Deciding which optional content is shown, by ISO 32000, section 8.11. MuPDF
// misjudges most memberships and some groups, so where it differs, a page's
// reference is replaced by one that it cannot misjudge.
#include "reader.h"

#include <string.h>

// The nesting of expressions and of forms. One that is a loop ends here, or with its budget.
enum { MAX_DEPTH = 32, MAX_TERMS = 10000 };

typedef struct {
	fz_context *ctx;
	pdf_document *pdf;
	pdf_obj *groups, *config; // all the groups, and their default states
	int terms;
} layers;

static int lists(layers *l, pdf_obj *list, pdf_obj *group) { return pdf_array_contains(l->ctx, list, group); }

// One name need not be in an array.
static int names(layers *l, pdf_obj *list, const char *name) {
	for (int i = 0; i < pdf_array_len(l->ctx, list); i++)
		if (md_is_named(l->ctx, pdf_array_get(l->ctx, list, i), name)) return 1;
	return md_is_named(l->ctx, list, name);
}

static int has_intent(layers *l, pdf_obj *owner, const char *intent) {
	pdf_obj *intents = pdf_dict_gets(l->ctx, owner, "Intent");
	return intents ? names(l, intents, intent) : !strcmp(intent, "View");
}

// A group has no effect unless it shares an intent with the configuration.
static int has_effect(layers *l, pdf_obj *group) {
	if (!lists(l, l->groups, group)) return 0;
	if (has_intent(l, l->config, "All") || has_intent(l, group, "All")) return 1;
	return (has_intent(l, l->config, "View") && has_intent(l, group, "View")) || (has_intent(l, l->config, "Design") && has_intent(l, group, "Design"));
}

static int is_on(layers *l, pdf_obj *group) {
	fz_context *ctx = l->ctx;
	pdf_obj *automatic = pdf_dict_gets(ctx, l->config, "AS"), *state = pdf_dict_getp(ctx, group, "Usage/View/ViewState");
	for (int i = 0; state && i < pdf_array_len(ctx, automatic); i++) {
		pdf_obj *rule = pdf_array_get(ctx, automatic, i);
		int on_view = md_is_named(l->ctx, pdf_dict_gets(ctx, rule, "Event"), "View") && names(l, pdf_dict_gets(ctx, rule, "Category"), "View");
		if (on_view && lists(l, pdf_dict_gets(ctx, rule, "OCGs"), group)) return !md_is_named(l->ctx, state, "OFF");
	}
	if (lists(l, pdf_dict_gets(ctx, l->config, "OFF"), group)) return 0;
	return lists(l, pdf_dict_gets(ctx, l->config, "ON"), group) || !md_is_named(l->ctx, pdf_dict_gets(ctx, l->config, "BaseState"), "OFF");
}

typedef struct { int on, off; } tally;

static void count(layers *l, pdf_obj *term, int depth, tally *t);

static void count_each(layers *l, pdf_obj *terms, int first, int depth, tally *t) {
	for (int i = first; i < pdf_array_len(l->ctx, terms); i++) count(l, pdf_array_get(l->ctx, terms, i), depth + 1, t);
}

// count adds a group or an expression to a tally, unless it has no effect.
static void count(layers *l, pdf_obj *term, int depth, tally *t) {
	if (depth > MAX_DEPTH || ++l->terms > MAX_TERMS) return;
	if (!pdf_is_array(l->ctx, term)) {
		if (has_effect(l, term)) is_on(l, term) ? t->on++ : t->off++;
		return;
	}
	tally operands = {0};
	count_each(l, term, 1, depth, &operands);
	if (operands.on + operands.off == 0) return;
	pdf_obj *op = pdf_array_get(l->ctx, term, 0);
	int holds = md_is_named(l->ctx, op, "And") ? !operands.off : md_is_named(l->ctx, op, "Not") ? !operands.on : operands.on;
	holds ? t->on++ : t->off++;
}

static int is_shown(layers *l, pdf_obj *content) {
	fz_context *ctx = l->ctx;
	pdf_obj *expression = pdf_dict_gets(ctx, content, "VE"), *members = pdf_dict_gets(ctx, content, "OCGs"), *policy = NULL;
	tally t = {0};
	l->terms = 0;
	if (!md_is_named(l->ctx, pdf_dict_gets(ctx, content, "Type"), "OCMD")) {
		count(l, content, 0, &t);
	} else if (pdf_is_array(ctx, expression)) {
		count(l, expression, 0, &t);
	} else {
		policy = pdf_dict_gets(ctx, content, "P");
		pdf_is_array(ctx, members) ? count_each(l, members, 0, 0, &t) : count(l, members, 0, &t);
	}
	if (t.on + t.off == 0) return 1;
	if (md_is_named(l->ctx, policy, "AllOn")) return !t.off;
	if (md_is_named(l->ctx, policy, "AllOff")) return !t.on;
	return (md_is_named(l->ctx, policy, "AnyOff") ? t.off : t.on) > 0;
}

static void settle(layers *l, pdf_obj *owner, const char *key) {
	fz_context *ctx = l->ctx;
	pdf_obj *content = pdf_dict_gets(ctx, owner, key);
	if (!pdf_is_dict(ctx, content) || pdf_dict_gets(ctx, content, "Settled")) return;
	int shown = is_shown(l, content);
	if (shown == !pdf_is_ocg_hidden(ctx, l->pdf, NULL, "View", content)) return;
	pdf_dict_puts_drop(ctx, owner, key, pdf_new_dict(ctx, l->pdf, 3));
	pdf_obj *settled = pdf_dict_gets(ctx, owner, key);
	pdf_dict_puts_drop(ctx, settled, "Settled", pdf_new_int(ctx, 1));
	if (shown) return;
	pdf_dict_puts_drop(ctx, settled, "Type", pdf_new_name(ctx, "OCG"));
	pdf_dict_putp_drop(ctx, settled, "Usage/View/ViewState", pdf_new_name(ctx, "OFF"));
}

// is_new is true once for each object of the document, so that pages may share their resources.
static int is_new(md_reader *r, pdf_obj *obj) {
	int number = pdf_to_num(r->ctx, obj);
	if (number <= 0 || number >= pdf_xref_len(r->ctx, pdf_specifics(r->ctx, r->doc))) return obj != NULL;
	while (r->settled.len <= number) APPEND(r->ctx, r->settled, 0);
	if (r->settled.at[number]) return 0;
	return r->settled.at[number] = 1;
}

static void settle_resources(md_reader *r, layers *l, pdf_obj *resources, int depth) {
	fz_context *ctx = l->ctx;
	if (depth > MAX_DEPTH || !is_new(r, resources)) return;
	pdf_obj *properties = pdf_dict_gets(ctx, resources, "Properties"), *objects = pdf_dict_gets(ctx, resources, "XObject");
	for (int i = 0, n = is_new(r, properties) ? pdf_dict_len(ctx, properties) : 0; i < n; i++)
		settle(l, properties, pdf_to_name(ctx, pdf_dict_get_key(ctx, properties, i)));
	for (int i = 0, n = is_new(r, objects) ? pdf_dict_len(ctx, objects) : 0; i < n; i++) {
		pdf_obj *object = pdf_dict_get_val(ctx, objects, i);
		if (!is_new(r, object)) continue;
		settle(l, object, "OC");
		settle_resources(r, l, pdf_dict_gets(ctx, object, "Resources"), depth + 1);
	}
}

static void settle_page(md_reader *r, pdf_document *pdf, int index) {
	fz_context *ctx = r->ctx;
	pdf_obj *properties = pdf_dict_getp(ctx, pdf_trailer(ctx, pdf), "Root/OCProperties");
	if (!properties) return;
	layers l = {ctx, pdf, pdf_dict_gets(ctx, properties, "OCGs"), pdf_dict_gets(ctx, properties, "D")};
	pdf_obj *page = pdf_lookup_page_obj(ctx, pdf, index), *annotations = pdf_dict_gets(ctx, page, "Annots");
	settle_resources(r, &l, pdf_dict_getp_inheritable(ctx, page, "Resources"), 0);
	for (int i = 0; i < pdf_array_len(ctx, annotations); i++) settle(&l, pdf_array_get(ctx, annotations, i), "OC");
}

// md_settle_layers leaves to MuPDF what it cannot read.
void md_settle_layers(md_reader *r, int index) {
	pdf_document *pdf = pdf_specifics(r->ctx, r->doc);
	if (!pdf) return;
	TRY(r->ctx) settle_page(r, pdf, index);
	CATCH(r->ctx) fz_ignore_error(r->ctx);
}
