// Changes to a PDF's objects, in memory, that let MuPDF read more of it.
#include "reader.h"

// A damaged file may lose its list of pages and keep the pages. They are taken
// in the order of their numbers, after the one that a linearized file names first.
static void list_pages(fz_context *ctx, pdf_document *pdf, pdf_obj *catalog) {
	pdf_dict_puts_drop(ctx, catalog, "Pages", pdf_add_new_dict(ctx, pdf, 3));
	pdf_obj *tree = pdf_dict_getp(ctx, catalog, "Pages");
	pdf_dict_puts_drop(ctx, tree, "Type", pdf_new_name(ctx, "Pages"));
	pdf_dict_puts_drop(ctx, tree, "Kids", pdf_new_array(ctx, pdf, 8));
	pdf_obj *kids = pdf_dict_getp(ctx, tree, "Kids");
	for (int number = 1, first = 0; number < pdf_xref_len(ctx, pdf); number++) {
		pdf_obj *obj = pdf_new_indirect(ctx, pdf, number, 0);
		if (pdf_dict_getp(ctx, obj, "Linearized")) first = pdf_to_int(ctx, pdf_dict_getp(ctx, obj, "O"));
		if (md_is_named(ctx, pdf_dict_getp(ctx, obj, "Type"), "Page")) pdf_array_insert_drop(ctx, kids, obj, number == first ? 0 : pdf_array_len(ctx, kids));
		else pdf_drop_obj(ctx, obj);
	}
	pdf_dict_puts_drop(ctx, tree, "Count", pdf_new_int(ctx, pdf_array_len(ctx, kids)));
}

// MuPDF refuses a file that claims more pages than it has objects, and corrects
// a smaller claim when it first looks for a page.
static void recount_pages(fz_context *ctx, pdf_document *pdf, pdf_obj *tree) {
	int claimed = pdf_to_int(ctx, pdf_dict_gets(ctx, tree, "Count")), most = pdf_xref_len(ctx, pdf) - 1;
	if (claimed >= 0 && claimed <= most) return;
	pdf_dict_puts_drop(ctx, tree, "Count", pdf_new_int(ctx, most));
	pdf_lookup_page_obj(ctx, pdf, 0);
}

// md_mend does what it can: a file that cannot be mended is read as it is.
void md_mend(md_reader *r) {
	fz_context *ctx = r->ctx;
	pdf_document *pdf = pdf_specifics(ctx, r->doc);
	if (!pdf) return;
	TRY(ctx) {
		pdf_obj *catalog = pdf_dict_getp(ctx, pdf_trailer(ctx, pdf), "Root");
		if (!pdf_is_dict(ctx, pdf_dict_getp(ctx, catalog, "Pages")) && pdf_was_repaired(ctx, pdf)) list_pages(ctx, pdf, catalog);
		recount_pages(ctx, pdf, pdf_dict_gets(ctx, catalog, "Pages"));
	}
	CATCH(ctx) fz_ignore_error(ctx);
}
