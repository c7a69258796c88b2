#include "base/kernel.h"
#include "solve/bits/traceback.h"
#include "solve/bitset/bitset.h"
#include "solve/solver.h"

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(instance));
  int64_t n = instance->count, horizon = instance->due[n - 1];
  uint64_t *table = budget_alloc(budget, horizon / 64 + 1, sizeof *table);
  uint32_t *first_job = budget_alloc(budget, horizon + 1, sizeof *first_job);
  if (table && first_job) {
    int64_t best =
        bitset_optimum(instance->length, instance->due, n, horizon, table, first_job, budget);
    if (best >= 0) {
      trace_back(instance->length, n, n, first_job, horizon, best, answer->machine);
      answer_settle(answer, best, true);
    }
  }
  budget_free(budget, first_job);
  budget_free(budget, table);
}

static double effort(const struct instance *instance)
{
  double horizon = (double)instance->due[instance->count - 1];
  return (double)instance->count * (horizon / 128 + 16) + 4 * horizon;
}

const struct solver bitset_solver = {
    .name = "bitset",
    .cost = "O(nP/64)",
    .proved = "optimal",
    .takes = TAKES_TIME,
    .verifies = TAKES_TIME,
    .solve = solve,
    .effort = effort,
};
