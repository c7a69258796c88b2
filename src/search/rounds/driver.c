#include "search/rounds/rounds.h"
#include "search/solver/solver.h"

#include <math.h>

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  search_with_prices((struct other_methods){0}, in, budget, answer);
}

/* The states are vectors of times, or selections if those are fewer. */
static double effort(const struct instance *in)
{
  double m = (double)in->machines;
  double n = (double)in->count;
  return 1e6 + 100 * m * fmin(n * pow((double)in->due[in->count - 1] + 1, m), pow(m + 1, n));
}

const struct solver prices_solver = {
    .name = "prices",
    .cost = "n (m + 1) P^m at worst",
    .proved = "the price bound, and the states or the tree that close a gap",
    .takes = TAKES_ALL,
    .verifies = TAKES_ALL,
    .solve = solve,
    .effort = effort};
