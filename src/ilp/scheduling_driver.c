/* Scheduling as a triangle-fold program. A block is a job, in due-date order, with a variable for
   each machine: A_j = p_j I is bounded by d_j, and B_j = (1 ... 1) by 1. */
#include "ilp/program.h"

#include <stdlib.h>

static bool is_summable(const int64_t *v, int64_t count)
{
  int64_t room = ONTIME_MAX_TOTAL;
  for (int64_t j = 0; j < count; room -= v[j++])
    if (!v || v[j] < 0 || v[j] > room)
      return false;
  return true;
}

static bool is_problem(const ontime_problem *problem)
{
  return problem && problem->count >= 0 && problem->count <= ONTIME_MAX_JOBS &&
         problem->machines >= 0 && (unsigned)problem->objective <= ONTIME_COUNT &&
         (problem->due || problem->count == 0) && is_summable(problem->length, problem->count) &&
         (problem->objective != ONTIME_WEIGHT || is_summable(problem->weight, problem->count));
}

static int by_due_date(const void *left, const void *right, void *context)
{
  const int64_t *due = context;
  int32_t i = *(const int32_t *)left, j = *(const int32_t *)right;
  return due[i] != due[j] ? (due[i] < due[j] ? -1 : 1) : (i > j) - (i < j);
}

static void fill_block(ontime_ilp *ilp, const ontime_problem *problem, int64_t block)
{
  int64_t j = ilp->job[block], length = problem->length[j], due = problem->due[j];
  int64_t gain = problem->objective == ONTIME_TIME     ? length
                 : problem->objective == ONTIME_WEIGHT ? problem->weight[j]
                                                       : 1;
  for (int64_t i = 0; i < ilp->columns; i++) {
    int64_t variable = block * ilp->columns + i;
    ilp->a[i * ilp->blocks * ilp->columns + variable] = length;
    /* An overdue job cannot be chosen, but must not make the whole program infeasible. */
    ilp->a_bound[i * ilp->blocks + block] = due < 0 ? 0 : due;
    ilp->b[variable] = 1;
    ilp->objective[variable] = gain;
  }
  ilp->b_bound[block] = due >= 0;
}

ontime_status ontime_ilp_from_jobs(const ontime_problem *problem, const ontime_options *options,
                                   ontime_ilp *ilp)
{
  if (!ilp)
    return ONTIME_BAD_INPUT;
  *ilp = (ontime_ilp){0};
  if (!is_problem(problem))
    return ONTIME_BAD_INPUT;
  struct budget budget;
  budget_start(&budget, options);
  int64_t n = problem->count, m = problem->machines ? problem->machines : 1;
  *ilp = (ontime_ilp){.blocks = n, .columns = m, .a_rows = m, .b_rows = 1, .items = n};
  ilp->job = budget_alloc(&budget, n, sizeof *ilp->job);
  if (!program_alloc(ilp, &budget))
    return program_finish(ilp, &budget);
  for (int32_t j = 0; j < n; j++)
    ilp->job[j] = j;
  qsort_r(ilp->job, (size_t)n, sizeof *ilp->job, by_due_date, (void *)problem->due);
  for (int64_t block = 0; block < n && !budget_spent(&budget, 20 * m); block++)
    fill_block(ilp, problem, block);
  return program_finish(ilp, &budget);
}

bool schedule_encode(const ontime_ilp *ilp, const int32_t *choice, int64_t *x)
{
  for (int64_t block = 0; block < ilp->blocks; block++) {
    int64_t machine = choice[ilp->job[block]];
    if (machine < 0 || machine > ilp->columns)
      return false;
    if (machine > 0)
      x[block * ilp->columns + machine - 1] = 1;
  }
  return true;
}

void schedule_decode(const ontime_ilp *ilp, const int64_t *x, int32_t *choice)
{
  for (int64_t block = 0; block < ilp->blocks; block++) {
    int64_t machine = ilp->columns;
    while (machine > 0 && x[block * ilp->columns + machine - 1] == 0)
      machine--;
    choice[ilp->job[block]] = (int32_t)machine;
  }
}
