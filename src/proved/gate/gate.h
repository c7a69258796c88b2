/* The gate: the one function that may call an answer `certificate` or `verified`.

   It checks the search's reduction against the caller's jobs, computes a bound, runs the proved
   solver that the evidence names, asks the search for a schedule, checks that against the caller's
   jobs, and compares its cost with the bounds. docs/proofs.md explains the contract. */
#ifndef PROVED_GATE_GATE_H
#define PROVED_GATE_GATE_H
#include "proved/gate/decide.h"

/* Each array has out.schedule.count entries: one for each job, or none if memory ran out. */
struct gate_arrays {
  struct output out;
  struct instance_arrays instance;
};

/*@ logic integer machines(ontime_problem q) = q.machines < 1 ? 1 : q.machines;

    // The costs of the jobs. For `count` they are in an array, of which `right_weights` speaks.
    logic int64_t *weights(ontime_problem q, int64_t *ones) =
      q.objective == ONTIME_TIME ? q.length : q.objective == ONTIME_WEIGHT ? q.weight : ones;

    predicate right_weights(ontime_problem q, int64_t *ones) =
      q.objective == ONTIME_TIME || q.objective == ONTIME_WEIGHT ||
      \forall integer j; 0 <= j < q.count ==> ones[j] == 1;

    predicate describes(struct jobs in, ontime_problem q, int64_t *ones) =
      in.length == q.length && in.due == q.due && in.weight == weights(q, ones) &&
      in.count == q.count && in.machines == machines(q);

    predicate acceptable(ontime_problem q, int64_t *ones) =
      0 <= q.count <= MAX_JOBS && right_weights(q, ones) &&
      summable(q.length, q.count) && summable(weights(q, ones), q.count);

    predicate readable_problem(ontime_problem q) =
      readable(q.length, q.due, q.count) &&
      (q.objective == ONTIME_WEIGHT ==> \valid_read(q.weight + (0 .. q.count - 1)));

    predicate valid_arrays(ontime_problem q, struct gate_arrays a, struct workspace w) =
      \let n = a.out.schedule.count;
      0 <= n && valid_output(a.out) && valid_workspace(w) &&
      \valid_read(a.instance.order + (0 .. n - 1)) && readable(a.instance.length, a.instance.due, n) &&
      (q.objective != ONTIME_TIME ==> \valid_read(a.instance.weight + (0 .. n - 1)));

    // No array that the gate writes overlaps any other, whatever their types.
    predicate arrays_apart(ontime_problem q, struct gate_arrays a, struct workspace w) =
      \let n = a.out.schedule.count;
      unwritten(q.length, q.count, a.out, w) && unwritten(q.due, q.count, a.out, w) &&
      (q.objective == ONTIME_WEIGHT ==> unwritten(q.weight, q.count, a.out, w)) &&
      unwritten(a.instance.length, n, a.out, w) && unwritten(a.instance.due, n, a.out, w) &&
      (q.objective != ONTIME_TIME ==> unwritten(a.instance.weight, n, a.out, w)) &&
      \separated(a.instance.order + (0 .. n - 1), a.out.seen + (0 .. n - 1), a.out.schedule.job + (0 .. n - 1),
                 a.out.schedule.machine + (0 .. n - 1), a.out.schedule.start + (0 .. n - 1),
                 w.u8 + (0 .. w.size.u8 - 1), w.i32 + (0 .. w.size.i32 - 1), w.u32 + (0 .. w.size.u32 - 1),
                 w.i64 + (0 .. w.size.i64 - 1), w.u64 + (0 .. w.size.u64 - 1),
                 w.intervals + (0 .. w.size.intervals - 1));

    // r is the reduction that the evidence offers.
    predicate offers(struct reduction r, ontime_problem q, struct instance_arrays a, struct evidence e) =
      r.order == a.order && r.jobs.length == a.length && r.jobs.due == a.due && r.jobs.count == e.count &&
      r.jobs.machines == machines(q) && r.divisor == e.divisor && r.unit == e.unit &&
      r.jobs.weight == (q.objective == ONTIME_TIME ? a.length : a.weight);
*/

/* clang-format off */
#define ANSWER \result.answer
#define WEIGHTS weights(q, a.instance.weight)
/* clang-format on */

/*@ requires valid: readable_problem(q) && valid_arrays(q, a, w);
    requires apart: arrays_apart(q, a, w);
    terminates \true;
    assigns OUTPUT(a.out), WORKSPACE(w);

    // What it says is true.
    ensures optimal: labelled(ANSWER) ==> \result.flaw == FLAW_NONE &&
      min_tardy(q.length, q.due, WEIGHTS, q.count, machines(q), ANSWER.tardy);
    ensures schedule: \result.flaw == FLAW_NONE ==> \let s = ANSWER.schedule;
      starts(a.out.schedule, s) && distinct(s.job, s.count, q.count) &&
      timetable(q.length, q.due, machines(q), s.job, s.machine, s.start, s.count) &&
      ANSWER.on_time == listed_total(WEIGHTS, s.job, s.count) &&
      ANSWER.tardy == total(WEIGHTS, q.count) - ANSWER.on_time;
    ensures bound: ANSWER.proof != ONTIME_PROOF_TESTED && ANSWER.tardy_bound != 0 ==>
      unavoidable(q.length, q.due, WEIGHTS, q.count, machines(q), ANSWER.tardy_bound);
    ensures weights: \result.flaw == FLAW_NONE || ANSWER.tardy_bound != 0 ==> right_weights(q, a.instance.weight);

    // It says all that it can.
    ensures accepts: \let s = ANSWER.schedule;
      a.out.schedule.count == q.count && acceptable{Pre}(q, a.instance.weight) && acceptable(q, a.instance.weight) &&
      distinct(s.job, s.count, q.count) && timetable(q.length, q.due, machines(q), s.job, s.machine, s.start, s.count)
      ==> \result.flaw == FLAW_NONE;
    ensures solves: \forall struct jobs in, struct reduction r;
      describes(in, q, a.instance.weight) && offers(r, q, a.instance, e) && e.count <= q.count == a.out.schedule.count &&
      acceptable{Pre}(q, a.instance.weight) && solves{Pre}(in, r, e.call, w.size)
      ==> ANSWER.proof != ONTIME_PROOF_TESTED && least_cost(in, ANSWER.tardy_bound);
    ensures labels: \result.flaw == FLAW_NONE && ANSWER.tardy == ANSWER.tardy_bound && a.out.schedule.count == q.count
      ==> labelled(ANSWER) || ANSWER.proof == ONTIME_PROOF_TESTED;
*/
struct gate_result gate(ontime_problem q, struct gate_arrays a, struct evidence e,
                        struct workspace w, struct search *search, struct budget *budget);

/* The gate's check of a schedule, by itself: for a schedule that is the caller's own. */
/*@ requires valid: readable_problem(q) && 0 <= s.count && readable_schedule(s) && \valid(seen + (0 .. q.count - 1));
    requires ones: q.objective != ONTIME_TIME && q.objective != ONTIME_WEIGHT ==> \valid_read(ones + (0 .. q.count - 1));
    requires apart: \let n = q.count; \separated(seen + (0 .. n - 1), \union(q.length + (0 .. n - 1),
      q.due + (0 .. n - 1), weights(q, ones) + (0 .. n - 1), s.start + (0 .. s.count - 1))) &&
      \separated(seen + (0 .. n - 1), \union(s.job + (0 .. s.count - 1), s.machine + (0 .. s.count - 1)));
    terminates \true;
    assigns seen[0 .. q.count - 1];
    ensures valid: \result.flaw == FLAW_NONE <==> acceptable(q, ones) && distinct(s.job, s.count, q.count) &&
      timetable(q.length, q.due, machines(q), s.job, s.machine, s.start, s.count);
    ensures value: \result.flaw == FLAW_NONE ==> \result.on_time == listed_total(weights(q, ones), s.job, s.count) &&
      \result.tardy == total(weights(q, ones), q.count) - \result.on_time;
    ensures runs: \result.flaw == FLAW_NONE ==>
      achievable(q.length, q.due, weights(q, ones), q.count, machines(q), \result.tardy);
*/
struct check_result gate_check(ontime_problem q, const int64_t *ones, ontime_schedule s,
                               uint8_t *seen);

#endif
