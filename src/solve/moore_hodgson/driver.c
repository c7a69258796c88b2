#include "base/kernel.h"
#include "solve/moore_hodgson/moore_hodgson.h"
#include "solve/solver.h"

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  struct entry *kept = budget_alloc(budget, in->count, sizeof *kept);
  int64_t count = kept ? moore_hodgson(in->length, in->due, in->count, kept, budget) : -1;
  for (int64_t k = 0; k < count; k++)
    answer->machine[kept[k].id] = 1;
  if (count >= 0)
    answer_settle(answer, count);
  budget_free(budget, kept);
}

static double effort(const struct instance *in)
{
  return 32 * (double)in->count;
}

const struct solver moore_hodgson_solver = {.name = "moore-hodgson",
                                            .cost = "O(n log n)",
                                            .proved = "no run-time error, and termination",
                                            .takes = TAKES_COUNT,
                                            .solve = solve,
                                            .effort = effort};
