#include "solve/auto/subproblem.h"

#include "base/kernel.h"
#include "model/bound_machines.h"

bool subproblem_open(struct subproblem *part, const struct instance *whole, struct budget *budget)
{
  int64_t n = whole->count;
  bool weighted = whole->objective != ONTIME_TIME;
  *part = (struct subproblem){.instance = {.machines = 1, .objective = whole->objective}};
  part->length = budget_alloc(budget, (2 + weighted) * n, sizeof *part->length);
  part->job = part->length ? budget_alloc(budget, 2 * n, sizeof *part->job) : NULL;
  if (!part->job)
    return false;
  part->machine = part->job + n;
  part->instance.length = part->length;
  part->instance.due = part->due = part->length + n;
  part->instance.weight = part->weight = weighted ? part->due + n : part->length;
  return true;
}

void subproblem_close(struct subproblem *part, struct budget *budget)
{
  budget_free(budget, part->length);
  budget_free(budget, part->job);
}

void subproblem_clear(struct subproblem *part)
{
  struct instance *in = &part->instance;
  in->count = in->total = in->total_weight = in->pmax = 0;
}

void subproblem_add(struct subproblem *part, const struct instance *whole, int64_t j, int64_t due)
{
  struct instance *in = &part->instance;
  if (whole->length[j] > due)
    return;
  int64_t k = in->count++;
  in->total += part->length[k] = whole->length[j];
  in->total_weight += part->weight[k] = whole->weight[j];
  in->pmax = whole->length[j] > in->pmax ? whole->length[j] : in->pmax;
  part->due[k] = due;
  part->job[k] = (int32_t)j;
  part->machine[k] = 0;
}

struct answer subproblem_finish(struct subproblem *part)
{
  const struct instance *in = &part->instance;
  for (int64_t k = in->count - 1; k >= 0 && part->due[k] > in->total; k--)
    part->due[k] = in->total;
  REQUIRE(in->count == 0 || instance_is_reduced(in));
  return (struct answer){.machine = part->machine,
                         .ceiling = in->objective == ONTIME_TIME
                                        ? bound_machines(in->length, in->due, in->count, 1)
                                        : in->total_weight,
                         .settled = in->count == 0};
}
