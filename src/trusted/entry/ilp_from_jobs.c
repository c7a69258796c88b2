/* Allocates the program of a job list and sorts its jobs, for the proved `build_scheduling` to check
   and fill. */
#include "proved/ilp/scheduling/builder.h"
#include "trusted/ilp/program.h"
#include "trusted/model/problem.h"

#include <stdlib.h>

static int by_due_date(const void *left, const void *right, void *context)
{
  const int64_t *due = context;
  int32_t i = *(const int32_t *)left, j = *(const int32_t *)right;
  return due[i] != due[j] ? (due[i] < due[j] ? -1 : 1) : (i > j) - (i < j);
}

static bool formulate(ontime_ilp *ilp, const ontime_problem *problem, struct budget *budget)
{
  int64_t n = problem->count, m = machine_count(problem);
  *ilp = (ontime_ilp){.blocks = n, .columns = m, .a_rows = m, .b_rows = 1, .items = n};
  ilp->job = budget_alloc(budget, n, sizeof *ilp->job);
  int64_t *weight = budget_alloc(budget, n, sizeof *weight);
  bool built = false;
  if (program_alloc(ilp, budget)) {
    for (int32_t j = 0; j < n; j++) {
      ilp->job[j] = j;
      weight[j] = job_weight(problem, j);
    }
    qsort_r(ilp->job, (size_t)n, sizeof *ilp->job, by_due_date, (void *)problem->due);
    struct jobs in = {problem->length, problem->due, weight, n, m};
    built = build_scheduling(*ilp, array_sizes(*ilp), in, budget);
  }
  budget_free(budget, weight);
  return built;
}

ontime_status ontime_ilp_from_jobs(const ontime_problem *problem, const ontime_options *options,
                                   ontime_ilp *ilp)
{
  if (!ilp)
    return ONTIME_BAD_INPUT;
  *ilp = (ontime_ilp){0};
  struct budget budget;
  budget_start(&budget, options);
  if (problem_error(problem).text)
    return ONTIME_BAD_INPUT;
  bool built = formulate(ilp, problem, &budget);
  return program_finish(ilp, built, &budget);
}
