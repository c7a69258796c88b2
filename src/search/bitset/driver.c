#include "proved/bits/traceback.h"
#include "search/solver/solver.h"

static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  (void)budget;
  trace_back(in->length, in->count, in->count, w.u32, w.size.u32 - 1, optimum, answer->machine);
  return true;
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t horizon = in->due[in->count - 1];
  answer_prove(in, budget, answer,
               (struct proved_run){.call = {.method = METHOD_BITSET, .known = -1},
                                   .size = {.u64 = horizon / 64 + 1, .u32 = horizon + 1},
                                   .recover = recover});
}

static double effort(const struct instance *instance)
{
  double horizon = (double)instance->due[instance->count - 1];
  return (double)instance->count * (horizon / 128 + 16) + 4 * horizon;
}

const struct solver bitset_solver = {
    .name = "bitset",
    .cost = "O(nP/64)",
    .proved = "optimal",
    .time_proved = "yes",
    .takes = TAKES_TIME,
    .verifies = TAKES_TIME,
    .solve = solve,
    .effort = effort,
};
