#include "solve/solver.h"

#include <string.h>

const struct solver *const solvers[] = {
#if __has_include("solve/auto_driver.c")
    &auto_solver,
#endif
#if __has_include("solve/window_driver.c")
    &window_solver,
#endif
#if __has_include("solve/sparse_driver.c")
    &sparse_solver,
#endif
#if __has_include("solve/bitset_driver.c")
    &bitset_solver,
#endif
#if __has_include("solve/lawler_moore_driver.c")
    &lawler_moore_solver,
#endif
#if __has_include("solve/exhaustive_driver.c")
    &exhaustive_solver,
#endif
#if __has_include("solve/convolution_driver.c")
    &convolution_solver,
#endif
#if __has_include("solve/pmax_driver.c")
    &pmax_solver,
#endif
#if __has_include("solve/machines_driver.c")
    &machines_solver,
#endif
#if __has_include("solve/near_linear_driver.c")
    &near_linear_solver,
#endif
#if __has_include("solve/moore_hodgson_driver.c")
    &moore_hodgson_solver,
#endif
    NULL};

const struct solver *solver_named(const char *name)
{
  const struct solver *const *row = solvers;
  while (*row && strcmp((*row)->name, name) != 0)
    row++;
  return *row;
}

unsigned problem_kind(ontime_objective objective, int64_t machines)
{
  return (unsigned)TAKES_TIME << objective | (machines > 1 ? TAKES_MACHINES : 0);
}
