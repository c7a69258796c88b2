#include "model/reduction/preprocess.h"

#include "base/prefault.h"
#include "model/problem.h"
#include "model/reduction/sort.h"

/* About a quarter of a millisecond of reads that miss the cache. */
enum { JOBS_PER_POLL = 1 << 16 };

/* Copies the listed entries. These reads miss the cache, and a loop this short overlaps many. */
static bool gather(const int64_t *from, const int32_t *order, int64_t n, int64_t *to,
                   struct budget *budget)
{
  for (int64_t k = 0; k < n; k++) {
    if (k % JOBS_PER_POLL == JOBS_PER_POLL - 1 && budget_spent(budget, 4 * JOBS_PER_POLL))
      return false;
    to[k] = from[order[k]];
  }
  return true;
}

static void divide_and_cap(struct instance_arrays arrays, int64_t n, int64_t divisor, int64_t total)
{
  for (int64_t k = 0; k < n && divisor > 1; k++) {
    arrays.length[k] /= divisor;
    arrays.due[k] /= divisor;
  }
  for (int64_t k = n - 1; k >= 0 && arrays.due[k] > total; k--)
    arrays.due[k] = total;
}

/* Adds up what the jobs outside the instance come to. */
static void add_jobs_set_aside(const ontime_problem *problem, struct reduced *reduced)
{
  for (int64_t j = 0; j < problem->count; j++)
    if (problem->length[j] > problem->due[j])
      reduced->base += job_weight(problem, j);
    else
      reduced->empty += problem->length[j] == 0;
}

static bool arrange(const ontime_problem *problem, const struct job_summary *summary,
                    struct instance_arrays arrays, struct budget *budget)
{
  int64_t n = summary->count;
  struct prefault prefault = {.blocks = {{arrays.order, (size_t)n * sizeof *arrays.order},
                                         {arrays.length, (size_t)n * sizeof *arrays.length}}};
  prefault_start(&prefault);
  /* Fresh memory costs as much as the sort itself, so that borrows the instance's arrays. */
  bool done = sort_jobs(problem, summary, arrays.order, (uint64_t *)arrays.due,
                        (uint64_t *)arrays.length, budget) &&
              gather(problem->length, arrays.order, n, arrays.length, budget) &&
              gather(problem->due, arrays.order, n, arrays.due, budget) &&
              (problem->objective != ONTIME_WEIGHT ||
               gather(problem->weight, arrays.order, n, arrays.weight, budget));
  prefault_finish(&prefault);
  return done;
}

bool preprocess(const ontime_problem *problem, struct instance_arrays arrays, struct budget *budget,
                struct reduced *reduced)
{
  bool time = problem->objective == ONTIME_TIME;
  if (problem->objective == ONTIME_COUNT)
    fill_ones(arrays.weight, problem->count);
  struct job_summary summary = summarise_jobs(problem);
  if (!arrange(problem, &summary, arrays, budget))
    return false;
  int64_t n = summary.count, divisor = summary.divisor, total = summary.total / divisor;
  int64_t machines = machine_count(problem), total_weight = time ? total : 0;
  divide_and_cap(arrays, n, divisor, total);
  for (int64_t k = 0; k < n && !time; k++)
    total_weight += arrays.weight[k];
  *reduced =
      (struct reduced){.order = arrays.order, .divisor = divisor, .unit = time ? divisor : 1};
  reduced->instance = (struct instance){.count = n,
                                        .length = arrays.length,
                                        .due = arrays.due,
                                        .weight = time ? arrays.length : arrays.weight,
                                        .machines = machines < n ? machines : n,
                                        .objective = problem->objective,
                                        .total = total,
                                        .total_weight = total_weight,
                                        .pmax = summary.pmax / divisor};
  reduced->base = reduced->unit * total_weight;
  if (n < problem->count)
    add_jobs_set_aside(problem, reduced);
  return true;
}
