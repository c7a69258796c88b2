#include "solve/solver.h"

static const struct solver *choice(const struct instance *in)
{
#if __has_include("solve/window_driver.c")
  if (in->machines == 1 && in->objective == ONTIME_TIME)
    return &window_solver;
#endif
  return lawler_moore_solver.effort(in) < exhaustive_solver.effort(in) ? &lawler_moore_solver
                                                                       : &exhaustive_solver;
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  const struct solver *solver =
      budget->options.verified && in->machines > 1 ? &exhaustive_solver : choice(in);
  answer->algorithm = solver->name;
  solver->solve(in, budget, answer);
}

static double effort(const struct instance *in)
{
  return choice(in)->effort(in);
}

const struct solver auto_solver = {
    .name = "auto",
    .cost = "that of the algorithm it chooses",
    .proved = "what is proved of the algorithm it chooses",
    .takes = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .verifies = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .solve = solve,
    .effort = effort};
