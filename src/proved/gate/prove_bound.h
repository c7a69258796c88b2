/* The first call of the gate: from the search's evidence to bounds on the cost of the caller's jobs.
   It checks the reduction against those jobs, computes the quick bound, and runs the method that the
   evidence names. docs/proofs.md explains the contract. */
#ifndef PROVED_GATE_PROVE_BOUND_H
#define PROVED_GATE_PROVE_BOUND_H
#include "proved/gate/lower_bound.h"
#include "proved/gate/problem.h"

/* Each array has an entry for each of the caller's jobs. Reduced job k is the caller's job order[k]. */
struct gate_arrays {
  const int64_t *ones; /* only for the objective `count` */
  const int32_t *order;
  const int64_t *length;
  const int64_t *due;
  const int64_t *weight; /* only for the objective `weight` */
  uint8_t *seen;         /* scratch space */
};

/*@ logic int64_t *reduced_weights(ontime_problem q, struct gate_arrays a) =
      q.objective == ONTIME_TIME ? a.length : q.objective == ONTIME_WEIGHT ? a.weight : a.ones;

    predicate valid_arrays(ontime_problem q, struct gate_arrays a) =
      \let n = q.count;
      \valid_read(a.order + (0 .. n - 1)) && readable(a.length, a.due, n) &&
      \valid_read(reduced_weights(q, a) + (0 .. n - 1)) && \valid(a.seen + (0 .. n - 1));

    // Nothing that the call writes overlaps the n entries of v.
    predicate unwritten(int64_t *v, integer n, uint8_t *seen, struct workspace w) =
      apart_from(w, v, n) && \separated(v + (0 .. n - 1), seen + (0 .. n - 1));

    // No array that the call writes overlaps any other, whatever their types.
    predicate arrays_apart(ontime_problem q, struct gate_arrays a, struct workspace w) =
      \let n = q.count;
      unwritten(q.length, n, a.seen, w) && unwritten(q.due, n, a.seen, w) && unwritten(weights(q, a.ones), n, a.seen, w) &&
      unwritten(a.length, n, a.seen, w) && unwritten(a.due, n, a.seen, w) && unwritten(reduced_weights(q, a), n, a.seen, w) &&
      \separated(a.order + (0 .. n - 1), a.seen + (0 .. n - 1),
                 w.u8 + (0 .. w.size.u8 - 1), w.i32 + (0 .. w.size.i32 - 1), w.u32 + (0 .. w.size.u32 - 1),
                 w.i64 + (0 .. w.size.i64 - 1), w.u64 + (0 .. w.size.u64 - 1),
                 w.intervals + (0 .. w.size.intervals - 1));

    // r is the reduction that the arrays and the numbers offer.
    predicate offers(struct reduction r, ontime_problem q, struct gate_arrays a, struct reduction_numbers numbers) =
      r.order == a.order && r.jobs.length == a.length && r.jobs.due == a.due && r.jobs.weight == reduced_weights(q, a) &&
      r.jobs.count == numbers.count && r.jobs.machines == machines(q) &&
      r.divisor == numbers.divisor && r.unit == numbers.unit;
*/

/* The result keeps the better of the earlier bound and the new one, for each kind. The method's
   tables stay in the workspace, so that the search can recover a schedule from them. */
/*@ requires valid: readable_problem(q, a.ones) && valid_arrays(q, a) && valid_workspace(w);
    requires apart: arrays_apart(q, a, w);
    requires earlier: are_cost_bounds(q, a.ones, earlier);
    terminates \true;
    assigns a.seen[0 .. q.count - 1], WORKSPACE(w), steps;
    ensures bound: are_cost_bounds{Pre}(q, a.ones, \result.cost_bounds);
    ensures keeps: earlier.without_search <= \result.cost_bounds.without_search &&
      earlier.with_search <= \result.cost_bounds.with_search;
    ensures solves: \forall struct jobs in, struct reduction r;
      describes(in, q, a.ones) && offers(r, q, a, e.reduction) && e.reduction.count <= q.count &&
      acceptable{Pre}(q, a.ones) && solves{Pre}(in, r, e.call, w.size)
      ==> least_cost{Pre}(in, \result.cost_bounds.with_search);
*/
struct bound_result prove_bound(ontime_problem q, struct gate_arrays a, struct evidence e,
                                struct cost_bounds earlier, struct workspace w,
                                struct budget *budget);

#endif
