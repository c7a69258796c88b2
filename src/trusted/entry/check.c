/* ontime_check: has the gate check a schedule of the caller's own. It gives no label. */
#include "proved/gate/gate.h"
#include "search/model/schedule.h"
#include "trusted/model/problem.h"

static ontime_status run_check(const ontime_problem *problem, ontime_schedule schedule,
                               ontime_result *result, struct error *error)
{
  struct budget budget;
  budget_start(&budget, NULL);
  int64_t ones_count = problem->objective == ONTIME_COUNT ? problem->count : 0;
  uint8_t *seen = budget_alloc(&budget, problem->count, sizeof *seen);
  int64_t *ones = seen ? budget_alloc(&budget, ones_count, sizeof *ones) : NULL;
  ontime_status status = ONTIME_STOPPED;
  if (ones) {
    fill_ones(ones, ones_count);
    struct check_result check = gate_check(*problem, ones, schedule, seen);
    *error = schedule_error(check.flaw, schedule, check.at, problem->count);
    status = check.flaw == FLAW_NONE ? ONTIME_OK : ONTIME_INVALID;
    result->on_time = check.on_time;
    result->tardy = check.tardy;
  } else {
    error->text = "out of memory";
    result->stop = budget.stop;
  }
  BUDGET_FREE_ALL(&budget, ones, seen);
  return status;
}

ontime_status ontime_check(const ontime_problem *problem, const ontime_schedule *schedule,
                           ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  /* The schedule may be the result's own. */
  ontime_schedule entries = schedule ? *schedule : (ontime_schedule){.count = -1};
  bool own = schedule == &result->schedule;
  *result = (ontime_result){.schedule = own ? entries : (ontime_schedule){0}};
  struct error error = {"the schedule is missing", -1};
  if (entries.count == 0 || (entries.count > 0 && entries.job && entries.machine && entries.start))
    error = problem_error(problem);
  ontime_status status =
      error.text ? ONTIME_BAD_INPUT : run_check(problem, entries, result, &error);
  result->error = error.text;
  result->error_job = error.job;
  return status;
}
