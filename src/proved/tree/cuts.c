/* Proved: every selection satisfies a cut that passes, and every right cut passes. */
#include "proved/tree/cuts.h"

#include "proved/model/scan.h"
#include "spec/lemmas/loads.h"
#include "spec/lemmas/times.h"

/*@ ghost
  /@ requires solvable(in) && 0 <= time;
     requires \forall integer j; 0 <= j < in.count ==> work[j] <= work_by(in, time, j);
     assigns \nothing;
     ensures \forall \list<integer> x, integer i; feasible(in.length, in.due, x, in.count, in.machines) ==>
       1 <= i ==> load(work, x, in.count, i) <= time;
  @/
  static void each_machine_has_the_time(struct jobs in, const int64_t *work, int64_t time)
  {
    /@ loop invariant 0 <= j <= in.count;
       loop invariant work: \forall \list<integer> x, integer i; feasible(in.length, in.due, x, in.count, in.machines) ==>
         1 <= i ==> load(work, x, j, i) <= \min(time, load(in.length, x, j, i));
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      /@ assert job: 1 <= in.length[j] && work[j] <= work_by(in, time, j); @/
    }
  }

  /@ requires solvable(in) && 0 <= time;
     requires \forall integer j; 0 <= j < in.count ==> work[j] <= work_by(in, time, j);
     assigns \nothing;
     ensures ceiling(in.length, in.due, work, in.count, in.machines, product(in.machines, time));
  @/
  static void time_cut_theorem(struct jobs in, const int64_t *work, int64_t time)
  {
    each_machine_has_the_time(in, work, time);
    /@ loop invariant 0 <= i <= in.machines;
       loop invariant sum: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
         load_sum(work, x, in.count, i) <= times(time, i);
       loop assigns i;
       loop variant in.machines - i;
    @/
    for (int64_t i = 0; i < in.machines; i++);
    weights_add_up(in.length, in.due, work, in.count, in.machines);
    times_is_a_product(in.machines);
    /@ assert product: times(time, in.machines) == product(in.machines, time); @/
  }
*/

bool check_time_cut(struct tree t, int64_t r)
{
  //@ assert range: line_in_range(t, r);
  struct jobs in = t.jobs;
  const int64_t *work = line_coefficients(t, r);
  int64_t time = t.detail[r];
  int64_t capacity = capped_product(in.machines, time);
  if (capacity == MAX_TOTAL || capacity > t.limit[r])
    return false;
  /*@ loop invariant 0 <= j <= in.count && \forall integer k; 0 <= k < j ==> work[k] <= work_by(in, time, k);
      loop assigns j;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++)
    if (work[j] > 0 && (work[j] > in.length[j] || work[j] > time - (in.due[j] - in.length[j])))
      return false;
  //@ ghost time_cut_theorem(in, work, time);
  return true;
}

bool check_price_cut(struct tree t, int64_t r, struct budget *budget)
{
  //@ assert range: line_in_range(t, r);
  if (t.detail[r] > t.size)
    return false;
  struct jobs in = t.jobs;
  in.weight = line_coefficients(t, r);
  struct price_evidence evidence = {.numbers = t.numbers + t.detail[r],
                                    .size = t.size - t.detail[r]};
  return checked_total(in.weight, in.count) >= 0 &&
         job_price_search(in, t.limit[r], evidence, budget) >= 0;
}
