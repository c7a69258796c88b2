/* Tries windows from narrow to wide. On ordinary data the first one meets the bound. The answer
   may already hold a schedule, which only a better one replaces. */
#include "base/kernel.h"
#include "model/bound.h"
#include "solve/bits/traceback.h"
#include "solve/solver.h"
#include "solve/window/window.h"

enum { MOST_SLOTS = 1 << 16, GROWTH = 4 };

/* The largest offset within a width, or -1. With `machine`, also the selection that has it. */
static int64_t search(const struct instance *instance, struct break_job split, int64_t width,
                      int32_t *machine, struct budget *budget)
{
  REQUIRE(0 <= width && width <= MAX_TOTAL);
  int64_t n = instance->count, best = -1;
  int64_t slots = instance->pmax < MOST_SLOTS ? instance->pmax : MOST_SLOTS;
  uint64_t *table = budget_alloc(budget, width / 64 + 1, sizeof *table);
  int32_t *redundant = budget_alloc(budget, slots, sizeof *redundant);
  uint32_t *first_job = machine ? budget_alloc(budget, width + 1, sizeof *first_job) : NULL;
  if (table && redundant && (first_job || !machine))
    best = window_search(instance->length, instance->due, n, split.prefix, split.gap, width, table,
                         first_job, redundant, slots, budget);
  if (best >= 0 && machine)
    trace_back(instance->length, n, split.prefix, first_job, width, best, machine);
  budget_free(budget, first_job);
  budget_free(budget, redundant);
  budget_free(budget, table);
  return best;
}

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(instance));
  struct break_job split = find_break_job(instance->length, instance->due, instance->count);
  REQUIRE(split.gap < MAX_TOTAL);
  int64_t enough = split.gap == 0 ? 0
                                  : window_width(instance->length, instance->due, instance->count,
                                                 split.prefix, split.gap);
  /* No offset passes the length of the prefix jobs, so a wider window than that is no dearer. */
  int64_t used = enough < instance->total - split.base ? enough : instance->total - split.base;
  int64_t width = instance->pmax < enough / 2 ? 2 * instance->pmax : enough;
  int64_t held = answer_gain(answer, instance) - split.base;
  for (;; width = width < used / GROWTH / 2 ? width * GROWTH : enough) {
    /* A window mostly confirms the schedule held, and notes take 32 times the memory of its bits. */
    int64_t best = search(instance, split, width, held < 0 ? answer->machine : NULL, budget);
    if (held >= 0 && best > held)
      best = search(instance, split, width, answer->machine, budget);
    if (best < 0)
      return;
    if (best == split.gap || width == enough) {
      answer_settle(answer, split.base + best, true);
      return;
    }
    held = best > held ? best : held;
  }
}

static double effort(const struct instance *instance)
{
  double square = (double)instance->pmax * (double)instance->pmax;
  double horizon = (double)instance->due[instance->count - 1];
  double width = square < horizon ? square : horizon;
  return (double)instance->count * (width / 128 + 16) + 4 * width;
}

const struct solver window_solver = {
    .name = "window",
    .cost = "O(n pmax^2/64); O(n) on ordinary data",
    .proved = "optimal, with the window lemma and the skipped passes",
    .takes = TAKES_TIME,
    .verifies = TAKES_TIME,
    .solve = solve,
    .effort = effort,
};
