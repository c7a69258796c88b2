/* The second call of the gate, and the only code that calls an answer `certificate` or `verified`.
   It checks a schedule against the caller's jobs, and compares its cost with the bounds of the first
   call. docs/proofs.md explains the contract. */
#ifndef PROVED_GATE_CERTIFY_H
#define PROVED_GATE_CERTIFY_H
#include "proved/gate/problem.h"
#include "proved/model/check.h"

struct certified {
  ontime_result answer; /* only its proof, its three amounts and its schedule are set */
  enum flaw flaw;       /* of the schedule */
  int64_t flawed_job;   /* what the entry with the flaw gives as its job, or -1 */
};

/*@ predicate labelled(ontime_result answer) =
      answer.proof == ONTIME_PROOF_VERIFIED || answer.proof == ONTIME_PROOF_CERTIFICATE;

    // The jobs that s lists are different, do not overlap, and end by their due dates.
    predicate is_on_time(ontime_problem q, ontime_schedule s) =
      distinct(s.job, s.count, q.count) &&
      timetable(q.length, q.due, machines(q), s.job, s.machine, s.start, s.count);

    // The scratch space overlaps no array that the call reads, whatever their types.
    predicate seen_is_apart(ontime_problem q, int64_t *ones, ontime_schedule s, uint8_t *seen) =
      \let n = q.count;
      \separated(seen + (0 .. n - 1), q.length + (0 .. n - 1)) && \separated(seen + (0 .. n - 1), q.due + (0 .. n - 1)) &&
      \separated(seen + (0 .. n - 1), weights(q, ones) + (0 .. n - 1)) &&
      \separated(seen + (0 .. n - 1), s.job + (0 .. s.count - 1)) &&
      \separated(seen + (0 .. n - 1), s.machine + (0 .. s.count - 1)) &&
      \separated(seen + (0 .. n - 1), s.start + (0 .. s.count - 1));
*/

/* clang-format off */
#define ANSWER \result.answer
/* clang-format on */

/*@ requires valid: readable_problem(q, ones) && 0 <= s.count && readable_schedule(s) && \valid(seen + (0 .. q.count - 1));
    requires apart: seen_is_apart(q, ones, s, seen);
    requires bounds: are_cost_bounds(q, ones, bounds);
    terminates \true;
    assigns seen[0 .. q.count - 1];

    // What it says is true.
    ensures optimal: labelled(ANSWER) ==> \result.flaw == FLAW_NONE && is_optimum(q, ones, ANSWER.tardy);
    ensures schedule: ANSWER.schedule == s && (\result.flaw == FLAW_NONE ==> acceptable(q, ones) && is_on_time(q, s));
    ensures value: \result.flaw == FLAW_NONE ==> ANSWER.on_time == listed_total(weights(q, ones), s.job, s.count) &&
      ANSWER.tardy == total(weights(q, ones), q.count) - ANSWER.on_time;
    ensures runs: \result.flaw == FLAW_NONE ==> achievable(q.length, q.due, weights(q, ones), q.count, machines(q), ANSWER.tardy);
    ensures bound: is_cost_bound(q, ones, ANSWER.tardy_bound) && (labelled(ANSWER) ==> ANSWER.tardy_bound == ANSWER.tardy);
    ensures kind: (ANSWER.proof == ONTIME_PROOF_CERTIFICATE ==> ANSWER.tardy == bounds.without_search) &&
      (labelled(ANSWER) || ANSWER.proof == ONTIME_PROOF_NONE);

    // It says all that it can.
    ensures accepts: acceptable(q, ones) && is_on_time(q, s) ==> \result.flaw == FLAW_NONE;
    ensures best_bound: ANSWER.tardy_bound == \max(bounds.without_search, bounds.with_search);
    ensures labels: \result.flaw == FLAW_NONE && ANSWER.tardy == ANSWER.tardy_bound ==> labelled(ANSWER) &&
      (ANSWER.tardy == bounds.without_search ==> ANSWER.proof == ONTIME_PROOF_CERTIFICATE);
*/
struct certified certify(ontime_problem q, const int64_t *ones, ontime_schedule s,
                         struct cost_bounds bounds, uint8_t *seen);

/* The answer if there is no memory for the gate's arrays: every job is tardy, and there is no label. */
/*@ requires valid: readable(q.length, q.due, q.count) && (q.objective == ONTIME_WEIGHT ==> \valid_read(q.weight + (0 .. q.count - 1)));
    terminates \true;
    assigns \nothing;
    ensures empty: ANSWER.proof == ONTIME_PROOF_NONE && ANSWER.schedule.count == 0 && ANSWER.on_time == 0;
    ensures count: by_count(q) ==> \result.flaw == FLAW_NONE && ANSWER.tardy == q.count && ANSWER.tardy_bound == 0;
    ensures value: !by_count(q) && \result.flaw == FLAW_NONE ==> ANSWER.tardy == total(weights(q, \null), q.count);
    ensures bound: is_cost_bound(q, \null, ANSWER.tardy_bound);
    ensures accepts: acceptable(q, \null) ==> \result.flaw == FLAW_NONE;
*/
struct certified all_tardy(ontime_problem q);

#endif
