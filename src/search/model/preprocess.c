#include "search/model/preprocess.h"

#include "search/model/density.h"
#include "search/model/sort.h"
#include "trusted/base/gcd.h"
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

/* Sets the instance's weights and their total. Returns the number that they were divided by. */
static int64_t set_weights(struct instance *instance, struct instance_arrays arrays,
                           int64_t divisor)
{
  if (instance->objective == ONTIME_TIME) {
    instance->weight = instance->length;
    instance->total_weight = instance->total;
    return divisor;
  }
  if (instance->objective == ONTIME_COUNT) {
    instance->weight = arrays.ones;
    instance->total_weight = instance->count;
    return 1;
  }
  int64_t unit = divide_weights(arrays.weight, instance->count);
  int64_t total = 0;
  for (int64_t k = 0; k < instance->count; k++)
    total += arrays.weight[k];
  instance->weight = arrays.weight;
  instance->total_weight = total;
  return unit;
}

bool preprocess(const ontime_problem *problem, struct instance_arrays arrays, struct budget *budget,
                struct reduced *reduced)
{
  struct job_summary summary = summarise_jobs(problem);
  if (!sort_jobs(problem, &summary, arrays, budget))
    return false;
  int64_t n = summary.count;
  if (problem->objective == ONTIME_WEIGHT && !order_ties_by_density(arrays, n, budget))
    return false;
  int64_t divisor = summary.divisor;
  int64_t machines = machine_count(problem);
  struct instance instance = {.count = n,
                              .length = arrays.length,
                              .due = arrays.due,
                              .machines = machines < n ? machines : n,
                              .objective = problem->objective,
                              .total = summary.total / divisor,
                              .pmax = summary.pmax / divisor};
  divide_and_cap(arrays, n, divisor, instance.total);
  int64_t unit = set_weights(&instance, arrays, divisor);
  *reduced = (struct reduced){.instance = instance,
                              .order = arrays.order,
                              .divisor = divisor,
                              .base = unit * instance.total_weight,
                              .unit = unit};
  if (n < problem->count)
    add_jobs_set_aside(problem, reduced);
  return true;
}
