#include "base/kernel.h"
#include "oracle/lawler_moore_machines.h"
#include "solve/lawler_moore/traceback.h"
#include "solve/lawler_moore/weighted_driver.h"
#include "solve/sparse/lists_driver.h"

#include <math.h>

/* One cell for each vector of loads, or more than any memory holds. */
static int64_t cell_count(const struct instance *in)
{
  int64_t cells = 1;
  for (int64_t i = 0; i < in->machines; i++)
    if (__builtin_mul_overflow(cells, in->due[in->count - 1] + 1, &cells))
      return INT64_MAX;
  return cells;
}

/* The cell of the optimum, or -1 if the budget ran out. */
static int64_t fill(const struct instance *in, int32_t *first_job, int64_t cells,
                    struct budget *budget)
{
  if (!lawler_moore_machines(in->length, in->due, in->count, first_job, cells, budget))
    return -1;
  return lawler_moore_fullest(first_job, cells, in->due[in->count - 1] + 1, budget);
}

static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  (void)budget;
  trace_first_jobs(in, w.i32, optimum, answer->machine);
  return true;
}

static void solve_one_machine(const struct instance *in, struct budget *budget,
                              struct answer *answer)
{
  answer_prove(in, budget, answer,
               (struct proved_run){{METHOD_LOAD_TABLE, -1},
                                   {.i32 = in->due[in->count - 1] + 1},
                                   .recover = recover});
}

static void solve_machines(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in));
  int64_t cells = cell_count(in);
  int32_t *first_job = budget_alloc(budget, cells, sizeof *first_job);
  int64_t cell = first_job ? fill(in, first_job, cells, budget) : -1;
  if (cell >= 0) {
    int64_t volume = trace_first_jobs(in, first_job, cell, answer->machine);
    answer_settle(answer, volume);
  }
  budget_free(budget, first_job);
}

/* Lists get a part of the work that the table would take. They win where the horizon is large. */
static void solve_weighted(const struct instance *in, struct budget *budget, struct answer *answer)
{
  const char *name = lawler_moore_solver.name;
  struct strategy strategies[] = {
      {name, weighted_table_solve, .share = 1, .least_work = weighted_table_effort(in),
       .uninterrupted = true},
      {name, lists_solve, .share = 1. / 8, .disabled = budget->options.verified}};
  run_portfolio(strategies, 2, budget->options.verified, INFINITY, in, budget, answer);
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  if (in->machines > 1)
    solve_machines(in, budget, answer);
  else if (in->objective == ONTIME_TIME)
    solve_one_machine(in, budget, answer);
  else
    solve_weighted(in, budget, answer);
}

static double effort(const struct instance *in)
{
  if (in->objective != ONTIME_TIME)
    return 2 * fmin(weighted_table_effort(in), 4 * lists_effort(in));
  double machines = (double)in->machines;
  return ((double)in->count + 4) * machines * pow((double)in->due[in->count - 1] + 1, machines);
}

const struct solver lawler_moore_solver = {
    .name = "lawler-moore",
    .cost = "O(n P^m)",
    .proved = "optimal as a table on one machine; else no run-time error, and termination",
    .takes = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .verifies = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT,
    .solve = solve,
    .effort = effort};
