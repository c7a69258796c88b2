/* Trusted: each form of ontime_solve passes the caller's problem on, and leaves the result alone. */
#include "trusted/entry/solve.h"

#include <math.h>

ontime_status solve_recorded(const ontime_problem *problem, const ontime_options *options,
                             ontime_observer *observer, struct evidence_record *record,
                             ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  struct search_request request = {.problem = problem,
                                   .options = options ? *options : (ontime_options){0},
                                   .most_effort = INFINITY,
                                   .observer = observer,
                                   .record = record};
  request.solver = solver_named(request.options.algorithm);
  request.options.verified |= record != NULL;
  return solve_and_certify(request, result);
}

ontime_status ontime_solve_observed(const ontime_problem *problem, const ontime_options *options,
                                    ontime_observer *observer, ontime_result *result)
{
  return solve_recorded(problem, options, observer, NULL, result);
}

ontime_status ontime_solve(const ontime_problem *problem, const ontime_options *options,
                           ontime_result *result)
{
  return ontime_solve_observed(problem, options, NULL, result);
}
