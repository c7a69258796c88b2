/* Trusted: builds a relaxation in which no schedule that meets the constraints is lost, or costs more. */
#include "trusted/model/relaxation.h"

#include "trusted/base/gcd.h"

#include <stdlib.h>

/* A job that must be on time, on one machine. */
struct reservation {
  int64_t due, length;
  int64_t total;     /* the length of the reservations up to this one */
  int64_t least_gap; /* the least of due - total, from this reservation on */
};

static int compare_due_dates(const void *left, const void *right)
{
  const struct reservation *a = left, *b = right;
  return (a->due > b->due) - (a->due < b->due);
}

static int64_t lesser(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

/* The least time that the sorted reservations leave to other jobs, up to any moment from `due` on. */
static int64_t time_left(const struct reservation *reservation, int64_t count, int64_t due)
{
  int64_t low = 0, high = count;
  while (low < high) {
    int64_t middle = low + (high - low) / 2;
    if (reservation[middle].due <= due)
      low = middle + 1;
    else
      high = middle;
  }
  int64_t left = due - (low > 0 ? reservation[low - 1].total : 0);
  return low < count ? lesser(left, reservation[low].least_gap) : left;
}

/* On one machine the jobs run in order of their due dates. So the jobs that must be on time can be
   taken out, if the due dates of the others leave room for them. */
static bool reserve_time(int64_t *length, int64_t *due, int64_t jobs, const bool *must,
                         struct budget *budget)
{
  int64_t count = 0;
  for (int64_t j = 0; j < jobs; j++)
    count += must[j];
  struct reservation *reservation = budget_alloc(budget, count, sizeof *reservation);
  if (!reservation)
    return false;
  for (int64_t j = 0, k = 0; j < jobs; j++)
    if (must[j])
      reservation[k++] = (struct reservation){.due = due[j], .length = length[j]};
  qsort(reservation, (size_t)count, sizeof *reservation, compare_due_dates);
  for (int64_t k = 0; k < count; k++)
    reservation[k].total = reservation[k].length + (k > 0 ? reservation[k - 1].total : 0);
  for (int64_t k = count - 1, least = INT64_MAX; k >= 0; k--) {
    least = lesser(least, reservation[k].due - reservation[k].total);
    reservation[k].least_gap = least;
  }
  for (int64_t j = 0; j < jobs; j++) {
    due[j] = must[j] ? 0 : time_left(reservation, count, due[j]);
    length[j] = must[j] ? 0 : length[j];
  }
  budget_free(budget, reservation);
  return true;
}

/* The greatest step that divides every length, and every due date that is not negative. */
static int64_t common_step(const ontime_problem *problem)
{
  int64_t step = 0;
  for (int64_t j = 0; j < problem->count && step != 1; j++)
    step = gcd(problem->length[j], step);
  for (int64_t j = 0; j < problem->count && step > 1; j++)
    step = gcd(problem->due[j] > 0 ? problem->due[j] : 0, step);
  return step ? step : 1;
}

/* A machine loses nothing by waiting for the next step, and the solvers keep their common divisor. */
static int64_t next_step(int64_t time, int64_t step)
{
  return (time + step - 1) / step * step;
}

int64_t *relax_constraints(const ontime_problem *problem, ontime_constraints constraints,
                           const int64_t *penalty, struct budget *budget, ontime_problem *relaxed)
{
  int64_t count = relaxed_count(problem, constraints);
  int64_t step = common_step(problem);
  int64_t origin = next_step(first_free_time(problem, constraints), step);
  int64_t *block = budget_alloc(budget, count, 3 * sizeof *block);
  if (!block)
    return NULL;
  int64_t *length = block, *due = length + count, *weight = due + count;
  for (int64_t j = 0; j < problem->count; j++) {
    length[j] = problem->length[j];
    due[j] = problem->due[j] < origin ? -1 : problem->due[j] - origin;
    weight[j] = job_weight(problem, j);
  }
  for (int64_t j = problem->count; j < count; j++) {
    length[j] = next_step(constraints.busy[j - problem->count], step) - origin;
    due[j] = length[j];
  }
  for (int64_t j = 0; penalty && j < count; j++)
    weight[j] += is_forced(problem, constraints, j) ? penalty[j] : 0;
  *relaxed = (ontime_problem){.count = count,
                              .length = length,
                              .due = due,
                              .weight = weight,
                              .machines = problem->machines,
                              .objective = penalty ? ONTIME_WEIGHT : problem->objective};
  if (machine_count(problem) > 1 || !constraints.must ||
      reserve_time(length, due, count, constraints.must, budget))
    return block;
  budget_free(budget, block);
  return NULL;
}
