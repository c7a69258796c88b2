/* The portfolio for the on-time volume of one machine. */
#include "search/auto/auto.h"

#include "search/intervals/driver.h"
#include "search/lists/driver.h"

/* Both chosen, not measured. Efforts are in nanoseconds, roughly. */
static const double NOTICEABLE_EFFORT = 1e8;
enum { LEADING_SHARE = 1024 }; /* the others then cost next to nothing */

/* The window needs far less memory, so it gives way to the lists only if that could save a time
   worth noticing. */
static bool window_leads(const struct instance *in)
{
  return !intervals_suit(in) && window_solver.effort(in) < lists_effort(in) + NOTICEABLE_EFFORT;
}

void auto_one_machine(double most_work, const struct instance *in, struct budget *budget,
                      struct answer *answer)
{
  struct strategy window = {window_solver.name, window_solver.solve,
                            .share = window_leads(in) ? LEADING_SHARE : 1,
                            .least_work = 2 * (double)in->pmax, .resumes = true};
  struct strategy strategies[] = {window, uninterrupted(&bitset_solver, in), intervals_strategy(in),
                                  lists_strategy()};
  run_portfolio(strategies, sizeof strategies / sizeof *strategies, most_work, in, budget, answer);
}
