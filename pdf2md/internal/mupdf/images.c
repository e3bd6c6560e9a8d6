// Recording what is known of an image without decoding it.
#include "reader.h"

#include <math.h>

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
