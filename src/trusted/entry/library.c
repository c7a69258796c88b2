/* Trusted: ontime_solve passes the caller's problem on, and each label has its own name. */
#include "trusted/entry/solve.h"

#include <math.h>

ontime_status ontime_solve_observed(const ontime_problem *problem, const ontime_options *options,
                                    ontime_observer *observer, ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  const struct solver *solver = solver_named(options ? options->algorithm : NULL);
  return solve_observed(solver, problem, options, INFINITY, observer, result);
}

ontime_status ontime_solve(const ontime_problem *problem, const ontime_options *options,
                           ontime_result *result)
{
  return ontime_solve_observed(problem, options, NULL, result);
}

const char *ontime_proof_name(ontime_proof proof)
{
  switch (proof) {
  case ONTIME_PROOF_TESTED:
    return "tested";
  case ONTIME_PROOF_VERIFIED:
    return "verified";
  case ONTIME_PROOF_CERTIFICATE:
    return "certificate";
  default:
    return "none";
  }
}
