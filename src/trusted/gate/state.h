/* What lasts from the gate's first call to its second. The search does not include this header, so it
   cannot change a bound or the length of an array. */
#ifndef TRUSTED_GATE_STATE_H
#define TRUSTED_GATE_STATE_H
#include "base/budget.h"
#include "proved/gate/certify.h"
#include "trusted/gate/submit.h"

struct gate_state {
  ontime_problem problem;
  struct budget *budget;
  int64_t *ones;
  uint8_t *seen;
  struct proposal_arrays arrays;
  struct workspace workspace;
  struct cost_bounds bounds;
};

/* The problem's arrays must be readable. Close the state even if memory ran out. */
struct gate_state gate_open(ontime_problem problem, struct budget *budget);

/* Runs `certify` on the first `count` entries of the schedule. Call it after the search has returned. */
struct certified gate_certify(const struct gate_state *gate, int64_t count);

/* Frees the arrays, but leaves those of the schedule if a result has taken them over. */
void gate_close(struct gate_state *gate, bool keep_schedule);

#endif
