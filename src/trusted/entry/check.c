/* Trusted: ontime_check has the gate check the caller's own schedule, and copies the verdict. It
   gives no label. */
#include "base/budget.h"
#include "proved/gate/certify.h"
#include "trusted/model/constraints.h"
#include "trusted/model/names.h"

static ontime_status fail(ontime_status status, struct error error, ontime_result *result)
{
  result->error = error.text;
  result->error_job = error.job;
  return status;
}

static ontime_status run_check(ontime_problem problem, ontime_constraints constraints,
                               ontime_schedule schedule, ontime_result *result)
{
  struct budget budget;
  budget_start(&budget, NULL);
  int64_t ones_count = problem.objective == ONTIME_COUNT ? problem.count : 0;
  uint8_t *seen = budget_alloc(&budget, problem.count, sizeof *seen);
  int64_t *ones = seen ? budget_alloc(&budget, ones_count, sizeof *ones) : NULL;
  if (!ones) {
    budget_free(&budget, seen);
    result->stop = budget.stop;
    return fail(ONTIME_STOPPED, (struct error){.text = "out of memory", .job = -1}, result);
  }
  fill_ones(ones, ones_count);
  struct certified checked = certify(problem, ones, schedule, (struct cost_bounds){0}, seen);
  struct error error = checked.flaw == FLAW_NONE
                           ? broken_constraint(&problem, constraints, &schedule, seen)
                           : flaw_error(checked.flaw, checked.flawed_job, problem.count);
  BUDGET_FREE_ALL(&budget, ones, seen);
  if (error.text)
    return fail(ONTIME_INVALID, error, result);
  result->on_time = checked.answer.on_time;
  result->tardy = checked.answer.tardy;
  return ONTIME_OK;
}

static bool is_present(const ontime_schedule *schedule)
{
  if (!schedule || schedule->count < 0)
    return false;
  return schedule->count == 0 || (schedule->job && schedule->machine && schedule->start);
}

ontime_status ontime_check_constrained(const ontime_problem *problem,
                                       const ontime_constraints *constraints,
                                       const ontime_schedule *schedule, ontime_result *result)
{
  if (!result)
    return ONTIME_BAD_INPUT;
  /* The schedule may be the result's own, and then it stays there. */
  bool own = schedule == &result->schedule;
  *result = (ontime_result){.schedule = own ? *schedule : (ontime_schedule){0}, .error_job = -1};
  if (!is_present(schedule))
    return fail(ONTIME_BAD_INPUT, (struct error){.text = "the schedule is missing", .job = -1},
                result);
  struct error error = constraints_error(problem, constraints_or_none(constraints));
  if (error.text)
    return fail(ONTIME_BAD_INPUT, error, result);
  return run_check(*problem, constraints_or_none(constraints), *schedule, result);
}

ontime_status ontime_check(const ontime_problem *problem, const ontime_schedule *schedule,
                           ontime_result *result)
{
  return ontime_check_constrained(problem, NULL, schedule, result);
}
