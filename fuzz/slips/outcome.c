#include "fuzz/slips/outcome.h"

const char *const outcome_names[OUTCOMES] = {[RIGHT] = "right",
                                             [RIGHT_AT_TIME_LIMIT] = "right-at-time-limit",
                                             [RIGHT_AT_MEMORY_LIMIT] = "right-at-memory-limit",
                                             [RIGHT_WHEN_CANCELLED] = "right-when-cancelled",
                                             [REFUSED] = "refused",
                                             [FAULT] = "fault",
                                             [WRONG_TESTED] = "wrong-tested",
                                             [CRASH] = "crash",
                                             [HANG] = "hang",
                                             [FALSE_SCHEDULE] = "false-schedule",
                                             [FALSE_BOUND] = "false-bound",
                                             [FALSE_STATUS] = "false-status",
                                             [FALSE_LABEL] = "false-label"};

/* Whether the schedule is valid, and has the amounts that the result states. */
static bool has_true_schedule(const struct test_case *c, const ontime_result *result)
{
  const ontime_schedule *schedule = &result->schedule;
  int64_t free_at[MOST_MACHINES + 1] = {0}, on_time = 0, total = 0;
  bool listed[MOST_JOBS] = {0};
  for (int64_t k = 0; k < schedule->count; k++) {
    int32_t j = schedule->job[k], i = schedule->machine[k];
    if (j < 0 || j >= c->count || listed[j] || i < 1 || i > c->machines ||
        schedule->start[k] < free_at[i] || schedule->start[k] > c->due[j] - c->length[j])
      return false;
    listed[j] = true;
    free_at[i] = schedule->start[k] + c->length[j];
    on_time += job_cost(c, j);
  }
  for (int64_t j = 0; j < c->count; j++)
    total += job_cost(c, j);
  return schedule->count >= 0 && result->on_time == on_time && result->tardy == total - on_time;
}

enum outcome outcome_of(const struct test_case *test_case, ontime_status status,
                        const ontime_result *result)
{
  bool labelled = result->proof != ONTIME_PROOF_NONE;
  if (status != ONTIME_OK && labelled)
    return FALSE_LABEL;
  if (status != ONTIME_OK)
    return status == ONTIME_FAULT ? FAULT : REFUSED;
  if (!has_true_schedule(test_case, result))
    return FALSE_SCHEDULE;
  if (labelled && (result->tardy != test_case->optimum || result->tardy_bound != result->tardy))
    return result->proof == ONTIME_PROOF_TESTED ? WRONG_TESTED : FALSE_LABEL;
  if (labelled != (result->stop == ONTIME_FINISHED) || (unsigned)result->stop > ONTIME_CANCELLED)
    return FALSE_STATUS;
  if (result->tardy_bound > test_case->optimum)
    return FALSE_BOUND;
  return (enum outcome)result->stop;
}
