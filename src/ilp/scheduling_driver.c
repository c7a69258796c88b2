/* Scheduling as a triangle-fold program. A block is a job, in due-date order, with a variable for
   each machine: A_j = p_j I is bounded by d_j, and B_j = (1 ... 1) by 1. */
#include "ilp/program.h"

#include "model/problem.h"

#include <stdlib.h>

static int by_due_date(const void *left, const void *right, void *context)
{
  const int64_t *due = context;
  int32_t i = *(const int32_t *)left, j = *(const int32_t *)right;
  return due[i] != due[j] ? (due[i] < due[j] ? -1 : 1) : (i > j) - (i < j);
}

static void fill_block(ontime_ilp *ilp, const ontime_problem *problem, int64_t block)
{
  int64_t j = ilp->job[block], length = problem->length[j], due = problem->due[j];
  for (int64_t i = 0; i < ilp->columns; i++) {
    int64_t variable = block * ilp->columns + i;
    ilp->a[i * ilp->blocks * ilp->columns + variable] = length;
    /* An overdue job cannot be chosen, but must not make the whole program infeasible. */
    ilp->a_bound[i * ilp->blocks + block] = due < 0 ? 0 : due;
    ilp->b[variable] = 1;
    ilp->objective[variable] = job_weight(problem, j);
  }
  ilp->b_bound[block] = due >= 0;
}

static void formulate(ontime_ilp *ilp, const ontime_problem *problem, struct budget *budget)
{
  int64_t n = problem->count, m = machine_count(problem);
  *ilp = (ontime_ilp){.blocks = n, .columns = m, .a_rows = m, .b_rows = 1, .items = n};
  ilp->job = budget_alloc(budget, n, sizeof *ilp->job);
  if (!program_alloc(ilp, budget))
    return;
  for (int32_t j = 0; j < n; j++)
    ilp->job[j] = j;
  qsort_r(ilp->job, (size_t)n, sizeof *ilp->job, by_due_date, (void *)problem->due);
  for (int64_t block = 0; block < n && !budget_spent(budget, 20 * m); block++)
    fill_block(ilp, problem, block);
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
  formulate(ilp, problem, &budget);
  return program_finish(ilp, &budget);
}
