/* Chooses by the shape of the instance and by counted work, never by the clock. docs/solvers.md
   gives the reasons. */
#include "base/tuning.h"
#include "search/auto/auto.h"

#include "search/lists/driver.h"
#include "search/tree/sampled.h"

#include <math.h>

static void choose_and_solve(const struct instance *in, struct budget *budget,
                             struct answer *answer)
{
  if (in->machines > 1 && exhaustive_solver.effort(in) < AUTO_EXHAUSTIVE_EFFORT) {
    answer->algorithm = exhaustive_solver.name;
    exhaustive_solver.solve(in, budget, answer);
  } else if (in->machines > 1)
    auto_machines(in, budget, answer);
  else
    auto_by_objective(in, budget, answer);
}

/* By time, the greedy schedule and the quick bound are already good. */
static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  choose_and_solve(in, budget, answer);
  if (answer->settled || budget->stop != ONTIME_MEMORY_LIMIT || in->objective == ONTIME_TIME)
    return;
  budget_end_attempt(budget);
  improve_by_sample(in, budget, answer);
  if (budget->stop == ONTIME_FINISHED)
    budget->stop = ONTIME_MEMORY_LIMIT;
}

/* The least effort of the solvers that it can fall back on, with an allowance for the portfolio. */
static double effort(const struct instance *in)
{
  if (in->objective != ONTIME_TIME && in->machines > 1)
    return 4 * fmin(exhaustive_solver.effort(in), prices_solver.effort(in));
  if (in->objective == ONTIME_COUNT)
    return moore_hodgson_solver.effort(in);
  double least = lawler_moore_solver.effort(in);
  if (in->machines > 1)
    least = fmin(least, fmin(exhaustive_solver.effort(in), machines_solver.effort(in)));
  else if (in->objective == ONTIME_TIME) {
    least = fmin(least, fmin(window_solver.effort(in), bitset_solver.effort(in)));
    least = fmin(least, lists_effort(in));
  }
  return 4 * least;
}

const struct solver auto_solver = {.name = "auto",
                                   .cost = "that of the algorithm it chooses",
                                   .proved = "what is proved of the algorithm it chooses",
                                   .takes = TAKES_ALL,
                                   .verifies = TAKES_ALL,
                                   .solve = solve,
                                   .effort = effort};
