// Reading the plain tokens of a PDF straight from a stream's buffer.
#include "shortcuts.h"

// MuPDF's numbers for tokens. Its first, an error, here means "not plain".
enum { OTHER, OPEN_ARRAY = 2, CLOSE_ARRAY, OPEN_DICT, CLOSE_DICT, NAME = 8, INTEGER, REAL, STRING, KEYWORD, REFERENCE };

// Well under MuPDF's limits on a name and on its smallest buffer.
enum { MAX_TOKEN = 120 };

// Up to so many digits, one division gives the float that fz_atof does.
enum { EXACT_DIGITS = 7, MAX_DIGITS = 9 };

enum { WHITE = 1, DELIMITER };
static const unsigned char ENDS[256] = {
	[0] = WHITE, ['\t'] = WHITE, ['\n'] = WHITE, ['\f'] = WHITE, ['\r'] = WHITE, [' '] = WHITE,
	['('] = DELIMITER, [')'] = DELIMITER, ['<'] = DELIMITER, ['>'] = DELIMITER, ['['] = DELIMITER,
	[']'] = DELIMITER, ['{'] = DELIMITER, ['}'] = DELIMITER, ['/'] = DELIMITER, ['%'] = DELIMITER,
};

// The byte at last may be read, so that no token is cut short by the buffer's end.
typedef struct { unsigned char *at, *last; } cursor;

static int is_digit(unsigned char c) { return c >= '0' && c <= '9'; }

static int is_letter(unsigned char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

static int hex_value(unsigned char c) { return is_digit(c) ? c - '0' : is_letter(c) && (c | 0x20) <= 'f' ? (c | 0x20) - 'a' + 10 : -1; }

static int number(cursor *c, pdf_lexbuf *out) {
	static const float TENS[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
	char *text = out->text;
	int negative = *c->at == '-', digits = 0, before_point = -1;
	uint32_t value = 0;
	if (negative) *text++ = *c->at++;
	for (; c->at < c->last; *text++ = *c->at++) {
		if (is_digit(*c->at)) value = 10 * value + (*c->at - '0'), digits++;
		else if (*c->at == '.' && before_point < 0) before_point = digits;
		else break;
	}
	*text = 0;
	if (!ENDS[*c->at] || digits == 0) return OTHER;
	if (before_point < 0) {
		if (digits > MAX_DIGITS) return OTHER;
		out->integer = negative ? -(int64_t)value : value;
		return INTEGER;
	}
	if (before_point > EXACT_DIGITS) return OTHER;
	if (digits > EXACT_DIGITS) out->real = fz_atof(out->text);
	else out->real = (negative ? -(float)value : value) / TENS[digits - before_point];
	return REAL;
}

static int name(cursor *c, pdf_lexbuf *out) {
	char *text = out->text;
	while (c->at < c->last && !ENDS[*c->at] && *c->at != '#') *text++ = *c->at++;
	*text = 0;
	out->len = text - out->text;
	return ENDS[*c->at] ? NAME : OTHER;
}

// The operators on a page are short. Of the words that MuPDF knows, only R is.
static int operator(cursor *c, pdf_lexbuf *out) {
	if (name(c, out) == OTHER || out->len > 2 || (out->len == 2 && !is_letter(out->text[1]))) return OTHER;
	return out->len == 1 && out->text[0] == 'R' ? REFERENCE : KEYWORD;
}

static int string(cursor *c, pdf_lexbuf *out) {
	char *text = out->text;
	while (c->at < c->last && *c->at != ')' && *c->at != '(' && *c->at != '\\' && *c->at != '\r') *text++ = *c->at++;
	out->len = text - out->text;
	return *c->at++ == ')' ? STRING : OTHER;
}

static int hex_string(cursor *c, pdf_lexbuf *out) {
	char *text = out->text;
	for (int high, low; c->at + 1 < c->last && (high = hex_value(c->at[0])) >= 0 && (low = hex_value(c->at[1])) >= 0; c->at += 2)
		*text++ = high << 4 | low;
	out->len = text - out->text;
	return *c->at++ == '>' ? STRING : OTHER;
}

static int token(cursor *c, pdf_lexbuf *out) {
	unsigned char first = *c->at;
	if (is_digit(first) || first == '-' || first == '.') return number(c, out);
	if (is_letter(first)) return operator(c, out);
	int doubled = *++c->at == first;
	switch (first) {
	case '(': return string(c, out);
	case '/': return name(c, out);
	case '[': return OPEN_ARRAY;
	case ']': return CLOSE_ARRAY;
	case '<': return doubled ? c->at++, OPEN_DICT : hex_string(c, out);
	case '>': return doubled ? c->at++, CLOSE_DICT : OTHER;
	default: return OTHER;
	}
}

int __wrap_pdf_lex(fz_context *ctx, fz_stream *in, pdf_lexbuf *out) {
	unsigned char *at = in->rp;
	while (at < in->wp && ENDS[*at] == WHITE) at++;
	if (in->wp - at < 2) return __real_pdf_lex(ctx, in, out);
	cursor c = {at, in->wp - at > MAX_TOKEN ? at + MAX_TOKEN : in->wp - 1};
	int kind = token(&c, out);
	if (kind == OTHER) return __real_pdf_lex(ctx, in, out);
	in->rp = c.at;
	return kind;
}
