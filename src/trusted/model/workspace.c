/* Trusted: each array has at least the length that w->size states. */
#include "proved/model/workspace.h"

#include "base/budget.h"

#define ALLOCATE(array)                                                                            \
  (!size.array || (w->array = budget_alloc(budget, size.array, sizeof *w->array)))

bool workspace_alloc(struct workspace *w, struct workspace_size size, struct budget *budget)
{
  *w = (struct workspace){0};
  bool allocated = ALLOCATE(u8) && ALLOCATE(i32) && ALLOCATE(u32) && ALLOCATE(i64) &&
                   ALLOCATE(u64) && ALLOCATE(intervals);
  w->size = allocated ? size : w->size;
  return allocated;
}

void workspace_free(struct workspace *w, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, w->u8, w->i32, w->u32, w->i64, w->u64, w->intervals);
}
