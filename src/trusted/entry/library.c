/* Trusted: each form of ontime_solve passes the caller's problem on, and leaves the result alone. */
#include "certificate/write/write.h"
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

static ontime_status give_certificate(const ontime_problem *problem,
                                      const struct evidence_record *record, ontime_result *result,
                                      char **certificate)
{
  const struct claims claims = claims_of(problem, result);
  *certificate = certificate_text(&claims, record);
  if (*certificate)
    return ONTIME_OK;
  ontime_result_free(result);
  *result = (ontime_result){.stop = ONTIME_MEMORY_LIMIT,
                            .error = "there is no memory for the certificate",
                            .error_job = -1};
  return ONTIME_STOPPED;
}

ontime_status ontime_solve_certified(const ontime_problem *problem, const ontime_options *options,
                                     ontime_result *result, char **certificate)
{
  if (!certificate && result)
    *result = (ontime_result){.error = "there is no place for the certificate", .error_job = -1};
  if (!certificate)
    return ONTIME_BAD_INPUT;
  *certificate = NULL;
  struct evidence_record record = {.keeps_arrays = true};
  ontime_status status = solve_recorded(problem, options, NULL, &record, result);
  if (status == ONTIME_OK)
    status = give_certificate(problem, &record, result, certificate);
  evidence_record_free(&record);
  return status;
}
