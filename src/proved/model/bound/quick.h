/* The best of the bounds that take linear time and no memory. */
#ifndef PROVED_MODEL_BOUND_QUICK_H
#define PROVED_MODEL_BOUND_QUICK_H
#include "proved/model/cost.h"
#include "spec/steps.h"

/* No selection gains more. With weights, or with a machine for each job, it is the total weight. */
/*@ requires readable_jobs(in) && ordered(in.length, in.due, in.count) && within_limits(in) && 1 <= in.machines;
    terminates \true;
    assigns steps;
    ensures bound: 0 <= \result && ceiling(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures met: in.count <= in.machines ==> best_gain(in, \result);
*/
int64_t quick_bound(struct jobs in);

#endif
