#include "search/solver/subproblem.h"

#include "proved/base/kernel.h"
#include "proved/model/bound/quick.h"

bool subproblem_open(struct subproblem *sub, const struct instance *whole,
                     ontime_objective objective, struct budget *budget)
{
  int64_t n = whole->count;
  REQUIRE(objective == ONTIME_TIME || objective == whole->objective);
  *sub = (struct subproblem){.instance = {.machines = 1, .objective = objective}};
  sub->length = budget_alloc(budget, (objective == ONTIME_WEIGHT ? 3 : 2) * n, sizeof *sub->length);
  sub->job = sub->length ? budget_alloc(budget, 2 * n, sizeof *sub->job) : NULL;
  if (!sub->job)
    return false;
  sub->machine = sub->job + n;
  sub->due = sub->length + n;
  sub->instance.length = sub->length;
  sub->instance.weight = objective == ONTIME_TIME ? sub->length : whole->weight;
  if (objective == ONTIME_WEIGHT) {
    sub->weight = sub->due + n;
    sub->instance.weight = sub->weight;
  }
  sub->instance.due = sub->due;
  return true;
}

void subproblem_close(struct subproblem *sub, struct budget *budget)
{
  budget_free(budget, sub->length);
  budget_free(budget, sub->job);
}

void subproblem_clear(struct subproblem *sub)
{
  struct instance *in = &sub->instance;
  in->count = 0;
  in->total = 0;
  in->total_weight = 0;
  in->pmax = 0;
}

void subproblem_add_divided(struct subproblem *sub, const struct instance *whole, int64_t j,
                            int64_t due, int64_t divisor)
{
  struct instance *in = &sub->instance;
  if (whole->length[j] > due)
    return;
  int64_t k = in->count++;
  int64_t length = whole->length[j] / divisor;
  sub->length[k] = length;
  in->total += length;
  if (sub->weight)
    sub->weight[k] = whole->weight[j];
  in->total_weight += in->weight[k];
  in->pmax = length > in->pmax ? length : in->pmax;
  sub->due[k] = due / divisor;
  sub->job[k] = (int32_t)j;
  sub->machine[k] = 0;
}

void subproblem_add(struct subproblem *sub, const struct instance *whole, int64_t j, int64_t due)
{
  subproblem_add_divided(sub, whole, j, due, 1);
}

struct answer subproblem_finish(struct subproblem *sub)
{
  const struct instance *in = &sub->instance;
  for (int64_t k = in->count - 1; k >= 0 && sub->due[k] > in->total; k--)
    sub->due[k] = in->total;
  REQUIRE(in->count == 0 || instance_is_reduced(in));
  return (struct answer){.machine = sub->machine,
                         .gain_bound = quick_bound(instance_jobs(in)),
                         .settled = in->count == 0,
                         .is_subproblem = true};
}
