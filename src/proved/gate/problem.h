/* What the fields of an ontime_problem mean, in the terms of spec/problem.h. The objective `count`
   has no weights of its own, so the gate takes an array of ones beside the problem. */
#ifndef PROVED_GATE_PROBLEM_H
#define PROVED_GATE_PROBLEM_H
#include "ontime.h"
#include "proved/gate/evidence.h"
#include "proved/model/cost.h"

/*@ logic integer machines(ontime_problem q) = q.machines < 1 ? 1 : q.machines;

    predicate by_count(ontime_problem q) = q.objective != ONTIME_TIME && q.objective != ONTIME_WEIGHT;

    logic int64_t *weights(ontime_problem q, int64_t *ones) =
      q.objective == ONTIME_TIME ? q.length : q.objective == ONTIME_WEIGHT ? q.weight : ones;

    predicate right_weights(ontime_problem q, int64_t *ones) =
      by_count(q) ==> \forall integer j; 0 <= j < q.count ==> ones[j] == 1;

    predicate describes(struct jobs in, ontime_problem q, int64_t *ones) =
      in.length == q.length && in.due == q.due && in.weight == weights(q, ones) &&
      in.count == q.count && in.machines == machines(q);

    predicate readable_problem(ontime_problem q, int64_t *ones) =
      readable(q.length, q.due, q.count) && \valid_read(weights(q, ones) + (0 .. q.count - 1));

    // The problem is within the limits that ontime.h states.
    predicate acceptable(ontime_problem q, int64_t *ones) =
      0 <= q.count <= MAX_JOBS && right_weights(q, ones) &&
      summable(q.length, q.count) && summable(weights(q, ones), q.count);

    // No schedule of the problem costs less than v. A bound of 0 claims nothing.
    predicate is_cost_bound(ontime_problem q, int64_t *ones, integer v) =
      v == 0 || (right_weights(q, ones) && unavoidable(q.length, q.due, weights(q, ones), q.count, machines(q), v));

    predicate are_cost_bounds(ontime_problem q, int64_t *ones, struct cost_bounds bounds) =
      is_cost_bound(q, ones, bounds.without_search) && is_cost_bound(q, ones, bounds.with_search);

    // The optimum of the problem is v.
    predicate is_optimum(ontime_problem q, int64_t *ones, integer v) =
      right_weights(q, ones) && min_tardy(q.length, q.due, weights(q, ones), q.count, machines(q), v);
*/

/*@ ghost
  /@ requires jobs(p, w, n);
     terminates \true;
     assigns \nothing;
     ensures unavoidable(p, d, w, n, m, 0);
  @/
  void costs_are_not_negative(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);
*/

/*@ terminates \true;
    assigns \nothing;
    ensures describes(\result, q, ones);
*/
struct jobs jobs_of(ontime_problem q, const int64_t *ones);

/*@ requires by_count(q) ==> \valid_read(ones + (0 .. q.count - 1));
    terminates \true;
    assigns \nothing;
    ensures \result <==> 0 <= q.count <= MAX_JOBS && right_weights(q, ones);
*/
bool is_well_formed(ontime_problem q, const int64_t *ones);

/*@ requires 0 <= count && \valid(ones + (0 .. count - 1));
    terminates \true;
    assigns ones[0 .. count - 1];
    ensures \forall integer j; 0 <= j < count ==> ones[j] == 1;
*/
void fill_ones(int64_t *ones, int64_t count);

#endif
