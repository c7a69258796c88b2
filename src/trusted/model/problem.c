/* Trusted: finds an error in every problem that is outside the limits of the proofs. */
#include "trusted/model/problem.h"

#include "proved/model/scan.h"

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

static struct error sum_error(const int64_t *values, int64_t count, const char *negative,
                              const char *too_large)
{
  int64_t sum = checked_total(values, count);
  if (sum >= 0)
    return (struct error){.job = -1};
  int64_t job = -1 - sum;
  return (struct error){.text = values[job] < 0 ? negative : too_large, .job = job};
}

struct error problem_error(const ontime_problem *problem)
{
  struct error error = {.text = shape_error(problem), .job = -1};
  if (!error.text)
    error = sum_error(problem->length, problem->count, "a length is negative",
                      "the lengths add up to more than 2^62");
  if (!error.text && problem->objective == ONTIME_WEIGHT)
    error = sum_error(problem->weight, problem->count, "a weight is negative",
                      "the weights add up to more than 2^62");
  return error;
}
