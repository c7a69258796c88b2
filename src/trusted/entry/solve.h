/* The one path from a caller's problem to a result. */
#ifndef TRUSTED_ENTRY_SOLVE_H
#define TRUSTED_ENTRY_SOLVE_H
#include "search/solver/solver.h"

/* ontime_solve_observed with a given solver. If its effort on the reduced instance is above
   `most_effort`, it does not run and the status is ONTIME_UNSUPPORTED. After ONTIME_FAULT,
   tardy_bound holds what the solver claimed, and tardy what its schedule gives, or -1 if the
   checker rejected it. */
ontime_status solve_observed(const struct solver *solver, const ontime_problem *problem,
                             const ontime_options *options, double most_effort,
                             ontime_observer *observer, ontime_result *result);

/* The same with no observer, for the judge and the tests. */
static inline ontime_status solve_with(const struct solver *solver, const ontime_problem *problem,
                                       const ontime_options *options, double most_effort,
                                       ontime_result *result)
{
  return solve_observed(solver, problem, options, most_effort, NULL, result);
}

#endif
