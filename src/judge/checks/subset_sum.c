/* Judges the reduction from Subset Sum: a subset's image must be feasible exactly if its sum is the
   target, must map back to it, and must be the only solution near it. */
#include "base/tuning.h"
#include "judge/checks/judge.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct reduction_check {
  struct judge *judge;
  const struct test_case *items;
  ontime_ilp ilp;
  int64_t *x;
  uint64_t random;
};

static bool neighbours_are_infeasible(struct reduction_check *reduction, int64_t subset)
{
  int64_t count = reduction->ilp.blocks * reduction->ilp.columns, value;
  int64_t stride = reduction->judge->depth == SAMPLED ? count / JUDGE_SAMPLED_CHANGES + 1 : 1;
  for (int64_t i = (int64_t)(reduction->random % (uint64_t)stride); i < count; i += stride)
    for (int64_t change = -1; change <= 1; change += 2) {
      reduction->x[i] += change;
      bool feasible = ontime_ilp_check(&reduction->ilp, reduction->x, &value) == ONTIME_OK;
      reduction->x[i] -= change;
      if (feasible)
        return judge_fail(reduction->judge, FAILED_INVALID, UNKNOWN, UNKNOWN,
                          "the image of subset %#" PRIx64 " stays feasible when x[%" PRId64
                          "] changes by %" PRId64,
                          subset, i, change);
    }
  return true;
}

static bool judge_subset(struct reduction_check *reduction, int64_t subset, int64_t *solutions)
{
  const struct series *items = reduction->items->vector;
  int32_t choice[MAX_ITEMS] = {0}, back[MAX_ITEMS] = {0};
  int64_t sum = 0;
  for (int64_t j = 0; j < items->size; j++) {
    choice[j] = (int32_t)(subset >> j & 1);
    sum += choice[j] * items->at[j];
  }
  bool hits = sum == reduction->items->vector[1].at[0];
  ontime_status status = ontime_ilp_encode(&reduction->ilp, choice, reduction->x);
  if (status != (hits ? ONTIME_OK : ONTIME_INVALID))
    return judge_fail(reduction->judge, FAILED_WRONG, KNOWN(hits), KNOWN(status == ONTIME_OK),
                      "whether subset %#" PRIx64 ", of sum %" PRId64 ", is feasible (status %d)",
                      subset, sum, (int)status);
  if (!hits)
    return true;
  if (ontime_ilp_decode(&reduction->ilp, reduction->x, back) != ONTIME_OK ||
      memcmp(back, choice, sizeof choice) != 0)
    return judge_fail(reduction->judge, FAILED_INVALID, UNKNOWN, UNKNOWN,
                      "subset %#" PRIx64 " does not come back from its image", subset);
  return ++*solutions > JUDGE_CHANGED_SOLUTIONS || neighbours_are_infeasible(reduction, subset);
}

/* Were no variable forced above zero, every target would seem to be within reach. */
static bool target_is_forced(struct reduction_check *reduction, size_t count)
{
  int64_t value;
  memset(reduction->x, 0, count * sizeof *reduction->x);
  return reduction->items->vector[1].at[0] == 0 ||
         ontime_ilp_check(&reduction->ilp, reduction->x, &value) != ONTIME_OK ||
         judge_fail(reduction->judge, FAILED_INVALID, UNKNOWN, UNKNOWN,
                    "x = 0 is feasible, though the target is not 0");
}

bool judge_subset_sum(struct judge *judge, const struct test_case *items)
{
  const struct series *numbers = items->vector;
  struct reduction_check reduction = {
      .judge = judge, .items = items, .random = test_case_seed(items)};
  ontime_options options = {.memory_limit = JUDGE_MEMORY};
  ontime_status status = ontime_ilp_from_subset_sum(
      numbers->at, numbers->size, items->vector[1].at[0], &options, &reduction.ilp);
  bool passed = status == ONTIME_OK ||
                judge_fail(judge, FAILED_INVALID, UNKNOWN, UNKNOWN, "status %d", (int)status);
  size_t count = (size_t)(reduction.ilp.blocks * reduction.ilp.columns);
  reduction.x = allocate_or_exit((int64_t)count, sizeof *reduction.x);
  passed = passed && target_is_forced(&reduction, count);
  int64_t solutions = 0;
  for (int64_t subset = 0; passed && subset < INT64_C(1) << numbers->size; subset++)
    passed = judge_subset(&reduction, subset, &solutions);
  free(reduction.x);
  ontime_ilp_free(&reduction.ilp);
  return passed;
}
