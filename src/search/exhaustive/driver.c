#include "oracle/exhaustive.h"
#include "search/solver/solver.h"

#include <math.h>

/* Gives each job in turn a machine on which the rest can still gain what is missing. */
static bool recover(const struct instance *in, struct workspace w, int64_t missing,
                    struct budget *budget, struct answer *answer)
{
  uint64_t *busy = w.u64;
  int32_t *machine = answer->machine;
  for (int64_t j = 0; j < in->count && missing > 0; j++)
    for (int32_t i = 1; i <= in->machines && !machine[j]; i++) {
      if ((int64_t)busy[i] > in->due[j] - in->length[j])
        continue;
      busy[i] += (uint64_t)in->length[j];
      int64_t rest = exhaustive_rest(in->length, in->due, in->weight, in->count, in->machines,
                                     j + 1, busy, budget);
      if (rest < 0)
        return false;
      if (rest + in->weight[j] == missing) {
        machine[j] = i;
        missing = rest;
      } else
        busy[i] -= (uint64_t)in->length[j];
    }
  return true;
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  answer_prove(in, budget, answer,
               (struct proved_run){.call = {.method = METHOD_EXHAUSTIVE, .known = -1},
                                   .size = {.u64 = in->machines + 1},
                                   .recover = recover});
}

static double effort(const struct instance *in)
{
  return 12 * pow((double)in->machines + 1, (double)in->count);
}

const struct solver exhaustive_solver = {.name = "exhaustive",
                                         .cost = "O((m + 1)^n)",
                                         .proved = "optimal",
                                         .takes = TAKES_ALL,
                                         .verifies = TAKES_ALL,
                                         .solve = solve,
                                         .effort = effort};
