#include "search/model/preprocess.h"

#include "base/gcd.h"
#include "base/prefault.h"
#include "search/model/density.h"
#include "search/model/sort.h"
#include "trusted/model/problem.h"

static void divide_and_cap(struct instance_arrays arrays, int64_t n, int64_t divisor, int64_t total)
{
  for (int64_t k = 0; k < n && divisor > 1; k++) {
    arrays.length[k] /= divisor;
    arrays.due[k] /= divisor;
  }
  for (int64_t k = n - 1; k >= 0 && arrays.due[k] > total; k--)
    arrays.due[k] = total;
}

/* Returns their common divisor. */
static int64_t divide_weights(int64_t *weight, int64_t n)
{
  int64_t divisor = 0;
  for (int64_t k = 0; k < n && divisor != 1; k++)
    divisor = gcd(weight[k], divisor);
  for (int64_t k = 0; k < n && divisor > 1; k++)
    weight[k] /= divisor;
  return divisor ? divisor : 1;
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
  bool done = sort_jobs(problem, summary, arrays, budget);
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
  if (problem->objective == ONTIME_WEIGHT && !order_ties_by_density(arrays, summary.count, budget))
    return false;
  int64_t n = summary.count, divisor = summary.divisor, total = summary.total / divisor;
  int64_t machines = machine_count(problem), total_weight = time ? total : 0;
  divide_and_cap(arrays, n, divisor, total);
  int64_t unit = time ? divisor : divide_weights(arrays.weight, n);
  for (int64_t k = 0; k < n && !time; k++)
    total_weight += arrays.weight[k];
  *reduced = (struct reduced){.order = arrays.order, .divisor = divisor, .unit = unit};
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
