#include "model/problem.h"

#include "base/kernel.h"
#include "base/prefault.h"
#include "model/check.h"
#include "model/reduce.h"
#include "model/scan.h"
#include "model/sort.h"

_Static_assert(MAX_JOBS == ONTIME_MAX_JOBS && MAX_TOTAL == ONTIME_MAX_TOTAL,
               "the proofs and the interface have the same limits");

static const char *shape_error(const ontime_problem *given)
{
  if (!given)
    return "there is no problem";
  if (given->count < 0 || given->count > ONTIME_MAX_JOBS)
    return "the number of jobs must be from 0 to 100,000,000";
  if (given->machines < 0)
    return "the number of machines is negative";
  if ((unsigned)given->objective > ONTIME_COUNT)
    return "there is no such objective";
  if (given->count > 0 && (!given->length || !given->due))
    return "the lengths or the due dates are missing";
  if (given->count > 0 && given->objective == ONTIME_WEIGHT && !given->weight)
    return "the objective is weight, but there are no weights";
  return NULL;
}

static int64_t sum_or_error(const int64_t *values, int64_t count, const char *negative,
                            const char *too_large, ontime_result *result)
{
  int64_t sum = checked_total(values, count);
  if (sum < 0) {
    result->error_job = -1 - sum;
    result->error = values[result->error_job] < 0 ? negative : too_large;
  }
  return sum;
}

ontime_status problem_open(struct problem *problem, const ontime_problem *given,
                           struct budget *budget, ontime_result *result)
{
  *problem = (struct problem){0};
  result->error = shape_error(given);
  if (result->error)
    return ONTIME_BAD_INPUT;
  int64_t n = problem->count = given->count;
  problem->machines = given->machines ? given->machines : 1;
  problem->length = problem->weight = given->length;
  problem->due = given->due;
  problem->objective = given->objective;
  problem->total_weight = sum_or_error(given->length, n, "a length is negative",
                                       "the lengths add up to more than 2^62", result);
  if (!result->error && given->objective == ONTIME_WEIGHT) {
    problem->weight = given->weight;
    problem->total_weight = sum_or_error(given->weight, n, "a weight is negative",
                                         "the weights add up to more than 2^62", result);
  }
  if (result->error)
    return ONTIME_BAD_INPUT;
  if (given->objective == ONTIME_COUNT) {
    problem->total_weight = n;
    problem->weight = problem->ones = budget_alloc(budget, n, sizeof *problem->ones);
    if (!problem->ones)
      return ONTIME_STOPPED;
    for (int64_t j = 0; j < n; j++)
      problem->ones[j] = 1;
  }
  return ONTIME_OK;
}

void problem_close(struct problem *problem, struct budget *budget)
{
  budget_free(budget, problem->ones);
}

bool problem_check(const struct problem *problem, const ontime_schedule *schedule, uint8_t *seen,
                   ontime_result *result)
{
  static const char *const errors[] = {
      [FLAW_NUMBERS] = "the lengths or the weights are outside their limits",
      [FLAW_JOB] = "a job is scheduled twice",
      [FLAW_MACHINE] = "a job is on a machine that does not exist, or is listed out of turn",
      [FLAW_START] = "a job starts before time 0",
      [FLAW_OVERLAP] = "a job starts before the one before it has ended",
      [FLAW_LATE] = "a job ends after its due date",
  };
  REQUIRE(problem->count <= MAX_JOBS && problem->machines >= 1 && schedule->count >= 0);
  REQUIRE(seen || schedule->count == 0);
  struct check_result verdict = check_schedule(
      problem->length, problem->due, problem->weight, problem->count, problem->machines,
      schedule->job, schedule->machine, schedule->start, schedule->count, seen);
  if (verdict.flaw == FLAW_NONE) {
    result->tardy = verdict.tardy;
    result->on_time = problem->total_weight - verdict.tardy;
    return true;
  }
  result->error = errors[verdict.flaw];
  if (verdict.flaw != FLAW_NUMBERS) {
    int32_t job = schedule->job[verdict.at];
    if (job >= 0 && job < problem->count)
      result->error_job = job;
    else
      result->error = "the schedule has a job that does not exist";
  }
  return false;
}

ontime_status problem_reduce(const struct problem *problem, uint8_t *seen, struct budget *budget,
                             struct reduced *reduced)
{
  struct survey survey = survey_jobs(problem->length, problem->due, problem->count);
  int64_t n = survey.count, divisor = survey.divisor;
  int32_t *job = budget_alloc(budget, n, sizeof *job);
  int32_t *machine = budget_alloc(budget, n, sizeof *machine);
  int64_t *length = budget_alloc(budget, n, sizeof *length);
  int64_t *due = budget_alloc(budget, n, sizeof *due);
  int64_t *weight =
      problem->objective == ONTIME_TIME ? length : budget_alloc(budget, n, sizeof *weight);
  *reduced = (struct reduced){.job = job, .machine = machine, .divisor = divisor};
  struct instance *instance = &reduced->instance;
  *instance = (struct instance){.count = n,
                                .length = length,
                                .due = due,
                                .weight = weight,
                                .machines = problem->machines < n ? problem->machines : n,
                                .objective = problem->objective,
                                .pmax = survey.pmax / divisor};
  if (!job || !machine || !length || !due || !weight)
    return ONTIME_STOPPED;

  struct prefault prefault = {.blocks = {{job, (size_t)n * sizeof *job},
                                         {length, (size_t)n * sizeof *length},
                                         {machine, (size_t)n * sizeof *machine}}};
  prefault_start(&prefault);
  REQUIRE(n <= problem->count && divisor >= 1 && survey.total <= MAX_TOTAL && seen);
  struct reduction reduction = {0};
  /* Fresh memory costs as much as the sort itself, so that borrows the instance's arrays. */
  if (sort_jobs(problem->length, problem->due, problem->count, &survey, job, (uint64_t *)due,
                (uint64_t *)length, budget))
    reduction = reduce(problem->length, problem->due, problem->weight, problem->count, job, n,
                       divisor, survey.total / divisor, seen, length, due, weight, budget);
  prefault_finish(&prefault);
  if (!reduction.valid)
    return budget->stop == ONTIME_FINISHED ? ONTIME_FAULT : ONTIME_STOPPED;
  reduced->base = reduction.base;
  reduced->unit = reduction.unit;
  instance->total = reduction.total;
  instance->total_weight = reduction.total_weight;
  return ONTIME_OK;
}

void reduced_free(struct reduced *reduced, struct budget *budget)
{
  const struct instance *instance = &reduced->instance;
  if (instance->weight != instance->length)
    budget_free(budget, (void *)instance->weight);
  budget_free(budget, (void *)instance->due);
  budget_free(budget, (void *)instance->length);
  budget_free(budget, reduced->machine);
  budget_free(budget, reduced->job);
  *reduced = (struct reduced){0};
}

bool instance_is_reduced(const struct instance *instance)
{
  const int64_t *length = instance->length, *due = instance->due;
  int64_t n = instance->count, pmax = 0;
  if (n < 1 || n > MAX_JOBS || instance->machines < 1 || instance->machines > n ||
      checked_total(length, n) != instance->total ||
      checked_total(instance->weight, n) != instance->total_weight)
    return false;
  for (int64_t j = 0; j < n; j++) {
    if (length[j] < 1 || length[j] > due[j] || due[j] > (j + 1 < n ? due[j + 1] : instance->total))
      return false;
    pmax = length[j] > pmax ? length[j] : pmax;
  }
  return pmax == instance->pmax;
}
