/* Trusted: tests, in sanitized builds, that the gate's arrays meet its preconditions. */
#include "trusted/gate/preconditions.h"

#include "base/budget.h"

enum use { GIVEN_BY_CALLER, READ, WRITTEN };

struct region {
  const void *start;
  size_t bytes;
  enum use use;
};

#define REGION(array, count, how)                                                                  \
  {                                                                                                \
    .start = (array), .bytes = (size_t)(count) * sizeof *(array), .use = (how)                     \
  }

static bool overlap(struct region one, struct region other)
{
  uintptr_t start = (uintptr_t)one.start;
  uintptr_t other_start = (uintptr_t)other.start;
  return one.bytes && other.bytes && start < other_start + other.bytes &&
         other_start < start + one.bytes;
}

static bool exists(struct region region)
{
  if (region.use == GIVEN_BY_CALLER)
    return is_addressable(region.start, region.bytes);
  return region.bytes <= budget_block_size(region.start);
}

static bool are_valid_and_apart(const struct region *regions, size_t count)
{
  for (size_t k = 0; k < count; k++) {
    if (!exists(regions[k]))
      return false;
    for (size_t other = 0; other < count; other++)
      if (other != k && regions[k].use == WRITTEN && overlap(regions[k], regions[other]))
        return false;
  }
  return true;
}

/* The length of an array that only one objective has. */
static int64_t entries_for(ontime_objective objective, ontime_problem q)
{
  return q.objective == objective ? q.count : 0;
}

bool may_prove_bound(ontime_problem q, struct gate_arrays a, struct workspace w)
{
  const struct region regions[] = {REGION(q.length, q.count, GIVEN_BY_CALLER),
                                   REGION(q.due, q.count, GIVEN_BY_CALLER),
                                   REGION(q.weight, entries_for(ONTIME_WEIGHT, q), GIVEN_BY_CALLER),
                                   REGION(a.ones, entries_for(ONTIME_COUNT, q), READ),
                                   REGION(a.order, q.count, READ),
                                   REGION(a.length, q.count, READ),
                                   REGION(a.due, q.count, READ),
                                   REGION(a.weight, entries_for(ONTIME_WEIGHT, q), READ),
                                   REGION(a.seen, q.count, WRITTEN),
                                   REGION(w.u8, w.size.u8, WRITTEN),
                                   REGION(w.i32, w.size.i32, WRITTEN),
                                   REGION(w.u32, w.size.u32, WRITTEN),
                                   REGION(w.i64, w.size.i64, WRITTEN),
                                   REGION(w.u64, w.size.u64, WRITTEN),
                                   REGION(w.intervals, w.size.intervals, WRITTEN)};
  return are_valid_and_apart(regions, sizeof regions / sizeof *regions);
}

bool may_certify(ontime_problem q, const int64_t *ones, ontime_schedule s, const uint8_t *seen)
{
  const struct region regions[] = {REGION(q.length, q.count, GIVEN_BY_CALLER),
                                   REGION(q.due, q.count, GIVEN_BY_CALLER),
                                   REGION(q.weight, entries_for(ONTIME_WEIGHT, q), GIVEN_BY_CALLER),
                                   REGION(ones, entries_for(ONTIME_COUNT, q), READ),
                                   REGION(s.job, s.count, READ),
                                   REGION(s.machine, s.count, READ),
                                   REGION(s.start, s.count, READ),
                                   REGION(seen, q.count, WRITTEN)};
  return are_valid_and_apart(regions, sizeof regions / sizeof *regions);
}
