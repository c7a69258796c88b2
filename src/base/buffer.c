#include "base/buffer.h"

#include "base/tuning.h"

#include <malloc.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum { TWO_HUGE_PAGES = 4 << 20 }; /* the least size that surely contains a whole one */

/* Unlike prefer_huge_pages this covers the block's whole mapping. Advice on a part would split the
   mapping, and realloc would then have to copy the block instead of moving its pages. */
static void advise_whole_block(char *block)
{
  size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  madvise(block - before, before + malloc_usable_size(block), MADV_HUGEPAGE);
}

static bool reallocate(struct buffer *buffer, size_t bytes, bool zeroed, struct budget *budget)
{
  if (budget && bytes > buffer->bytes && !budget_affords(budget, bytes - buffer->bytes))
    return false;
  void *items = zeroed ? calloc(1, bytes) : realloc(buffer->items, bytes);
  if (!items)
    return false;
  if (bytes >= TWO_HUGE_PAGES)
    advise_whole_block(items);
  if (budget)
    budget->used += bytes - buffer->bytes;
  *buffer = (struct buffer){.items = items, .bytes = bytes};
  return true;
}

bool buffer_resize(struct buffer *buffer, size_t bytes, struct budget *budget)
{
  return reallocate(buffer, bytes, false, budget);
}

/* The product, or a size that cannot be allocated but can be doubled. */
static size_t bytes_for(int64_t count, size_t size)
{
  size_t bytes;
  return __builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4 ? SIZE_MAX / 4 : bytes;
}

static bool out_of_memory(struct budget *budget)
{
  if (budget && budget->stop == ONTIME_FINISHED)
    budget->stop = ONTIME_MEMORY_LIMIT;
  return false;
}

bool buffer_reserve(struct buffer *buffer, int64_t count, size_t size, struct budget *budget)
{
  size_t bytes = bytes_for(count, size);
  return bytes <= buffer->bytes || buffer_resize(buffer, BUFFER_GROWTH * bytes, budget) ||
         buffer_resize(buffer, bytes + bytes / BUFFER_TIGHT_SPARE_DIVISOR, budget) ||
         out_of_memory(budget);
}

bool buffer_renew(struct buffer *buffer, int64_t count, size_t size, struct budget *budget)
{
  size_t bytes = bytes_for(count, size);
  if (bytes <= buffer->bytes)
    return true;
  buffer_free(buffer, budget);
  size_t spare = bytes / BUFFER_RENEW_SPARE_DIVISOR + BUFFER_RENEW_SPARE_ITEMS * size;
  return reallocate(buffer, bytes + spare, true, budget) || out_of_memory(budget);
}

void buffer_free(struct buffer *buffer, struct budget *budget)
{
  if (budget)
    budget->used -= buffer->bytes;
  free(buffer->items);
  *buffer = (struct buffer){0};
}
