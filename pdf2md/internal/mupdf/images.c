// Recording what is known of an image.
#include "reader.h"

#include <math.h>
#include <stdlib.h>

// Two images of one size and length that agree in this many places are one.
enum { SAMPLES = 1024 };

// FNV-1a, over a sample of the bytes: a scan has megabytes of them.
static uint32_t fingerprint(const fz_image *image, const unsigned char *data, size_t size) {
	const uint32_t prime = 16777619;
	uint32_t hash = ((2166136261u ^ image->w) * prime ^ image->h) * prime ^ (uint32_t)size;
	for (size_t at = 0; at < size; at += size / SAMPLES + 1) hash = (hash ^ data[at]) * prime;
	return hash;
}

void md_add_image(md_reader *r, fz_image *image, fz_matrix ctm) {
	float across = hypotf(ctm.a, ctm.b);
	md_image out = {.width = image->w, .height = image->h, .dir_x = ctm.a / across, .dir_y = ctm.b / across, .mirrored = ctm.a * ctm.d < ctm.b * ctm.c};
	out.dpi = 72 * fmaxf(image->w / across, image->h / hypotf(ctm.c, ctm.d));
	unsigned char *data = NULL;
	size_t size = 0;
	fz_compressed_buffer *stored = fz_compressed_image_buffer(r->ctx, image);
	fz_pixmap *decoded = fz_pixmap_image_tile(r->ctx, (fz_pixmap_image *)image); // a JPEG 2000 is decoded at once
	if (stored) {
		size = fz_buffer_storage(r->ctx, stored->buffer, &data);
		out.lossy = stored->params.type == FZ_IMAGE_JPEG || stored->params.type == FZ_IMAGE_JPX;
		if (stored->params.type == FZ_IMAGE_JPEG) out.jpeg = fz_keep_buffer(r->ctx, stored->buffer);
	} else if (decoded) {
		data = fz_pixmap_samples(r->ctx, decoded);
		size = (size_t)fz_pixmap_stride(r->ctx, decoded) * fz_pixmap_height(r->ctx, decoded);
		out.lossy = 1;
	}
	out.id = fingerprint(image, data, size);
	APPEND(r->ctx, r->images, out);
}

// A patch is seldom larger, and a scan, which is slow to decode, seldom smaller.
enum { MAX_PLAIN_PIXELS = 300000 };

// JPEG leaves this much noise in a plain colour.
enum { MAX_NOISE = 4 };

static int has_one_color(md_device *dev, fz_pixmap *pixels, uint32_t *color) {
	enum { MAX_COMPONENTS = 4 };
	fz_context *ctx = dev->out->ctx;
	int n = fz_pixmap_components(ctx, pixels), row_bytes = n * fz_pixmap_width(ctx, pixels);
	const unsigned char *first = fz_pixmap_samples(ctx, pixels);
	if (fz_pixmap_alpha(ctx, pixels) || n > MAX_COMPONENTS || row_bytes == 0) return 0;
	for (int y = 0; y < fz_pixmap_height(ctx, pixels); y++) {
		const unsigned char *row = first + (size_t)y * fz_pixmap_stride(ctx, pixels);
		for (int i = 0; i < row_bytes; i++)
			if (abs(row[i] - first[i % n]) > MAX_NOISE) return 0;
	}
	float components[MAX_COMPONENTS];
	for (int i = 0; i < n; i++) components[i] = first[i] / 255.0f;
	*color = md_mix(dev, fz_pixmap_colorspace(ctx, pixels), components, 1, (fz_color_params){0}).color;
	return 1;
}

// md_is_plain reports whether an image is opaque and of one colour. It decodes small ones to see.
int md_is_plain(md_device *dev, fz_image *image, uint32_t *color) {
	fz_context *ctx = dev->out->ctx;
	fz_compressed_buffer *stored = fz_compressed_image_buffer(ctx, image);
	int needs_lock = stored && stored->params.type == FZ_IMAGE_JPX; // see lock in context.c
	if ((int64_t)image->w * image->h > MAX_PLAIN_PIXELS || needs_lock) return 0;
	fz_pixmap *volatile pixels = NULL;
	volatile int plain = 0;
	TRY(ctx) plain = has_one_color(dev, pixels = fz_get_unscaled_pixmap_from_image(ctx, image), color);
	CATCH(ctx) fz_ignore_error(ctx);
	fz_drop_pixmap(ctx, pixels);
	return plain;
}
