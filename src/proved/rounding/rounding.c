/* Jobs that are no harder have no greater optimum, because every schedule ends each of them no
   later. Comparing the two lists takes linear time. */
#include "proved/rounding/rounding.h"

#include "proved/gate/problem.h"

/*@ ghost
  /@ requires 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures \forall struct jobs a, b, \list<integer> s, x, integer i, k; a.count == n && no_harder(a, b) ==>
       upto(a.length, s, x, n, i, k) <= upto(b.length, s, x, n, i, k);
  @/
  static void no_job_ends_later(int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall struct jobs a, b, \list<integer> s, x, integer i, k; a.count == n && no_harder(a, b) ==>
         upto(a.length, s, x, j, i, k) <= upto(b.length, s, x, j, i, k);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert job: \forall struct jobs a, b; a.count == n && no_harder(a, b) ==> a.length[j] <= b.length[j]; @/
    }
  }

  /@ requires 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures \forall struct jobs a, b, \list<integer> s, x; a.count == n && no_harder(a, b) ==>
       tardy(a.length, a.due, a.weight, s, x, n, n) <= tardy(b.length, b.due, b.weight, s, x, n, n);
  @/
  static void no_schedule_costs_more(int64_t n)
  {
    no_job_ends_later(n);
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall struct jobs a, b, \list<integer> s, x; a.count == n && no_harder(a, b) ==>
         tardy(a.length, a.due, a.weight, s, x, n, j) <= tardy(b.length, b.due, b.weight, s, x, n, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert job: \forall struct jobs a, b; a.count == n && no_harder(a, b) ==>
           b.due[j] <= a.due[j] && 0 <= a.weight[j] <= b.weight[j]; @/
      /@ assert ends: \forall struct jobs a, b, \list<integer> s, x; a.count == n && no_harder(a, b) ==>
           completion(a.length, s, x, n, j) <= completion(b.length, s, x, n, j); @/
    }
  }

  /@ requires 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures bound: \forall struct jobs a, b, integer v; a.count == n && no_harder(a, b) ==>
       costs_at_least(a, v) ==> costs_at_least(b, v);
     ensures schedule: \forall struct jobs a, b, integer v; a.count == n && no_harder(a, b) ==>
       costs_at_most(b, v) ==> costs_at_most(a, v);
  @/
  static void relaxation_theorem(int64_t n)
  {
    no_schedule_costs_more(n);
  }
*/

/*@ requires 0 <= a.count && readable_jobs(a) && readable_jobs(b) && nonnegative(a.weight, a.count);
    terminates \true;
    assigns \nothing;
    ensures \result != 0 <==> no_harder(a, b);
*/
static bool is_no_harder(struct jobs a, struct jobs b)
{
  if (a.count != b.count || a.machines != b.machines)
    return false;
  /*@ loop invariant 0 <= j <= a.count;
      loop invariant \forall integer i; 0 <= i < j ==>
        a.length[i] <= b.length[i] && b.due[i] <= a.due[i] && a.weight[i] <= b.weight[i];
      loop assigns j;
      loop variant a.count - j;
  */
  for (int64_t j = 0; j < a.count; j++)
    if (a.length[j] > b.length[j] || a.due[j] < b.due[j] || a.weight[j] > b.weight[j])
      return false;
  return true;
}

struct rounded_label label_rounded_list(struct solved_jobs harder, struct solved_jobs easier)
{
  //@ ghost relaxation_theorem(easier.jobs.count);
  /*@ ghost costs_are_not_negative(easier.jobs.length, easier.jobs.due, easier.jobs.weight,
                                   easier.jobs.count, easier.jobs.machines); */
  //@ assert costs_at_least(easier.jobs, 0);
  struct rounded_label label = {.tardy_bound = 0, .proof = ONTIME_PROOF_NONE};
  if (!is_no_harder(easier.jobs, harder.jobs))
    return label;
  if (harder.proof != ONTIME_PROOF_NONE && harder.tardy == easier.tardy_bound)
    label.proof = easier.proof;
  if (easier.proof != ONTIME_PROOF_TESTED || label.proof == ONTIME_PROOF_TESTED)
    label.tardy_bound = easier.tardy_bound;
  return label;
}
