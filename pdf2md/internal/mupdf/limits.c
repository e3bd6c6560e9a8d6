// Holding MuPDF to a reader's limits. All that it unpacks, and nearly every step
// of a recursion, takes memory, so its allocator can watch over both.
#include "reader.h"

// MuPDF shrugs off many errors, so the refusal is noted, and the page is cut short.
static void refuse(md_reader *r, int limit) {
	if (!r->exceeded) r->exceeded = limit;
	r->cookie.abort = 1;
}

// Go calls us from near the top of a thread's stack, so the highest frame yet stands for that.
static int64_t stack_in_use(void) {
	static _Thread_local uintptr_t top;
	uintptr_t here = (uintptr_t)__builtin_frame_address(0);
	if (here > top) top = here;
	return top - here;
}

static void *resize(void *reader, void *old, size_t size) {
	md_reader *r = reader;
	int64_t others = r->held - md_capacity(old);
	if (r->limits.bytes && (size > (uint64_t)r->limits.bytes || others + (int64_t)size > r->limits.bytes)) {
		refuse(r, LIMIT_BYTES);
		return NULL;
	}
	if (r->limits.stack && stack_in_use() > r->limits.stack) {
		refuse(r, LIMIT_STACK);
		return NULL;
	}
	void *block = md_resize(&r->heap, old, size);
	if (block) r->held = others + md_capacity(block);
	return block;
}

static void *allocate(void *reader, size_t size) { return resize(reader, NULL, size); }

static void release(void *reader, void *block) {
	md_reader *r = reader;
	r->held -= md_capacity(block);
	md_release(&r->heap, block);
}

fz_alloc_context md_allocator(md_reader *r) { return (fz_alloc_context){r, allocate, resize, release}; }

// A large image is decoded a strip at a time, so it costs time and not memory.
static md_reader *admit(fz_context *ctx, fz_image *image) {
	md_reader *r = fz_user_context(ctx);
	if (!r->limits.pixels || (int64_t)image->w * image->h <= r->limits.pixels) return r;
	refuse(r, LIMIT_PIXELS);
	return NULL;
}

static void fill_image(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, float alpha, fz_color_params params) {
	md_reader *r = admit(ctx, image);
	if (r) r->drawing.fill_image(ctx, dev, image, ctm, alpha, params);
}

static void fill_image_mask(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, fz_colorspace *space, const float *color, float alpha, fz_color_params params) {
	md_reader *r = admit(ctx, image);
	if (r) r->drawing.fill_image_mask(ctx, dev, image, ctm, space, color, alpha, params);
}

static void clip_image_mask(fz_context *ctx, fz_device *dev, fz_image *image, fz_matrix ctm, fz_rect scissor) {
	md_reader *r = admit(ctx, image);
	// A clip that was never set could not be taken off again.
	if (!r) fz_throw(ctx, FZ_ERROR_LIMIT, "too many pixels");
	r->drawing.clip_image_mask(ctx, dev, image, ctm, scissor);
}

void md_limit_images(md_reader *r, fz_device *dev) {
	fz_set_user_context(r->ctx, r);
	r->drawing = *dev;
	dev->fill_image = fill_image;
	dev->fill_image_mask = fill_image_mask;
	dev->clip_image_mask = clip_image_mask;
}
