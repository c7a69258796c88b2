/* Trusted: each array has the length that `size` states, and no other array overlaps it. */
#include "model/workspace.h"

#include "base/budget.h"

bool workspace_alloc(struct workspace *w, struct workspace_size size, struct budget *budget)
{
#define ALLOCATE(array) (w->array = budget_alloc(budget, size.array, sizeof *w->array))
  *w = (struct workspace){.size = size};
  return ALLOCATE(u8) && ALLOCATE(i32) && ALLOCATE(u32) && ALLOCATE(i64) && ALLOCATE(u64) &&
         ALLOCATE(intervals);
}

void workspace_free(struct workspace *w, struct budget *budget)
{
  void *arrays[] = {w->u8, w->i32, w->u32, w->i64, w->u64, w->intervals};
  for (size_t k = 0; k < sizeof arrays / sizeof *arrays; k++)
    budget_free(budget, arrays[k]);
}
