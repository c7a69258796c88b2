/* The gate, on jobs whose weights and machines are spelled out. proved/gate/gate.h says what it does. */
#ifndef PROVED_GATE_DECIDE_H
#define PROVED_GATE_DECIDE_H
#include "proved/gate/evidence.h"
#include "proved/gate/lower_bound.h"

/* What the gate writes, beside the workspace. Each array has schedule.count entries. */
struct output {
  ontime_schedule schedule;
  uint8_t *seen;
};

/* clang-format off */
#define OUTPUT(out) (out).seen[0 .. (out).schedule.count - 1], ENTRIES((out).schedule)
/* clang-format on */

/*@ predicate valid_output(struct output out) =
      \let last = out.schedule.count - 1;
      \valid(out.schedule.job + (0 .. last)) && \valid(out.schedule.machine + (0 .. last)) &&
      \valid(out.schedule.start + (0 .. last)) && \valid(out.seen + (0 .. last));

    // Nothing that the gate writes overlaps the n entries of v, whatever its type.
    predicate unwritten(int64_t *v, integer n, struct output out, struct workspace w) =
      apart_from(w, v, n) && \let last = out.schedule.count - 1;
      \separated(v + (0 .. n - 1), out.seen + (0 .. last), out.schedule.job + (0 .. last),
                 out.schedule.machine + (0 .. last), out.schedule.start + (0 .. last));

    predicate same_values{A, B}(int64_t *v, integer n) =
      \forall integer j; 0 <= j < n ==> \at(v[j], A) == \at(v[j], B);

    // s is the first entries of out.
    predicate starts(ontime_schedule out, ontime_schedule s) =
      0 <= s.count <= out.count && s.job == out.job && s.machine == out.machine && s.start == out.start;

    predicate labelled(ontime_result answer) =
      answer.proof == ONTIME_PROOF_VERIFIED || answer.proof == ONTIME_PROOF_CERTIFICATE;
*/

/*@ requires jobs: 0 <= in.count <= MAX_JOBS && 1 <= in.machines && readable_jobs(in) && within_limits(in);
    requires reduction: r.jobs.count <= in.count && r.jobs.machines == in.machines;
    requires valid: readable_reduction(r) && usable(w, r.jobs) && valid_output(out) && out.schedule.count == in.count;
    requires apart: unwritten(in.length, in.count, out, w) && unwritten(in.due, in.count, out, w) &&
      unwritten(in.weight, in.count, out, w) &&
      \separated(out.seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1)) &&
      \separated(out.seen + (0 .. in.count - 1), out.schedule.job + (0 .. in.count - 1));
    terminates \true;
    assigns OUTPUT(out), WORKSPACE(w);
    ensures optimal: labelled(\result.answer) ==> \result.flaw == FLAW_NONE && least_cost(in, \result.answer.tardy);
    ensures schedule: starts(out.schedule, \result.answer.schedule) &&
      (\result.flaw == FLAW_NONE ==> valid_schedule(in, \result.answer.schedule));
    ensures value: \result.flaw == FLAW_NONE ==> \result.answer.tardy == cost(in, \result.answer.schedule) &&
      \result.answer.on_time == total(in.weight, in.count) - \result.answer.tardy;
    ensures bound: \result.answer.proof != ONTIME_PROOF_TESTED ==> costs_at_least(in, \result.answer.tardy_bound);
    ensures accepts: within_limits(in) && valid_schedule(in, \result.answer.schedule) ==> \result.flaw == FLAW_NONE;
    ensures solves: solves{Pre}(in, r, call, w.size) ==>
      \result.answer.proof != ONTIME_PROOF_TESTED && least_cost(in, \result.answer.tardy_bound);
    ensures labels: \result.flaw == FLAW_NONE && \result.answer.tardy == \result.answer.tardy_bound ==>
      labelled(\result.answer) || \result.answer.proof == ONTIME_PROOF_TESTED;
    ensures kept: same_values{Pre, Post}(in.weight, in.count);
*/
struct gate_result decide(struct jobs in, struct reduction r, struct method_call call,
                          struct output out, struct workspace w, struct search *search,
                          struct budget *budget);

#endif
