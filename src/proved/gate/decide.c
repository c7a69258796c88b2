#include "proved/gate/decide.h"

/*@ predicate same_value{A, B}(int64_t *v) = \at(*v, A) == \at(*v, B);

    lemma entry_is_unwritten: \forall int64_t *v, integer n, j, struct output out, struct workspace w;
      unwritten(v, n, out, w) ==> 0 <= j < n ==> unwritten(v + j, 1, out, w);
*/

/* What the solver and the search have come up with. */
struct proposal {
  struct lower_bounds bounds;
  struct claim claim;
};

/* Everything that the gate runs before it checks the schedule. */
/*@ requires 0 <= in.count <= MAX_JOBS && 1 <= in.machines && readable_jobs(in) && within_limits(in);
    requires r.jobs.count <= in.count && r.jobs.machines == in.machines;
    requires readable_reduction(r) && usable(w, r.jobs) && valid_output(out) && out.schedule.count == in.count;
    requires \separated(out.seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1));
    assigns OUTPUT(out), WORKSPACE(w);
    ensures bounds: costs_at_least{Pre}(in, \result.bounds.quick) && costs_at_least{Pre}(in, \result.bounds.solved);
    ensures optimal: solves{Pre}(in, r, call, w.size) ==> \result.bounds.finished && costs_at_most{Pre}(in, \result.bounds.solved);
    ensures frame: \forall int64_t *v; unwritten(v, 1, out, w) ==> same_value{Pre, Post}(v);
*/
static struct proposal run(struct jobs in, struct reduction r, struct method_call call,
                           struct output out, struct workspace w, struct search *search,
                           struct budget *budget)
{
  struct lower_bounds bounds = find_lower_bounds(in, r, call, out.seen, w, budget);
  //@ assert frame: \forall int64_t *v; apart_from(w, v, 1) ==> same_value{Pre, Here}(v);
  struct claim claim = search_write_schedule(search, bounds.optimum, w, out.schedule);
  return (struct proposal){bounds, claim};
}

/* That writes memory of the same type as the caller's jobs. The ghost loops show that what was true
   of those jobs before is true afterwards. */
/*@ requires 0 <= in.count <= MAX_JOBS && 1 <= in.machines && readable_jobs(in) && within_limits(in);
    requires r.jobs.count <= in.count && r.jobs.machines == in.machines;
    requires readable_reduction(r) && usable(w, r.jobs) && valid_output(out) && out.schedule.count == in.count;
    requires unwritten(in.length, in.count, out, w) && unwritten(in.due, in.count, out, w) &&
      unwritten(in.weight, in.count, out, w);
    requires \separated(out.seen + (0 .. in.count - 1), r.order + (0 .. r.jobs.count - 1));
    assigns OUTPUT(out), WORKSPACE(w);
    ensures quick: costs_at_least(in, \result.bounds.quick);
    ensures solved: costs_at_least(in, \result.bounds.solved);
    ensures optimal: solves{Pre}(in, r, call, w.size) ==>
      \result.bounds.finished && costs_at_most(in, \result.bounds.solved);
    ensures kept: same_values{Pre, Post}(in.weight, in.count);
*/
static struct proposal propose(struct jobs in, struct reduction r, struct method_call call,
                               struct output out, struct workspace w, struct search *search,
                               struct budget *budget)
{
  struct proposal p = run(in, r, call, out, w, search, budget);
  //@ assert each: \forall int64_t *v, integer j; unwritten(v, in.count, out, w) ==> 0 <= j < in.count ==> same_value{Pre, Here}(v + j);
  //@ assert lengths: same_values{Pre, Here}(in.length, in.count);
  //@ assert dates: same_values{Pre, Here}(in.due, in.count);
  //@ assert weights: same_values{Pre, Here}(in.weight, in.count);
  /*@ ghost
    /@ loop invariant 0 <= j <= in.count;
       loop invariant times: \forall \list<integer> s, a, integer i, k;
         upto(in.length, s, a, j, i, k) == upto{Pre}(in.length, s, a, j, i, k);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      /@ assert same_value{Pre, Here}(in.length + j); @/
    }
    /@ loop invariant 0 <= j <= in.count;
       loop invariant costs: \forall \list<integer> s, a; tardy(in.length, in.due, in.weight, s, a, in.count, j) ==
         tardy{Pre}(in.length, in.due, in.weight, s, a, in.count, j);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      /@ assert same_value{Pre, Here}(in.due + j) && same_value{Pre, Here}(in.weight + j); @/
    }
  */
  //@ assert lower: \forall integer v; costs_at_least{Pre}(in, v) ==> costs_at_least(in, v);
  //@ assert upper: \forall integer v; costs_at_most{Pre}(in, v) ==> costs_at_most(in, v);
  return p;
}

/*@ assigns \nothing;
    ensures certificate: \result == ONTIME_PROOF_CERTIFICATE <==> tardy == p.bounds.quick;
    ensures verified: \result == ONTIME_PROOF_VERIFIED <==> tardy != p.bounds.quick && tardy == p.bounds.solved;
    ensures tested: \result == ONTIME_PROOF_TESTED ==> !p.bounds.finished;
    ensures range: \result <= ONTIME_PROOF_CERTIFICATE;
*/
static ontime_proof label(struct proposal p, int64_t tardy)
{
  if (tardy == p.bounds.quick)
    return ONTIME_PROOF_CERTIFICATE;
  if (tardy == p.bounds.solved)
    return ONTIME_PROOF_VERIFIED;
  return p.claim.optimal && !p.bounds.finished ? ONTIME_PROOF_TESTED : ONTIME_PROOF_NONE;
}

struct gate_result decide(struct jobs in, struct reduction r, struct method_call call,
                          struct output out, struct workspace w, struct search *search,
                          struct budget *budget)
{
  struct proposal p = propose(in, r, call, out, w, search, budget);
  ontime_schedule schedule = out.schedule;
  schedule.count = 0 <= p.claim.count && p.claim.count <= in.count ? p.claim.count : 0;
  struct check_result check = check_schedule(in, schedule, out.seen);
  ontime_proof proof = check.flaw == FLAW_NONE ? label(p, check.tardy) : ONTIME_PROOF_NONE;
  int64_t bound = proof == ONTIME_PROOF_NONE ? p.bounds.solved : check.tardy;
  return (struct gate_result){{.proof = proof,
                               .on_time = check.on_time,
                               .tardy = check.tardy,
                               .tardy_bound = bound,
                               .schedule = schedule},
                              p.bounds.reduced,
                              check.flaw,
                              check.at};
}
