#include "io/array.h"

#include <stdlib.h>

bool array_resize(struct array *array, size_t bytes, struct budget *budget)
{
  if (budget && bytes > array->bytes && bytes - array->bytes > budget_room(budget))
    return false;
  void *items = realloc(array->items, bytes);
  if (!items)
    return false;
  prefer_huge_pages(items, bytes);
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
