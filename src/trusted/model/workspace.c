/* Trusted: each array has at least the length that w->size states. */
#include "proved/model/workspace.h"

#include "base/budget.h"

/* An array of no entries is null. After one allocation has failed, no other is tried. */
static void *allocate(int64_t count, size_t entry_size, bool *allocated, struct budget *budget)
{
  if (count == 0 || !*allocated)
    return NULL;
  void *array = budget_alloc(budget, count, entry_size);
  *allocated = array != NULL;
  return array;
}

bool workspace_alloc(struct workspace *w, struct workspace_size size, struct budget *budget)
{
  bool allocated = true;
  w->u8 = allocate(size.u8, sizeof *w->u8, &allocated, budget);
  w->i32 = allocate(size.i32, sizeof *w->i32, &allocated, budget);
  w->u32 = allocate(size.u32, sizeof *w->u32, &allocated, budget);
  w->i64 = allocate(size.i64, sizeof *w->i64, &allocated, budget);
  w->u64 = allocate(size.u64, sizeof *w->u64, &allocated, budget);
  w->intervals = allocate(size.intervals, sizeof *w->intervals, &allocated, budget);
  w->size = allocated ? size : (struct workspace_size){0};
  return allocated;
}

void workspace_free(struct workspace *w, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, w->u8, w->i32, w->u32, w->i64, w->u64, w->intervals);
}
