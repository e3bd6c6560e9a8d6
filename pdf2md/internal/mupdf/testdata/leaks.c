// Reads and draws the first page of a PDF, each time in a new reader, and prints
// by how many bytes the C heap grew with each.
#include "reader.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

enum { WARM_UP = 20, ROUNDS = 200, SIDE = 16, MOST_BYTES = 1 << 20 };

int main(int count, char **paths) {
	static unsigned char pdf[MOST_BYTES], pixels[4 * SIDE * SIDE];
	size_t size = fread(pdf, 1, sizeof pdf, fopen(paths[1], "rb"));
	long before = 0;
	for (int round = -WARM_UP; round < ROUNDS; round++) {
		if (round == 0) before = mallinfo2().uordblks;
		md_reader *r = md_new_reader(1, 0, (md_limits){0});
		int pages, ok = md_open(r, pdf, size, "pdf") && md_count_pages(r, &pages) && md_read_page(r, 0) &&
			md_render(r, 0, (fz_matrix){0.02, 0, 0, 0.02, 0, 0}, pixels, SIDE, SIDE, DRAW_FIGURE);
		if (!ok) return fputs(r->error, stderr), 1;
		md_drop_reader(r);
	}
	printf("%ld\n", ((long)mallinfo2().uordblks - before) / ROUNDS);
	return 0;
}
