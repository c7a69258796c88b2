#include "search/solver/solver.h"

#include <string.h>

const struct solver *const solvers[] = {&auto_solver,
                                        &window_solver,
                                        &sparse_solver,
                                        &bitset_solver,
                                        &lawler_moore_solver,
                                        &exhaustive_solver,
                                        &convolution_solver,
                                        &pmax_solver,
                                        &machines_solver,
                                        &near_linear_solver,
                                        &moore_hodgson_solver,
                                        &prices_solver,
                                        NULL};

const struct solver *solver_named(const char *name)
{
  const struct solver *const *row = solvers;
  while (name && *row && strcmp((*row)->name, name) != 0)
    row++;
  return *row;
}

unsigned problem_kind(ontime_objective objective, int64_t machines)
{
  unsigned several = objective == ONTIME_TIME ? TAKES_MACHINES : TAKES_WEIGHTED_MACHINES;
  return (unsigned)TAKES_TIME << objective | (machines > 1 ? several : 0);
}
