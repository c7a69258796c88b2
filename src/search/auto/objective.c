/* What `auto` runs on one machine, for each objective. */
#include "search/auto/auto.h"

#include "search/auto/weighted/core.h"

#include <math.h>

void auto_by_objective(const struct instance *in, struct budget *budget, struct answer *answer)
{
  if (in->objective == ONTIME_COUNT) {
    answer->algorithm = moore_hodgson_solver.name;
    moore_hodgson_solver.solve(in, budget, answer);
  } else if (in->objective == ONTIME_WEIGHT) {
    answer->algorithm = lawler_moore_solver.name;
    core_solve(in, budget, answer);
  } else if (!auto_residues(in, budget, answer))
    auto_one_machine(INFINITY, in, budget, answer);
}

void auto_within(double most_work, const struct instance *in, struct budget *budget,
                 struct answer *answer)
{
  budget_limit_work(budget, (int64_t)most_work);
  auto_by_objective(in, budget, answer);
  budget_lift_limit(budget);
}
