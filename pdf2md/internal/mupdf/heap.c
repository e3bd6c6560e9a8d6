// A reader's memory. MuPDF makes millions of small blocks, and an arena serves
// them quicker than malloc does, and frees a document without visiting them.
#include "reader.h"

#include <stdlib.h>
#include <string.h>

#ifdef __GLIBC__
#include <malloc.h>
#define give_back() malloc_trim(0)
#else
#define give_back() (void)0
#endif

enum { SLAB_BYTES = 64 << 10, MAX_SMALL_BYTES = GRAIN * SMALL_CLASSES - sizeof(size_t) };

// After a large document, Go needs the memory more than the next reader does.
enum { MOST_KEPT_BYTES = 12 << 20 };

// A block of either kind has its capacity in the word before it.
struct md_chunk {
	md_chunk *next, *previous;
	size_t in_arena, capacity;
};

size_t md_capacity(const void *block) { return block ? ((const size_t *)block)[-1] : 0; }

static int is_small(const md_heap *heap, size_t size) { return heap->arena && size <= MAX_SMALL_BYTES; }

static size_t class_of(size_t size) { return (size + sizeof(size_t) - 1) / GRAIN; }

static void *resize_chunk(md_heap *heap, void *old, size_t size) {
	if (size > SIZE_MAX - sizeof(md_chunk)) return NULL;
	md_chunk *chunk = realloc(old ? (md_chunk *)old - 1 : NULL, sizeof *chunk + size);
	if (!chunk) return NULL;
	chunk->capacity = size;
	if (!old) chunk->in_arena = heap->arena && !heap->outside;
	if (!chunk->in_arena) return chunk + 1;
	if (!old) chunk->next = heap->chunks, chunk->previous = NULL;
	*(chunk->previous ? &chunk->previous->next : &heap->chunks) = chunk;
	if (chunk->next) chunk->next->previous = chunk;
	return chunk + 1;
}

static void *take_small(md_heap *heap, size_t size) {
	size_t class = class_of(size), span = GRAIN * (class + 1);
	void *block = heap->spare[class];
	if (block) {
		heap->spare[class] = *(void **)block;
		return block;
	}
	if (heap->room < span) {
		char *slab = resize_chunk(heap, NULL, SLAB_BYTES);
		if (!slab) return NULL;
		heap->next = slab + GRAIN, heap->room = SLAB_BYTES - GRAIN;
	}
	block = heap->next;
	heap->next += span, heap->room -= span;
	((size_t *)block)[-1] = span - sizeof(size_t);
	return block;
}

void md_release(md_heap *heap, void *block) {
	if (!block) return;
	if (is_small(heap, md_capacity(block))) {
		void **spare = &heap->spare[class_of(md_capacity(block))];
		*(void **)block = *spare;
		*spare = block;
		return;
	}
	md_chunk *chunk = (md_chunk *)block - 1;
	if (chunk->in_arena) {
		*(chunk->previous ? &chunk->previous->next : &heap->chunks) = chunk->next;
		if (chunk->next) chunk->next->previous = chunk->previous;
	}
	free(chunk);
}

void *md_resize(md_heap *heap, void *old, size_t size) {
	if (heap->outside && is_small(heap, size)) size = MAX_SMALL_BYTES + 1; // only a chunk can outlive the arena
	int small = is_small(heap, size);
	if (!old) return small ? take_small(heap, size) : resize_chunk(heap, NULL, size);
	size_t capacity = md_capacity(old);
	if (!small && !is_small(heap, capacity)) return resize_chunk(heap, old, size);
	void *block = md_resize(heap, NULL, size);
	if (!block) return NULL;
	memcpy(block, old, capacity < size ? capacity : size);
	md_release(heap, old);
	return block;
}

size_t md_arena_bytes(const md_heap *heap) {
	size_t bytes = 0;
	for (const md_chunk *chunk = heap->chunks; chunk; chunk = chunk->next) bytes += chunk->capacity;
	return bytes;
}

void md_free_arena(md_heap *heap) {
	size_t freed = md_arena_bytes(heap);
	for (md_chunk *chunk = heap->chunks, *next; chunk; chunk = next) {
		next = chunk->next;
		free(chunk);
	}
	if (freed > MOST_KEPT_BYTES) give_back();
}
