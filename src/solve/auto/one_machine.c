/* The portfolio for the on-time volume of one machine. */
#include "solve/auto/auto.h"

#include "solve/sparse/intervals_driver.h"
#include "solve/sparse/lists_driver.h"

#include <math.h>

/* Efforts are in nanoseconds, roughly. All of these are chosen, not measured. */
static const double NEGLIGIBLE_EFFORT = 2e4; /* nobody would notice a faster method */
static const double NOTICEABLE_EFFORT = 1e8;
static const double HOPELESS_EFFORT = 1e12; /* a quarter of an hour */
enum { LEADING_SHARE = 1024 };              /* the others then cost next to nothing */

bool exhaustive_pays(const struct instance *in, bool verified, double table_effort)
{
  return exhaustive_solver.effort(in) <
         (verified ? fmax(fmin(table_effort, HOPELESS_EFFORT), NEGLIGIBLE_EFFORT)
                   : NEGLIGIBLE_EFFORT);
}

/* The window needs far less memory, so it gives way to the lists only if that could save a time
   worth noticing. */
static bool window_leads(const struct instance *in)
{
  return !intervals_suit(in) && window_solver.effort(in) < lists_effort(in) + NOTICEABLE_EFFORT;
}

void auto_one_machine(bool verified, double most_work, const struct instance *in,
                      struct budget *budget, struct answer *answer)
{
  struct strategy window = {window_solver.name, window_solver.solve,
                            .share = window_leads(in) ? LEADING_SHARE : 1,
                            .least_work = 2 * (double)in->pmax, .resumes = true};
  struct strategy strategies[] = {window, uninterrupted(&bitset_solver, in), intervals_strategy(in),
                                  lists_strategy()};
  run_portfolio(strategies, sizeof strategies / sizeof *strategies, verified, most_work, in, budget,
                answer);
}
