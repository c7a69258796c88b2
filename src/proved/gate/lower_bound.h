/* The first half of the gate: from evidence to bounds on the cost of the caller's jobs. */
#ifndef PROVED_GATE_LOWER_BOUND_H
#define PROVED_GATE_LOWER_BOUND_H
#include "proved/gate/methods.h"
#include "proved/model/reduction.h"

#include <stddef.h>

struct lower_bounds {
  bool reduced;    /* the reduction passed its check */
  bool finished;   /* a solver ran to its end, or none was needed */
  int64_t quick;   /* from the bounds that need no solver */
  int64_t solved;  /* from the solver, or else the same */
  int64_t optimum; /* what the solver returned for the reduced instance, or -1 */
};

/*@ // The reduction is right, the solver can take it, and nothing stops the solver.
    predicate solves(struct jobs in, struct reduction r, struct method_call call, struct workspace_size size) =
      reduces(in, r) && method_fits(call.method, r.jobs, size) && call.method < FIRST_BOUND_METHOD &&
      call.known < 0 && !budget_runs_out;
*/

/*@ requires jobs: 0 <= in.count <= MAX_JOBS && 1 <= in.machines && readable_jobs(in) && within_limits(in);
    requires reduction: r.jobs.count <= in.count && r.jobs.machines == in.machines;
    requires arrays: readable_reduction(r) && usable(w, r.jobs);
    requires seen: \valid(seen + (0 .. in.count - 1)) &&
      \separated(seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1));
    terminates \true;
    assigns seen[0 .. in.count - 1], WORKSPACE(w);
    ensures quick: costs_at_least{Pre}(in, \result.quick);
    ensures solved: costs_at_least{Pre}(in, \result.solved) && 0 <= \result.quick <= \result.solved;
    ensures optimal: solves{Pre}(in, r, call, w.size) ==> \result.finished && costs_at_most{Pre}(in, \result.solved);
*/
struct lower_bounds find_lower_bounds(struct jobs in, struct reduction r, struct method_call call,
                                      uint8_t *seen, struct workspace w, struct budget *budget);

#endif
