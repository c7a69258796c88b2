/* The statements of spec/problem.h, about a list of jobs. */
#ifndef PROVED_MODEL_COST_H
#define PROVED_MODEL_COST_H
#include "proved/model/jobs.h"

/*@ // No length or weight is negative, and neither sum is above MAX_TOTAL.
    predicate within_limits(struct jobs in) = summable(in.length, in.count) && summable(in.weight, in.count);

    predicate costs_at_most(struct jobs in, integer v) =
      achievable(in.length, in.due, in.weight, in.count, in.machines, v);

    predicate costs_at_least(struct jobs in, integer v) =
      unavoidable(in.length, in.due, in.weight, in.count, in.machines, v);

    predicate least_cost(struct jobs in, integer v) =
      min_tardy(in.length, in.due, in.weight, in.count, in.machines, v);
*/
#endif
