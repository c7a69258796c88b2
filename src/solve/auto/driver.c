/* Chooses by the shape of the instance and by counted work, never by the clock. docs/solvers.md
   gives the reasons. */
#include "solve/auto/auto.h"

#include "solve/lawler_moore/weighted_driver.h"
#include "solve/sparse/intervals_driver.h"
#include "solve/sparse/lists_driver.h"

#include <math.h>

/* Below this effort nobody would notice a faster method, and exhaustive search is proved. */
static const double TRIFLE = 2e4;

/* This much effort goes to a proved method where the faster one is only tested. */
static const double WORTH_A_PROOF = 1e6;

/* Above this effort exhaustive search is not begun. */
static const double HOPELESS = 1e12;

/* A method whose cost is known beforehand. */
static struct runner steady(const struct solver *solver, const struct instance *in)
{
  return (struct runner){solver->name, solver->solve, .share = 1, .entry = solver->effort(in),
                         .steady = true};
}

/* Whether exhaustive search is the way to a proved answer, given the effort of the best table. It
   is no way out of a lack of memory: it needs none, but might never end. */
static bool search_pays(const struct instance *in, bool verified, double table_effort)
{
  return exhaustive_solver.effort(in) <
         (verified ? fmax(fmin(table_effort, HOPELESS), TRIFLE) : TRIFLE);
}

/* The window is proved and the lists are not, so it gives way to them only if that could save a
   time worth noticing. */
static bool window_leads(const struct instance *in)
{
  return !intervals_suit(in) && window_solver.effort(in) < lists_effort(in) + 1e8;
}

void auto_one_machine(bool verified, double most_work, const struct instance *in,
                      struct budget *budget, struct answer *answer)
{
  struct runner search = steady(&exhaustive_solver, in);
  search.out = !search_pays(in, verified, window_solver.effort(in));
  struct runner window = {window_solver.name, window_solver.solve,
                          .share = window_leads(in) ? 1024 : 1, .entry = 2 * (double)in->pmax,
                          .resumes = true};
  struct runner runners[] = {window, steady(&bitset_solver, in), search, intervals_runner(in),
                             lists_runner()};
  race(runners, sizeof runners / sizeof *runners, verified, most_work, in, budget, answer);
}

static void many_machines(const struct instance *in, struct budget *budget, struct answer *answer)
{
  bool verified = budget->options.verified;
  double exact = verified ? exhaustive_solver.effort(in) : machines_solver.effort(in);
  answer->algorithm = "backfill";
  auto_construct(fmin(exact / (double)in->machines, 6e7 + 100 * (double)in->count), in, budget,
                 answer);
  if (answer->settled || budget_spent(budget, 0))
    return;
  struct runner runners[] = {
      {machines_solver.name, machines_solver.solve, .share = 1, .resumes = true},
      steady(&lawler_moore_solver, in),
      steady(&exhaustive_solver, in)};
  runners[1].out = verified;
  runners[2].out = !search_pays(in, verified, INFINITY);
  race(runners, 3, verified, INFINITY, in, budget, answer);
}

static void delegate(const struct solver *solver, const struct instance *in, struct budget *budget,
                     struct answer *answer)
{
  answer->algorithm = solver->name;
  solver->solve(in, budget, answer);
}

static void weights(const struct instance *in, struct budget *budget, struct answer *answer)
{
  bool verified = budget->options.verified;
  double table = weighted_table_effort(in);
  if (search_pays(in, verified, table))
    delegate(&exhaustive_solver, in, budget, answer);
  else if (verified || table <= WORTH_A_PROOF)
    delegate(&lawler_moore_solver, in, budget, answer);
  else {
    answer->algorithm = lawler_moore_solver.name;
    auto_core(in, budget, answer);
  }
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  bool verified = budget->options.verified;
  if (in->objective == ONTIME_COUNT && !verified)
    delegate(&moore_hodgson_solver, in, budget, answer);
  else if (in->objective != ONTIME_TIME)
    weights(in, budget, answer);
  else if (in->machines == 1)
    auto_one_machine(verified, INFINITY, in, budget, answer);
  else if (exhaustive_solver.effort(in) < WORTH_A_PROOF)
    delegate(&exhaustive_solver, in, budget, answer);
  else
    many_machines(in, budget, answer);
}

/* The least effort of the solvers that it can fall back on, with an allowance for the race. */
static double effort(const struct instance *in)
{
  if (in->objective == ONTIME_COUNT)
    return moore_hodgson_solver.effort(in);
  double least = fmin(exhaustive_solver.effort(in), lawler_moore_solver.effort(in));
  if (in->machines > 1)
    least = fmin(least, machines_solver.effort(in));
  else if (in->objective == ONTIME_TIME) {
    least = fmin(least, fmin(window_solver.effort(in), bitset_solver.effort(in)));
    least = fmin(least, lists_effort(in));
  }
  return 4 * least;
}

const struct solver auto_solver = {
    .name = "auto",
    .cost = "that of the algorithm it chooses",
    .proved = "what is proved of the algorithm it chooses",
    .takes = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .verifies = TAKES_TIME | TAKES_WEIGHT | TAKES_COUNT | TAKES_MACHINES,
    .solve = solve,
    .effort = effort};
