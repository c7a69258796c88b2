#include "io/array.h"

#include <malloc.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* Unlike prefer_huge_pages this covers the block's whole mapping. Advice on a part would split the
   mapping, and realloc would then have to copy the block instead of moving its pages. */
static void advise_whole_block(char *block)
{
  size_t before = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  madvise(block - before, before + malloc_usable_size(block), MADV_HUGEPAGE);
}

bool array_resize(struct array *array, size_t bytes, struct budget *budget)
{
  if (budget && bytes > array->bytes && bytes - array->bytes > budget_room(budget))
    return false;
  void *items = realloc(array->items, bytes);
  if (!items)
    return false;
  if (bytes >= 4 << 20)
    advise_whole_block(items);
  if (budget)
    budget->used += bytes - array->bytes;
  *array = (struct array){items, bytes};
  return true;
}

bool array_reserve(struct array *array, size_t bytes, struct budget *budget, struct report *report)
{
  if (bytes <= array->bytes || array_resize(array, 2 * bytes, budget) ||
      array_resize(array, bytes + bytes / 8, budget))
    return true;
  if (budget)
    budget->stop = ONTIME_MEMORY_LIMIT;
  return report_stop(report);
}

void array_free(struct array *array, struct budget *budget)
{
  if (budget)
    budget->used -= array->bytes;
  free(array->items);
  *array = (struct array){0};
}
