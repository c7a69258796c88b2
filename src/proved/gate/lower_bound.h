/* From a reduction and a method to bounds on the cost of a list of jobs. */
#ifndef PROVED_GATE_LOWER_BOUND_H
#define PROVED_GATE_LOWER_BOUND_H
#include "proved/gate/pooling.h"
#include "proved/model/reduction.h"

/*@ // The reduction is right, an exact solver can take it, the solver is told of no gain that is
    // out of reach, and nothing stops it.
    predicate solves(struct jobs in, struct reduction r, struct method_call call, struct workspace_size size) =
      reduces(in, r) && !call.pooled && method_fits(call.method, r.jobs, size) && !budget_runs_out &&
      (call.known < 0 || attainable(r.jobs.length, r.jobs.due, r.jobs.weight, r.jobs.count, r.jobs.machines, call.known));
*/

/*@ requires jobs: 0 <= in.count <= MAX_JOBS && 1 <= in.machines && readable_jobs(in) && within_limits(in);
    requires reduction: r.jobs.count <= in.count && r.jobs.machines == in.machines;
    requires arrays: readable_reduction(r) && usable(w, r.jobs);
    requires seen: \valid(seen + (0 .. in.count - 1)) &&
      \separated(seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1));
    terminates \true;
    assigns seen[0 .. in.count - 1], WORKSPACE(w), steps;
    ensures without_search: costs_at_least{Pre}(in, \result.cost_bounds.without_search);
    ensures with_search: costs_at_least{Pre}(in, \result.cost_bounds.with_search);
    ensures reduced: \result.reduced <==> 0 <= r.jobs.count && reduces{Pre}(in, r);
    ensures optimal: solves{Pre}(in, r, call, w.size) ==> costs_at_most{Pre}(in, \result.cost_bounds.with_search);
*/
struct bound_result find_lower_bounds(struct jobs in, struct reduction r, struct method_call call,
                                      uint8_t *seen, struct workspace w, struct budget *budget);

#endif
