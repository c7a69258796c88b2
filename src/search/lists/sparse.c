/* For lengths too large for a table: lists around the break job, and intervals of loads. */
#include "search/intervals/driver.h"
#include "search/lists/driver.h"
#include "search/solver/portfolio.h"

#include <math.h>

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct strategy strategies[2];
  bool narrow = intervals_suit(in);
  strategies[narrow] = lists_strategy();
  strategies[!narrow] = intervals_strategy(in);
  run_portfolio(strategies, 2, INFINITY, in, budget, answer);
}

static double effort(const struct instance *in)
{
  return 8 * lists_effort(in);
}

const struct solver sparse_solver = {.name = "sparse",
                                     .cost = "O(min(2^(n/2), nP))",
                                     .proved =
                                         "optimal; on lists, that no schedule beats its value",
                                     .takes = TAKES_TIME,
                                     .verifies = TAKES_TIME,
                                     .solve = solve,
                                     .effort = effort};
