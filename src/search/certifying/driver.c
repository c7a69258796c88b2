/* Whether `auto` ends with a certificate can hang on the order of equal due dates: it stops as soon
   as anything proves the optimum. This solver then lowers the price bound until the bound meets that
   optimum, can fall no further, or uses up its work. */
#include "search/certifying/driver.h"

#include "base/tuning.h"
#include "search/prices/bound.h"
#include "search/prices/evidence.h"

static void solve(const struct instance *instance, struct budget *budget, struct answer *answer)
{
  auto_solver.solve(instance, budget, answer);
  if (!answer->settled)
    return;
  int64_t optimum = answer->gain_bound;
  struct bound_search search;
  if (bound_open(&search, instance_jobs(instance), budget))
    for (int64_t work = PRICES_FIRST_WORK; work <= PRICES_CERTIFYING_WORK; work *= PRICES_GROWTH)
      bound_improve(&search, optimum, work, budget);
  if (search.gain_bound == optimum)
    submit_prices(
        (struct job_price_evidence){.gain = &search.best, .gain_shape = search.best_shape},
        instance, budget, answer);
  bound_close(&search, budget);
}

const struct solver certifying_solver = {
    .name = "certifying", .takes = TAKES_ALL, .verifies = TAKES_ALL, .solve = solve};
