/* Trusted: the forms of ontime_solve that can give a certificate pass the caller's problem and
   constraints on, and leave the result alone. */
#include "certificate/write/write.h"
#include "trusted/entry/constrained.h"
#include "trusted/model/constraints.h"

static ontime_status give_certificate(struct claims claims, const struct evidence_record *record,
                                      ontime_result *result, char **certificate)
{
  *certificate = certificate_text(&claims, record);
  if (*certificate)
    return ONTIME_OK;
  ontime_result_free(result);
  *result = (ontime_result){.stop = ONTIME_MEMORY_LIMIT,
                            .error = "there is no memory for the certificate",
                            .error_job = -1};
  return ONTIME_STOPPED;
}

ontime_status ontime_solve_constrained(const ontime_problem *problem,
                                       const ontime_constraints *constraints,
                                       const ontime_options *options, ontime_result *result,
                                       char **certificate)
{
  ontime_constraints given = constraints_or_none(constraints);
  if (!certificate)
    return solve_constrained(problem, given, options, NULL, NULL, result);
  *certificate = NULL;
  struct evidence_record record = {.keeps_arrays = true};
  ontime_status status = solve_constrained(problem, given, options, NULL, &record, result);
  if (status == ONTIME_OK)
    status = give_certificate(claims_of(problem, given, result), &record, result, certificate);
  evidence_record_free(&record);
  return status;
}

ontime_status ontime_solve_certified(const ontime_problem *problem, const ontime_options *options,
                                     ontime_result *result, char **certificate)
{
  if (!certificate && result)
    *result = (ontime_result){.error = "there is no place for the certificate", .error_job = -1};
  if (!certificate)
    return ONTIME_BAD_INPUT;
  return ontime_solve_constrained(problem, NULL, options, result, certificate);
}
