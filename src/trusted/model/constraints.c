/* Trusted: finds every constraint that is outside the limits, or that a schedule breaks. */
#include "trusted/model/constraints.h"

#include <string.h>

static const char *busy_error(const ontime_problem *problem, ontime_constraints constraints)
{
  if (constraints.busy_count < 0 || constraints.busy_count > machine_count(problem))
    return "the number of busy times must be from 0 to the number of machines";
  if (constraints.busy_count > 0 && !constraints.busy)
    return "the busy times are missing";
  for (int64_t k = 0; k < constraints.busy_count; k++)
    if (constraints.busy[k] < 0 || constraints.busy[k] >= ONTIME_MAX_TOTAL)
      return "a machine must become free at a time from 0 to below 2^62";
  return NULL;
}

struct error constraints_error(const ontime_problem *problem, ontime_constraints constraints)
{
  struct error error = problem_error(problem);
  if (!error.text)
    error.text = busy_error(problem, constraints);
  return error;
}

struct error broken_constraint(const ontime_problem *problem, ontime_constraints constraints,
                               const ontime_schedule *schedule, uint8_t *is_listed)
{
  for (int64_t k = 0; constraints.busy_count && k < schedule->count; k++)
    if (schedule->start[k] < free_from(constraints, schedule->machine[k]))
      return (struct error){.text = "a job starts while its machine is still busy",
                            .job = schedule->job[k]};
  if (!constraints.must)
    return (struct error){.job = -1};
  memset(is_listed, 0, (size_t)problem->count);
  for (int64_t k = 0; k < schedule->count; k++)
    is_listed[schedule->job[k]] = 1;
  for (int64_t j = 0; j < problem->count; j++)
    if (constraints.must[j] && !is_listed[j])
      return (struct error){.text = "a job that must be on time is tardy", .job = j};
  return (struct error){.job = -1};
}

bool is_constrained(const ontime_problem *problem, ontime_constraints constraints)
{
  bool constrained = false;
  for (int64_t j = 0; constraints.must && j < problem->count; j++)
    constrained |= constraints.must[j];
  for (int64_t k = 0; k < constraints.busy_count; k++)
    constrained |= constraints.busy[k] > 0;
  return constrained;
}

int64_t first_free_time(const ontime_problem *problem, ontime_constraints constraints)
{
  int64_t first = free_from(constraints, machine_count(problem));
  for (int64_t k = 0; k < constraints.busy_count; k++)
    first = constraints.busy[k] < first ? constraints.busy[k] : first;
  return first;
}
