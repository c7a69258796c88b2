/* Runs a method on the machines pooled into one. The pooled due dates are evidence: they are the last
   entries of w.i64, one for each job, and the method gets the rest of the workspace. */
#ifndef PROVED_GATE_POOLING_H
#define PROVED_GATE_POOLING_H
#include "proved/gate/methods.h"
#include "proved/model/bound/pooled.h"

/*@ predicate pools(struct jobs one, struct workspace_size rest, struct jobs in, struct workspace w) =
      in.count <= w.size.i64 && rest == {w.size \with .i64 = (int64_t)(w.size.i64 - in.count)} &&
      one == {{in \with .due = w.i64 + rest.i64} \with .machines = (int64_t)1};
*/

/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures bound: 0 <= \result.gain_bound ==>
      ceiling{Pre}(in.length, in.due, in.weight, in.count, in.machines, \result.gain_bound);
    ensures answers: \forall struct jobs one, struct workspace_size rest; pools(one, rest, in, w) ==>
      are_pooled{Pre}(in, one.due) && method_fits{Pre}(call.method, one, rest) && !budget_runs_out ==>
      0 <= \result.gain_bound && (\result.gain_bound == call.known || best_gain{Pre}(one, \result.gain_bound));
*/
struct method_result run_pooled_method(struct method_call call, struct jobs in, struct workspace w,
                                       struct budget *budget);

#endif
