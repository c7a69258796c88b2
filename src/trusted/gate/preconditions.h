/* Tests of the gate's preconditions, for REQUIRE: each array is as long as the gate takes it to be,
   and none that the gate writes overlaps another. The gate's own arrays are from budget_alloc. */
#ifndef TRUSTED_GATE_PRECONDITIONS_H
#define TRUSTED_GATE_PRECONDITIONS_H
#include "proved/gate/prove_bound.h"

bool may_prove_bound(ontime_problem q, struct gate_arrays a, struct workspace w);
bool may_certify(ontime_problem q, const int64_t *ones, ontime_schedule s, const uint8_t *seen);

#endif
