#include "search/model/schedule.h"

static void put(ontime_schedule out, int64_t at, int64_t job, int32_t machine, int64_t start)
{
  out.job[at] = (int32_t)job;
  out.machine[at] = machine;
  out.start[at] = start;
}

static void put_empty_jobs(const ontime_problem *problem, int64_t empty, ontime_schedule out)
{
  for (int64_t j = 0, count = 0; count < empty; j++)
    if (problem->length[j] == 0 && problem->due[j] >= 0)
      put(out, count++, j, 1, 0);
}

/* The loop has no branch, because which jobs are tardy may be unpredictable. */
static int64_t put_one_machine(const struct reduced *reduced, const int32_t *machine,
                               ontime_schedule out)
{
  const struct instance *instance = &reduced->instance;
  int64_t count = reduced->empty, clock = 0;
  for (int64_t k = 0; k < instance->count; k++) {
    int64_t selected = machine[k] == 1;
    put(out, count, reduced->order[k], 1, clock);
    clock += selected * instance->length[k] * reduced->divisor;
    count += selected;
  }
  return count;
}

/* A machine that does not exist selects nothing, so a solver that names one misses its value. */
static int64_t put_by_machine(const struct reduced *reduced, const int32_t *machine,
                              ontime_schedule out, struct budget *budget)
{
  const struct instance *instance = &reduced->instance;
  const int64_t n = instance->count;
  const int64_t m = instance->machines;
  struct cursor {
    int64_t entry;
    int64_t clock;
  } *next = budget_alloc(budget, m + 1, sizeof *next);
  if (!next)
    return -1;
  for (int64_t k = 0; k < n; k++)
    if (machine[k] >= 1 && machine[k] <= m)
      next[machine[k]].entry++;
  int64_t count = reduced->empty;
  for (int64_t i = 1; i <= m; i++) {
    int64_t size = next[i].entry;
    next[i].entry = count;
    count += size;
  }
  for (int64_t k = 0; k < n; k++)
    if (machine[k] >= 1 && machine[k] <= m) {
      struct cursor *at = &next[machine[k]];
      put(out, at->entry++, reduced->order[k], machine[k], at->clock);
      at->clock += instance->length[k] * reduced->divisor;
    }
  budget_free(budget, next);
  return count;
}

int64_t schedule_selection(const ontime_problem *problem, const struct reduced *reduced,
                           const int32_t *machine, ontime_schedule out, struct budget *budget)
{
  put_empty_jobs(problem, reduced->empty, out);
  return reduced->instance.machines > 1 ? put_by_machine(reduced, machine, out, budget)
                                        : put_one_machine(reduced, machine, out);
}

int64_t schedule_as_given(const ontime_problem *problem, ontime_schedule out)
{
  int64_t count = 0, clock = 0;
  for (int64_t j = 0; j < problem->count; j++)
    if (clock + problem->length[j] <= problem->due[j]) {
      put(out, count++, j, 1, clock);
      clock += problem->length[j];
    }
  return count;
}
