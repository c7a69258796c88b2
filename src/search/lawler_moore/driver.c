#include "search/lists/driver.h"
#include "base/tuning.h"
#include "oracle/power.h"
#include "search/lawler_moore/traceback.h"
#include "search/lawler_moore/weighted.h"

#include <math.h>

/* On one machine, the optimum is its own cell. */
static bool recover(const struct instance *in, struct workspace w, int64_t cell,
                    struct budget *budget, struct answer *answer)
{
  (void)budget;
  trace_first_jobs(in, w.i32, cell, answer->machine);
  return true;
}

static void solve_one_machine(const struct instance *in, struct budget *budget,
                              struct answer *answer)
{
  answer_prove(in, budget, answer,
               (struct proved_run){.call = {.method = METHOD_LOAD_TABLE, .known = -1},
                                   .size = {.i32 = in->due[in->count - 1] + 1},
                                   .recover = recover});
}

static bool recover_machines(const struct instance *in, struct workspace w, int64_t optimum,
                             struct budget *budget, struct answer *answer)
{
  (void)optimum;
  return recover(in, w, (int64_t)w.u64[0], budget, answer);
}

static void solve_machines(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t cells = checked_power(in->due[in->count - 1] + 1, in->machines);
  answer_prove(in, budget, answer,
               (struct proved_run){.call = {.method = METHOD_VECTOR_TABLE, .known = -1},
                                   .size = {.i32 = cells < 0 ? INT64_MAX : cells, .u64 = 1},
                                   .recover = recover_machines});
}

/* Lists get a part of the work that the table would take. They win where the horizon is large. */
static void solve_weighted(const struct instance *in, struct budget *budget, struct answer *answer)
{
  const char *name = lawler_moore_solver.name;
  struct strategy strategies[] = {
      {.name = name,
       .solve = weighted_table_solve,
       .share = 1,
       .least_work = weighted_table_effort(in),
       .uninterrupted = true},
      {.name = name, .solve = lists_solve, .share = LISTS_SHARE_BESIDE_TABLE}};
  run_portfolio(strategies, 2, INFINITY, in, budget, answer);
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
    .proved = "optimal; on lists and 32-bit entries, that no schedule beats its value",
    .time_proved = "yes, for its tables",
    .takes = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .verifies = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .solve = solve,
    .effort = effort};
