/* The scheduling calls of ontime.h. */
#include <math.h>

#include "model/schedule.h"
#include "solve/solve.h"

ontime_status ontime_solve(const ontime_problem *problem, const ontime_options *options,
                           ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  const struct solver *solver =
      options && options->algorithm ? solver_named(options->algorithm) : &auto_solver;
  if (solver)
    return solve_with(solver, problem, options, INFINITY, result);
  *result = (ontime_result){.error = "there is no algorithm of that name", .error_job = -1};
  return ONTIME_BAD_INPUT;
}

void ontime_result_free(ontime_result *result)
{
  if (result)
    schedule_free(&result->schedule, NULL);
}

ontime_status ontime_check(const ontime_problem *problem, const ontime_schedule *schedule,
                           ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  /* The schedule may be the result's own. */
  ontime_schedule entries = schedule ? *schedule : (ontime_schedule){.count = -1};
  bool own = schedule == &result->schedule;
  *result = (ontime_result){.schedule = own ? entries : (ontime_schedule){0}, .error_job = -1};
  if (entries.count < 0 || (entries.count && !(entries.job && entries.machine && entries.start))) {
    result->error = "the schedule is missing";
    return ONTIME_BAD_INPUT;
  }
  struct budget budget;
  budget_start(&budget, NULL);
  struct problem opened;
  ontime_status status = problem_open(&opened, problem, &budget, result);
  uint8_t *seen = status == ONTIME_OK ? budget_alloc(&budget, opened.count, sizeof *seen) : NULL;
  if (seen) {
    status = problem_check(&opened, &entries, seen, result) ? ONTIME_OK : ONTIME_INVALID;
  } else if (status != ONTIME_BAD_INPUT) {
    status = ONTIME_STOPPED;
    result->stop = budget.stop;
    result->error = "out of memory";
  }
  budget_free(&budget, seen);
  problem_close(&opened, &budget);
  return status;
}

const char *ontime_proof_name(ontime_proof proof)
{
  static const char *const names[] = {"none", "tested", "verified", "certificate"};
  return (unsigned)proof <= ONTIME_PROOF_CERTIFICATE ? names[proof] : names[0];
}

const char *ontime_version(void)
{
  return ONTIME_VERSION;
}
