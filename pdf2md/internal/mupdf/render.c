// Drawing a page into the caller's pixels.
#include "reader.h"

int md_bound_page(md_reader *r, int index, fz_rect *box) {
	fz_page *volatile page = NULL;
	int ok = 1;
	TRY(r->ctx) {
		page = md_load_page(r, index);
		*box = fz_bound_page(r->ctx, page);
	}
	CATCH(r->ctx) ok = md_fail(r);
	fz_drop_page(r->ctx, page);
	return ok;
}

int md_render(md_reader *r, int index, fz_matrix transform, unsigned char *pixels, int width, int height, int mode) {
	fz_context *ctx = r->ctx;
	fz_page *volatile page = NULL;
	fz_pixmap *volatile pixmap = NULL;
	fz_device *volatile device = NULL;
	int ok = 1, shared = r->shares_statics, grey = mode == DRAW_GREY;
	r->shares_statics = 1; // drawing decodes every image, of whatever kind
	TRY(ctx) {
		if (mode == DRAW_FIGURE) fz_enable_icc(ctx);
		page = md_load_page(r, index);
		fz_colorspace *space = grey ? fz_device_gray(ctx) : fz_device_rgb(ctx);
		pixmap = fz_new_pixmap_with_data(ctx, space, width, height, NULL, !grey, grey ? width : 4 * width, pixels);
		fz_clear_pixmap_with_value(ctx, pixmap, 255);
		device = fz_new_draw_device(ctx, (fz_matrix){1, 0, 0, 1, 0, 0}, pixmap);
		md_limit_images(r, device);
		(mode == DRAW_COLOR ? fz_run_page : fz_run_page_contents)(ctx, page, device, transform, &r->cookie);
		fz_close_device(ctx, device);
	}
	CATCH(ctx) ok = md_fail(r);
	fz_drop_device(ctx, device);
	fz_drop_pixmap(ctx, pixmap);
	fz_drop_page(ctx, page);
	fz_disable_icc(ctx);
	r->shares_statics = shared;
	return ok;
}
