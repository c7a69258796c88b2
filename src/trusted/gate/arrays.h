/* What is done with the gate's arrays outside the trusted code. */
#ifndef TRUSTED_GATE_ARRAYS_H
#define TRUSTED_GATE_ARRAYS_H
#include "proved/gate/gate.h"

/* Tests the gate's preconditions, for REQUIRE: each array is as long as the gate takes it to be,
   and none that it writes overlaps another. All but the caller's are from budget_alloc. */
bool meets_preconditions(ontime_problem q, struct gate_arrays a, struct workspace w);

/* All but those of the schedule. */
void free_scratch_arrays(struct gate_arrays a);

#endif
