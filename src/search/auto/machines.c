/* The pooled machine gives the first bound and schedule, and then the search with prices leads. For the
   objective `time` a backfilled schedule comes before both, and the search takes turns with the dynamic
   programs, which are faster on few machines with short jobs. */
#include "base/tuning.h"
#include "search/auto/auto.h"
#include "search/rounds/rounds.h"

#include <math.h>

static void other_solvers(double work, const struct instance *in, struct budget *budget,
                          struct answer *answer)
{
  struct strategy strategies[] = {
      {.name = machines_solver.name, .solve = machines_solver.solve, .share = 1, .resumes = true},
      uninterrupted(&lawler_moore_solver, in)};
  run_portfolio(strategies, 2, work, in, budget, answer);
  if (answer->settled)
    return;
  answer->algorithm = prices_solver.name;
  if (isinf(work) && budget->stop == ONTIME_FINISHED)
    budget->stop = ONTIME_MEMORY_LIMIT;
}

void auto_machines(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct other_methods others = {0};
  if (in->objective == ONTIME_TIME) {
    double exact = machines_solver.effort(in) / (double)in->machines;
    answer->algorithm = "backfill";
    auto_construct(fmin(exact, REFILL_FIRST_WORK + REFILL_FIRST_WORK_PER_JOB * (double)in->count),
                   in, budget, answer);
    others = (struct other_methods){.solve = other_solvers, .refill = auto_refill};
  }
  if (answer->settled || budget_spent(budget, 0))
    return;
  answer->algorithm = "pooled";
  auto_pooled(in, budget, answer);
  if (answer->settled || budget_spent(budget, 0))
    return;
  answer->algorithm = prices_solver.name;
  search_with_prices(others, in, budget, answer);
}
