/* The time side of a budget: counted work, the clock and the caller's callback. */
#include "base/budget.h"

#include "base/tuning.h"

#include <time.h>

double monotonic_seconds(void)
{
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void budget_start(struct budget *budget, const ontime_options *options)
{
  *budget = (struct budget){.phase = "preparing",
                            .started = monotonic_seconds(),
                            .work_until_poll = WORK_BETWEEN_POLLS,
                            .quota = INT64_MAX,
                            .work_limit = INT64_MAX};
  if (options)
    budget->options = *options;
}

/* A limit of 0 means none, so a limit that is used up becomes a tiny one. */
ontime_options budget_options_left(const struct budget *budget)
{
  ontime_options left = budget->options;
  if (left.time_limit > 0) {
    left.time_limit -= monotonic_seconds() - budget->started;
    left.time_limit = left.time_limit > 0 ? left.time_limit : 1e-9;
  }
  if (left.memory_limit > 0)
    left.memory_limit = left.memory_limit > budget->used ? left.memory_limit - budget->used : 1;
  return left;
}

static void check_limits(struct budget *budget)
{
  const ontime_options *options = &budget->options;
  double seconds = monotonic_seconds() - budget->started;
  budget->work_until_poll = WORK_BETWEEN_POLLS;
  if (options->progress && options->progress(options->context, budget->phase, seconds))
    budget->stop = ONTIME_CANCELLED;
  else if (options->time_limit > 0 && seconds >= options->time_limit)
    budget->stop = ONTIME_TIME_LIMIT;
  budget->reached_work_limit = budget->stop == ONTIME_FINISHED && budget->work > budget->work_limit;
  if (budget->reached_work_limit)
    budget->stop = ONTIME_CANCELLED;
}

bool budget_spent(struct budget *budget, int64_t work)
{
  if (!budget)
    return false;
  if (budget->stop != ONTIME_FINISHED)
    return true;
  if (work < 1)
    work = 1;
  else if (work > INT32_MAX)
    work = INT32_MAX;
  budget->work += work;
  budget->work_until_poll -= work;
  if (budget->work_until_poll <= 0)
    check_limits(budget);
  return budget->stop != ONTIME_FINISHED || budget->work > budget->quota;
}

static int64_t after_work(const struct budget *budget, int64_t work)
{
  return work < INT64_MAX - budget->work ? budget->work + work : INT64_MAX;
}

void budget_attempt(struct budget *budget, int64_t work)
{
  budget->quota = after_work(budget, work);
}

bool budget_end_attempt(struct budget *budget)
{
  budget->quota = INT64_MAX;
  if (budget->stop == ONTIME_MEMORY_LIMIT)
    budget->stop = ONTIME_FINISHED;
  return budget->stop == ONTIME_FINISHED;
}

void budget_limit_work(struct budget *budget, int64_t work)
{
  budget->work_limit = after_work(budget, work);
}

void budget_lift_limit(struct budget *budget)
{
  if (budget->reached_work_limit)
    budget->stop = ONTIME_FINISHED;
  budget->reached_work_limit = false;
  budget->work_limit = INT64_MAX;
  budget_end_attempt(budget);
}

const char *stop_reason(ontime_stop stop)
{
  static const char *const reasons[] = {[ONTIME_FINISHED] = "finished",
                                        [ONTIME_TIME_LIMIT] = "the time limit was reached",
                                        [ONTIME_MEMORY_LIMIT] = "the memory limit was reached",
                                        [ONTIME_CANCELLED] = "interrupted"};
  return reasons[stop];
}
