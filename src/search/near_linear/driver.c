#include "base/random.h"
#include "proved/base/kernel.h"
#include "proved/near_linear/near_linear.h"
#include "search/lawler_moore/traceback.h"

#include <math.h>

/* Seeded by the jobs, so that the same input gives the same output and no one base serves all. */
static uint64_t fingerprint_base(const struct instance *in)
{
  uint64_t state = 0;
  for (int64_t j = 0; j < in->count; j++) {
    state = random_next(&state) + (uint64_t)in->length[j];
    state = random_next(&state) + (uint64_t)in->due[j];
  }
  return (uint64_t)random_between(&state, 2, FINGERPRINT_PRIME - 2);
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  int64_t words = in->due[in->count - 1] / 64 + 1;
  int32_t *first_job = budget_alloc(budget, 64 * words, sizeof *first_job);
  uint64_t *string =
      first_job ? budget_alloc(budget, FINGERPRINT_SIZE(words), sizeof *string) : NULL;
  if (string) {
    REQUIRE(words <= FINGERPRINT_MAX_WORDS);
    struct load_set loads = {.string = string, .words = words, .first_job = first_job};
    int64_t best = near_linear(instance_jobs(in), fingerprint_base(in), loads, budget);
    if (best >= 0)
      answer_settle(answer, trace_first_jobs(in, first_job, best, answer->machine));
  }
  budget_free(budget, string);
  budget_free(budget, first_job);
}

static double effort(const struct instance *in)
{
  double horizon = (double)in->due[in->count - 1];
  double count = (double)in->count;
  return 1e4 + 8 * horizon + 2000 * count + fmin(count * horizon / 16, 1000 * (double)in->total);
}

const struct solver near_linear_solver = {.name = "near-linear",
                                          .cost = "O(P log^2 P), randomised",
                                          .proved = "no run-time error, and termination",
                                          .takes = TAKES_TIME,
                                          .solve = solve,
                                          .effort = effort};
