#include "proved/gate/gate.h"

#include "proved/model/bound/hopeless.h"
#include "proved/model/scan.h"

/*@ lemma shorter_is_apart: \forall struct workspace w, int64_t *v, integer n, k;
      apart_from(w, v, n) ==> k <= n ==> apart_from(w, v, k);
*/

/*@ assigns \nothing;
    ensures describes(\result, q, ones);
*/
static struct jobs jobs_of(ontime_problem q, const int64_t *ones)
{
  const int64_t *weight = q.objective == ONTIME_WEIGHT ? q.weight : ones;
  return (struct jobs){q.length, q.due, q.objective == ONTIME_TIME ? q.length : weight, q.count,
                       q.machines < 1 ? 1 : q.machines};
}

/*@ requires q.objective != ONTIME_TIME && q.objective != ONTIME_WEIGHT ==> \valid_read(ones + (0 .. q.count - 1));
    assigns \nothing;
    ensures \result <==> 0 <= q.count <= MAX_JOBS && right_weights(q, ones);
*/
static bool is_well_formed(ontime_problem q, const int64_t *ones)
{
  if (q.count < 0 || q.count > MAX_JOBS)
    return false;
  if (q.objective == ONTIME_TIME || q.objective == ONTIME_WEIGHT)
    return true;
  /*@ loop invariant 0 <= j <= q.count && \forall integer i; 0 <= i < j ==> ones[i] == 1;
      loop assigns j;
      loop variant q.count - j;
  */
  for (int64_t j = 0; j < q.count; j++)
    if (ones[j] != 1)
      return false;
  return true;
}

/*@ assigns \nothing;
    ensures offers(\result, q, a, e);
*/
static struct reduction reduction_of(ontime_problem q, struct instance_arrays a, struct evidence e)
{
  bool time = q.objective == ONTIME_TIME;
  struct jobs reduced = {a.length, a.due, time ? a.length : a.weight, e.count,
                         q.machines < 1 ? 1 : q.machines};
  return (struct reduction){reduced, a.order, e.divisor, e.unit};
}

/* An answer with no job on time, and no label. */
/*@ assigns \nothing;
    ensures \result.flaw == flaw && ANSWER.proof == ONTIME_PROOF_NONE;
    ensures ANSWER.on_time == 0 && ANSWER.tardy == tardy && ANSWER.tardy_bound == bound;
    ensures ANSWER.schedule == {out \with .count = (int64_t)0};
*/
static struct gate_result all_tardy(ontime_schedule out, enum flaw flaw, int64_t tardy,
                                    int64_t bound)
{
  out.count = 0;
  return (struct gate_result){
      {.tardy = tardy, .tardy_bound = bound, .schedule = out}, false, flaw, 0};
}

struct gate_result gate(ontime_problem q, struct gate_arrays a, struct evidence e,
                        struct workspace w, struct search *search, struct budget *budget)
{
  bool has_arrays = a.out.schedule.count == q.count;
  if (!has_arrays && q.objective != ONTIME_TIME && q.objective != ONTIME_WEIGHT)
    return all_tardy(a.out.schedule, FLAW_NUMBERS, q.count, 0);
  struct jobs in = jobs_of(q, a.instance.weight);
  int64_t whole = is_well_formed(q, a.instance.weight) ? checked_weight(in) : -1;
  if (whole < 0)
    return all_tardy(a.out.schedule, FLAW_NUMBERS, 0, 0);
  if (!has_arrays)
    return all_tardy(a.out.schedule, FLAW_NONE, whole, hopeless_weight(in));
  struct reduction r = reduction_of(q, a.instance, e);
  if (r.jobs.count > q.count)
    r.jobs.count = -1;
  //@ assert readable: readable_reduction(r);
  //@ assert whole: apart_from(w, r.jobs.length, q.count) && apart_from(w, r.jobs.due, q.count);
  //@ assert weights: apart_from(w, r.jobs.weight, q.count);
  //@ assert apart: usable(w, r.jobs);
  return decide(in, r, e.call, a.out, w, search, budget);
}

struct check_result gate_check(ontime_problem q, const int64_t *ones, ontime_schedule s,
                               uint8_t *seen)
{
  if (!is_well_formed(q, ones))
    return (struct check_result){FLAW_NUMBERS, 0, 0, 0};
  return check_schedule(jobs_of(q, ones), s, seen);
}
