// Compares each shortcut with MuPDF's own function: the lexer on made-up bytes,
// and the others while MuPDF reads the PDFs that are named. It prints how often
// it compared each, and fails at the first difference.
#define __wrap_pdf_lex quick_lex
#define __wrap_pdf_lookup_cmap_full quick_lookup
#define __wrap_pdf_tos_make_trm quick_place
#define __wrap_pdf_tos_move_after_char quick_move
#define __wrap_FT_Get_Name_Index quick_index
#define __wrap_fz_md5_buffer quick_digest
#include "shortcut_lex_linux_amd64.c"
#include "shortcut_load_linux_amd64.c"
#include "shortcut_place_linux_amd64.c"
#undef __wrap_pdf_lex
#undef __wrap_pdf_lookup_cmap_full
#undef __wrap_pdf_tos_make_trm
#undef __wrap_pdf_tos_move_after_char
#undef __wrap_FT_Get_Name_Index
#undef __wrap_fz_md5_buffer

#include <stdio.h>
#include <stdlib.h>

fz_document *pdf_open_document(fz_context *, const char *);
void pdf_lexbuf_init(fz_context *, pdf_lexbuf *, int size);

_Thread_local md_activity md_doing;
static long tokens, codes, places, moves, names, digests;

#define CHECK(same) ((same) ? (void)0 : (fprintf(stderr, "line %d: not %s\n", __LINE__, #same), exit(1)))
#define SAME(a, b) CHECK(!memcmp(&(a), &(b), sizeof(a)))

int __wrap_pdf_lex(fz_context *ctx, fz_stream *in, pdf_lexbuf *out) { return __real_pdf_lex(ctx, in, out); }

int __wrap_pdf_lookup_cmap_full(pdf_cmap *map, unsigned code, int *out) {
	int quick = quick_lookup(map, code, out), real = __real_pdf_lookup_cmap_full(map, code, out);
	CHECK(quick == real);
	return codes++, real;
}

int __wrap_pdf_tos_make_trm(fz_context *ctx, pdf_text_object *object, pdf_text_state *state, pdf_font_desc *font, int cid, fz_matrix *out) {
	pdf_text_object copy = *object;
	fz_matrix m;
	int quick = quick_place(ctx, &copy, state, font, cid, &m), real = __real_pdf_tos_make_trm(ctx, object, state, font, cid, out);
	CHECK(quick == real);
	CHECK(m.a == out->a && m.b == out->b && m.c == out->c && m.d == out->d && m.e == out->e && m.f == out->f);
	fz_rect box = object->char_box;
	CHECK(box.x0 > box.x1 || (copy.char_box.x0 <= box.x0 && copy.char_box.y0 <= box.y0 && copy.char_box.x1 >= box.x1 && copy.char_box.y1 >= box.y1));
	copy.char_box = box;
	SAME(copy, *object);
	return places++, real;
}

void __wrap_pdf_tos_move_after_char(fz_context *ctx, pdf_text_object *object) {
	pdf_text_object copy = *object;
	quick_move(ctx, &copy);
	__real_pdf_tos_move_after_char(ctx, object);
	SAME(copy, *object);
	moves++;
}

unsigned __wrap_FT_Get_Name_Index(FT_Face *face, const char *name) {
	unsigned real = __real_FT_Get_Name_Index(face, name);
	CHECK(quick_index(face, name) == real);
	return names += face->client.finalize == free_hashes, real;
}

void __wrap_fz_md5_buffer(fz_context *ctx, fz_buffer *buffer, unsigned char *digest) {
	unsigned char quick[DIGEST_BYTES];
	quick_digest(ctx, buffer, quick);
	__real_fz_md5_buffer(ctx, buffer, digest);
	CHECK(!memcmp(quick, digest, DIGEST_BYTES));
	digests++;
}

static void compare_tokens(fz_context *ctx, const unsigned char *data, size_t size) {
	enum { END = 1, SMALL_BUFFER = 256 };
	static struct { pdf_lexbuf head; char room[SMALL_BUFFER]; } buffers[2];
	pdf_lexbuf *quick = &buffers[0].head, *real = &buffers[1].head;
	pdf_lexbuf_init(ctx, quick, SMALL_BUFFER);
	pdf_lexbuf_init(ctx, real, SMALL_BUFFER);
	fz_stream *a = fz_open_memory(ctx, data, size), *b = fz_open_memory(ctx, data, size);
	for (int kind = OTHER; kind != END; tokens++) {
		kind = __real_pdf_lex(ctx, b, real);
		CHECK(quick_lex(ctx, a, quick) == kind && a->rp == b->rp);
		if (kind == INTEGER) SAME(quick->integer, real->integer);
		if (kind == REAL) SAME(quick->real, real->real);
		if (kind == NAME || kind == KEYWORD) CHECK(!strcmp(quick->text, real->text));
		if (kind == NAME || kind == STRING) CHECK(quick->len == real->len && !memcmp(quick->text, real->text, real->len));
	}
	fz_drop_stream(ctx, a);
	fz_drop_stream(ctx, b);
}

static void compare_made_up_tokens(fz_context *ctx) {
	static const char *const alphabets[] = {
		"0123456789. ", "0123456789000.- ", "01.-+eR \n(/", "()\\ab\r\n 01", "<>0aFg 12", "/#20ab [", "RTfjob*' \t\f\xff%\n[]{}",
		"0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef/()<>",
	};
	unsigned char data[400];
	srand(1);
	for (int round = 0; round < 40000; round++) {
		const char *alphabet = alphabets[round % (sizeof alphabets / sizeof *alphabets)];
		size_t size = rand() % sizeof data, letters = strlen(alphabet) + 1; // with its zero
		for (size_t i = 0; i < size; i++) data[i] = alphabet[rand() % letters];
		compare_tokens(ctx, data, size);
	}
}

static void discard(void *user, const char *message) {}

static fz_context *new_context(void) {
	md_doing = STARTING;
	fz_context *ctx = fz_new_context_imp(NULL, NULL, 0, FZ_VERSION);
	md_doing = RECORDING;
	fz_set_warning_callback(ctx, discard, NULL);
	return ctx;
}

static void read_pages(fz_context *ctx, const char *path) {
	fz_document *doc = pdf_open_document(ctx, path);
	for (int i = 0; i < fz_count_pages(ctx, doc); i++) {
		fz_device *device = fz_new_device_of_size(ctx, sizeof *device);
		fz_run_page_contents(ctx, fz_load_page(ctx, doc, i), device, (fz_matrix){1, 0, 0, 1, 0, 0}, NULL);
	}
}

int main(int count, char **paths) {
	compare_made_up_tokens(new_context());
	for (int i = 1; i < count; i++) read_pages(new_context(), paths[i]);
	printf("tokens=%ld codes=%ld places=%ld moves=%ld names=%ld digests=%ld\n", tokens, codes, places, moves, names, digests);
	return 0;
}
