#include "trusted/gate/arrays.h"

#include "base/budget.h"

struct region {
  const void *start;
  size_t bytes;
};

#define REGION(array, count)                                                                       \
  {                                                                                                \
    array, (size_t)(count) * sizeof *(array)                                                       \
  }
#define COUNT(regions) (sizeof(regions) / sizeof *(regions))

static bool overlaps_any(struct region r, const struct region *others, size_t count)
{
  for (const struct region *other = others; other < others + count; other++)
    if (r.bytes && other->bytes && (uintptr_t)r.start < (uintptr_t)other->start + other->bytes &&
        (uintptr_t)other->start < (uintptr_t)r.start + r.bytes)
      return true;
  return false;
}

static bool are_allocated(const struct region *regions, size_t count)
{
  for (size_t k = 0; k < count; k++)
    if (regions[k].bytes > budget_block_size(regions[k].start))
      return false;
  return true;
}

bool meets_preconditions(ontime_problem q, struct gate_arrays a, struct workspace w)
{
  ontime_schedule s = a.out.schedule;
  int64_t n = s.count;
  const struct region given[] = {REGION(q.length, q.count), REGION(q.due, q.count),
                                 REGION(q.weight, q.objective == ONTIME_WEIGHT ? q.count : 0)};
  const struct region read[] = {REGION(a.instance.order, n), REGION(a.instance.length, n),
                                REGION(a.instance.due, n),
                                REGION(a.instance.weight, q.objective == ONTIME_TIME ? 0 : n)};
  const struct region written[] = {
      REGION(a.out.seen, n),     REGION(s.job, n),
      REGION(s.machine, n),      REGION(s.start, n),
      REGION(w.u8, w.size.u8),   REGION(w.i32, w.size.i32),
      REGION(w.u32, w.size.u32), REGION(w.i64, w.size.i64),
      REGION(w.u64, w.size.u64), REGION(w.intervals, w.size.intervals)};
  for (size_t k = 0; k < COUNT(given); k++)
    if (!is_addressable(given[k].start, given[k].bytes))
      return false;
  for (size_t k = 0; k < COUNT(written); k++)
    if (overlaps_any(written[k], written, k) || overlaps_any(written[k], read, COUNT(read)) ||
        overlaps_any(written[k], given, COUNT(given)))
      return false;
  return are_allocated(read, COUNT(read)) && are_allocated(written, COUNT(written));
}

void free_scratch_arrays(struct gate_arrays a)
{
  BUDGET_FREE_ALL(NULL, a.out.seen, a.instance.order, a.instance.length, a.instance.due,
                  a.instance.weight);
}
