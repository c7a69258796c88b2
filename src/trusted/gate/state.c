/* Trusted: gives the gate separate arrays of the right lengths, and hands `certify` only bounds that
   `prove_bound` returned for the same problem. */
#include "trusted/gate/state.h"

#include "proved/base/kernel.h"
#include "proved/gate/prove_bound.h"
#include "trusted/gate/preconditions.h"

/* An array with an entry for each job. After one allocation has failed, no other is tried. */
static void *allocate(struct gate_state *gate, size_t entry_size)
{
  if (!gate->arrays.allocated)
    return NULL;
  void *array = budget_alloc(gate->budget, gate->problem.count, entry_size);
  gate->arrays.allocated = array != NULL;
  return array;
}

struct gate_state gate_open(ontime_problem problem, struct budget *budget)
{
  struct gate_state gate = {.problem = problem, .budget = budget, .arrays.allocated = true};
  ontime_schedule *schedule = &gate.arrays.schedule;
  struct instance_arrays *instance = &gate.arrays.instance;
  gate.seen = allocate(&gate, sizeof *gate.seen);
  schedule->job = allocate(&gate, sizeof *schedule->job);
  schedule->machine = allocate(&gate, sizeof *schedule->machine);
  schedule->start = allocate(&gate, sizeof *schedule->start);
  instance->order = allocate(&gate, sizeof *instance->order);
  instance->length = allocate(&gate, sizeof *instance->length);
  instance->due = allocate(&gate, sizeof *instance->due);
  if (problem.objective == ONTIME_WEIGHT)
    instance->weight = allocate(&gate, sizeof *instance->weight);
  if (problem.objective == ONTIME_COUNT)
    gate.ones = allocate(&gate, sizeof *gate.ones);
  if (gate.ones)
    fill_ones(gate.ones, problem.count);
  instance->ones = gate.ones;
  return gate;
}

bool gate_allocate_workspace(struct gate_state *gate, struct workspace_size size,
                             struct workspace *copy)
{
  gate_free_workspace(gate);
  bool allocated = workspace_alloc(&gate->workspace, size, gate->budget);
  *copy = gate->workspace;
  return allocated;
}

void gate_free_workspace(struct gate_state *gate)
{
  workspace_free(&gate->workspace, gate->budget);
  gate->workspace = (struct workspace){0};
}

struct bound_result submit_evidence(struct gate_state *gate, struct evidence evidence)
{
  if (!gate->arrays.allocated)
    return (struct bound_result){.gain_bound = -1};
  struct instance_arrays instance = gate->arrays.instance;
  struct gate_arrays arrays = {.ones = gate->ones,
                               .order = instance.order,
                               .length = instance.length,
                               .due = instance.due,
                               .weight = instance.weight,
                               .seen = gate->seen};
  REQUIRE(may_prove_bound(gate->problem, arrays, gate->workspace));
  struct bound_result result =
      prove_bound(gate->problem, arrays, evidence, gate->bounds, gate->workspace, gate->budget);
  gate->bounds = result.cost_bounds;
  return result;
}

struct certified gate_certify(const struct gate_state *gate, int64_t count)
{
  if (!gate->arrays.allocated)
    return all_tardy(gate->problem);
  ontime_schedule schedule = gate->arrays.schedule;
  schedule.count = 0 <= count && count <= gate->problem.count ? count : 0;
  REQUIRE(may_certify(gate->problem, gate->ones, schedule, gate->seen));
  return certify(gate->problem, gate->ones, schedule, gate->bounds, gate->seen);
}

void gate_close(struct gate_state *gate, bool keep_schedule)
{
  ontime_schedule schedule = gate->arrays.schedule;
  struct instance_arrays instance = gate->arrays.instance;
  gate_free_workspace(gate);
  BUDGET_FREE_ALL(gate->budget, gate->ones, gate->seen, instance.order, instance.length,
                  instance.due, instance.weight);
  if (!keep_schedule || !gate->arrays.allocated)
    BUDGET_FREE_ALL(gate->budget, schedule.job, schedule.machine, schedule.start);
}
