/* Trusted: allocates the gate's arrays, calls it on the caller's problem, and copies its answer.
   The search decides when, and with what evidence. It can withhold a label, but not give one. */
#include "trusted/entry/solve.h"

#include "proved/base/kernel.h"
#include "search/search.h"
#include "trusted/gate/arrays.h"

struct shell {
  ontime_problem problem;
  struct gate_arrays arrays;
  ontime_result answer; /* from the last run of the gate, which wrote the schedule last */
};

static struct gate_result run_gate(struct search *search, struct evidence evidence,
                                   struct workspace_size size)
{
  struct shell *shell = search->shell;
  struct workspace w;
  if (workspace_alloc(&w, size, &search->budget))
    search_fill_workspace(search, w);
  REQUIRE(meets_preconditions(shell->problem, shell->arrays, w));
  struct gate_result result =
      gate(shell->problem, shell->arrays, evidence, w, search, &search->budget);
  shell->answer = result.answer;
  workspace_free(&w, &search->budget);
  return result;
}

#define ALLOCATE(array) (a->array = budget_alloc(budget, q.count, sizeof *a->array))

static bool allocate(struct gate_arrays *a, ontime_problem q, struct budget *budget)
{
  return ALLOCATE(out.seen) && ALLOCATE(out.schedule.job) && ALLOCATE(out.schedule.machine) &&
         ALLOCATE(out.schedule.start) && ALLOCATE(instance.order) && ALLOCATE(instance.length) &&
         ALLOCATE(instance.due) && (q.objective == ONTIME_TIME || ALLOCATE(instance.weight));
}

ontime_status solve_observed(const struct solver *solver, const ontime_problem *problem,
                             const ontime_options *options, double most_effort,
                             ontime_observer *observer, ontime_result *result)
{
  struct shell shell = {0};
  struct search search = {
      .solver = solver, .most_effort = most_effort, .run_gate = run_gate, .shell = &shell};
  search.observer = observer;
  if (search_start(&search, problem, options)) {
    shell.problem = *problem;
    shell.arrays.out.schedule.count =
        allocate(&shell.arrays, *problem, &search.budget) ? problem->count : 0;
    search_run(&search, shell.arrays.instance, shell.arrays.out.schedule.count);
  }
  *result = search.status == ONTIME_OK
                ? shell.answer
                : (ontime_result){.tardy = search.tardy, .tardy_bound = search.claimed};
  if (search.stop != ONTIME_FINISHED && result->proof != ONTIME_PROOF_TESTED)
    result->proof = ONTIME_PROOF_NONE;
  result->stop = search.stop, result->algorithm = search.algorithm;
  result->error = search.error.text, result->error_job = search.error.job;
  free_scratch_arrays(shell.arrays);
  if (search.status != ONTIME_OK)
    ontime_result_free(&(ontime_result){.schedule = shell.arrays.out.schedule});
  return search.status;
}
