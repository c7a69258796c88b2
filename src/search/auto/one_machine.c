/* The portfolio for the on-time volume of one machine. */
#include "base/tuning.h"
#include "search/auto/auto.h"

#include "search/intervals/driver.h"
#include "search/lists/driver.h"

/* The window needs far less memory, so it gives way to the lists only if that could save a time
   worth noticing. */
static bool window_leads(const struct instance *in)
{
  return !intervals_suit(in) &&
         window_solver.effort(in) < lists_effort(in) + AUTO_NOTICEABLE_EFFORT;
}

void auto_one_machine(double most_work, const struct instance *in, struct budget *budget,
                      struct answer *answer)
{
  struct strategy window = {.name = window_solver.name,
                            .solve = window_solver.solve,
                            .share = window_leads(in) ? AUTO_WINDOW_SHARE : 1,
                            .least_work = WINDOW_FIRST_WIDTH_FACTOR * (double)in->pmax,
                            .resumes = true};
  struct strategy strategies[] = {window, uninterrupted(&bitset_solver, in), intervals_strategy(in),
                                  lists_strategy()};
  run_portfolio(strategies, sizeof strategies / sizeof *strategies, most_work, in, budget, answer);
}
