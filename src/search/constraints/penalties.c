#include "search/constraints/penalties.h"

#include "base/tuning.h"

#include <math.h>

/* Of the caller's jobs. */
struct weight_summary {
  int64_t total, heaviest;
  double densest; /* the most weight for a unit of length */
};

static struct weight_summary summarise_weights(const ontime_problem *problem)
{
  struct weight_summary weights = {.heaviest = 1};
  for (int64_t j = 0; j < problem->count; j++) {
    int64_t weight = job_weight(problem, j);
    weights.total += weight;
    weights.heaviest = weight > weights.heaviest ? weight : weights.heaviest;
    if (problem->length[j] > 0)
      weights.densest = fmax(weights.densest, (double)weight / (double)problem->length[j]);
  }
  return weights;
}

/* At first a forced job is worth as much as the densest jobs that could run in its time, and one job more.
   No penalty needs to be above the total weight. */
bool choose_penalties(const ontime_problem *problem, ontime_constraints constraints, int round,
                      int64_t *penalty)
{
  struct weight_summary weights = summarise_weights(problem);
  int64_t count = relaxed_count(problem, constraints);
  int64_t origin = first_free_time(problem, constraints);
  int64_t forced = 0;
  for (int64_t j = 0; j < count; j++)
    forced += is_forced(problem, constraints, j);
  int64_t most = forced ? (ONTIME_MAX_TOTAL - 1 - weights.total) / forced : 0;
  most = most > weights.total ? weights.total + 1 : most;
  double growth = pow(PENALTY_GROWTH, round - 1);
  for (int64_t j = 0; j < count; j++) {
    int64_t length =
        j < problem->count ? problem->length[j] : constraints.busy[j - problem->count] - origin;
    double wanted = growth * ceil((double)weights.heaviest + weights.densest * (double)length);
    penalty[j] = wanted < (double)most ? (int64_t)wanted : most;
  }
  return round == 1 || growth / PENALTY_GROWTH * (double)weights.heaviest < (double)most;
}
