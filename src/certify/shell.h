/* The one path from a caller's problem to a result. */
#ifndef CERTIFY_SHELL_H
#define CERTIFY_SHELL_H
#include "solve/solver.h"

/* ontime_solve with a given solver. If that solver's effort on the reduced instance is above
   `most_effort`, it does not run and the status is ONTIME_UNSUPPORTED. After ONTIME_FAULT,
   tardy_bound holds what the solver claimed, and tardy what its schedule gives, or -1 if the
   checker rejected it. */
ontime_status solve_with(const struct solver *solver, const ontime_problem *problem,
                         const ontime_options *options, double most_effort, ontime_result *result);

#endif
