#include "judge/checks/certificates.h"

#include "base/tuning.h"
#include "certificate/write/write.h"
#include "judge/checks/constraints.h"
#include "judge/checks/reference.h"
#include "trusted/entry/verify.h"
#include "trusted/model/constraints.h"

#include <stdlib.h>

const char *check_answer_certificate(const ontime_problem *problem, const ontime_result *result,
                                     const struct evidence_record *record)
{
  const struct claims claims = claims_of(problem, (ontime_constraints){0}, result);
  char *text = certificate_text(&claims, record);
  ontime_verification found;
  ontime_status status =
      ontime_verify(problem, text, &(ontime_options){.memory_limit = JUDGE_MEMORY}, &found);
  free(text);
  if (status != ONTIME_OK)
    return "its certificate does not verify";
  return found.proof < result->proof ? "its certificate gives a lower label" : NULL;
}

static struct optional optimum_of(const struct claims *claims, const struct test_case *jobs)
{
  struct verdict verdict = {0};
  if (is_constrained(&claims->problem, claims->constraints))
    return is_enumerable(&claims->problem)
               ? enumerated_optimum(&claims->problem, claims->constraints)
               : UNKNOWN;
  return establish_optimum(jobs, &verdict) ? verdict.optimum : UNKNOWN;
}

static const char *false_claim(const struct claims *claims, ontime_proof proof)
{
  const ontime_problem *problem = &claims->problem;
  struct test_case jobs = {0};
  test_case_reset(&jobs, KIND_JOBS);
  jobs.machines = problem->machines;
  jobs.objective = problem->objective;
  for (int64_t j = 0; j < problem->count; j++)
    test_case_add_job(&jobs, problem->length[j], problem->due[j],
                      problem->weight ? problem->weight[j] : 0);
  const char *fault;
  struct optional tardy = reference_check(&jobs, &claims->schedule, &fault);
  if (!fault)
    fault = unmet_constraint(problem, claims->constraints, &claims->schedule);
  struct optional optimum = fault ? UNKNOWN : optimum_of(claims, &jobs);
  if (!fault && tardy.value != claims->tardy)
    fault = "it accepted a schedule that has another cost";
  else if (optimum.known && optimum.value < claims->tardy_bound)
    fault = "it accepted a bound that a schedule beats";
  else if (!fault && proof != ONTIME_PROOF_NONE && claims->tardy != claims->tardy_bound)
    fault = "it gave a label to a schedule that does not meet its bound";
  test_case_free(&jobs);
  return fault;
}

const char *check_verifier(const struct text *text)
{
  FILE *file = fmemopen(text->at, text->size, "r");
  struct budget budget;
  struct scanner scanner;
  ontime_verification found;
  budget_start(&budget, &(ontime_options){.memory_limit = JUDGE_VERIFIER_MEMORY});
  budget_limit_work(&budget, JUDGE_VERIFIER_WORK);
  scanner_start(&scanner, file, &budget);
  const struct claims claims = read_claims(&scanner);
  const char *fault = NULL;
  if (verify_claims(&scanner, &claims, &found) == ONTIME_OK)
    fault = false_claim(&claims, found.proof);
  else if (!*found.error)
    fault = "it refused, and gave no cause";
  claims_free(&claims, &budget);
  fclose(file);
  return fault;
}
