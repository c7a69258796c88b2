/* Proved: bounds on the gain, and on the number, of the undecided jobs that can be on time. */
#include "proved/prices/duality.h"

#include "proved/base/scaled.h"
#include "spec/lemmas/loads.h"

/*@ logic integer load_worth(struct jobs in, struct job_prices e, \list<integer> x, integer j, integer m) =
      m <= 0 ? 0 : load_worth(in, e, x, j, m - 1) + worth(e, j, load(in.length, x, j, m));

    // The left side of the inequality, as a predicate that keeps products out of the provers' way.
    predicate paid(integer scale, integer gain, integer fee, integer count, integer sum) =
      scale * gain - fee * count <= sum;

    logic integer paid_for(struct jobs in, struct job_prices e, \list<integer> x, integer j) =
      e.sums[j] + load_worth(in, e, x, j, in.machines);

    // The second term of the left side of `paid`, job by job.
    logic integer fees(integer fee, \list<integer> x, integer j) =
      j <= 0 ? 0 : fees(fee, x, j - 1) + (\nth(x, j - 1) != 0 ? fee : 0);
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> x; is_scaled(fees(fee, x, n), fee, chosen(x, n));
  @/
  static void count_multiplies_out(int64_t fee, int64_t n)
  {
    scaled_steps_add(fee, 1);
    /@ assert one: product(fee, 1) == fee; @/
    /@ loop invariant 0 <= j <= n;
       loop invariant sum: \forall \list<integer> x; is_scaled(fees(fee, x, j), fee, chosen(x, j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  /@ requires 0 <= j < in.count && 0 <= in.machines && worth_covers(in, e, j) && 0 <= in.length[j];
     requires \forall \list<integer> x, integer i; feasible(in.length, in.due, x, in.count, in.machines) ==>
       1 <= i <= in.machines ==> 0 <= load(in.length, x, j, i) && load(in.length, x, j + 1, i) <= in.due[j];
     assigns \nothing;
     ensures \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
       load_worth(in, e, x, j, in.machines) + (\nth(x, j) != 0 ? priced(in, e, j) : 0) <= load_worth(in, e, x, j + 1, in.machines);
  @/
  static void one_job_is_paid_for(struct jobs in, struct job_prices e, int64_t j)
  {
    /@ loop invariant 0 <= i <= in.machines;
       loop invariant paid: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
         load_worth(in, e, x, j, i) + (1 <= \nth(x, j) <= i ? priced(in, e, j) : 0) <= load_worth(in, e, x, j + 1, i);
       loop assigns i;
       loop variant in.machines - i;
    @/
    for (int64_t i = 0; i < in.machines; i++) {
      /@ assert load: \forall \list<integer> x;
           load(in.length, x, j + 1, i + 1) == load(in.length, x, j, i + 1) + (\nth(x, j) == i + 1 ? in.length[j] : 0); @/
      /@ assert machine: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
           worth(e, j, load(in.length, x, j, i + 1)) + (\nth(x, j) == i + 1 ? priced(in, e, j) : 0) <=
           worth(e, j + 1, load(in.length, x, j + 1, i + 1)); @/
    }
  }

  /@ requires 0 <= in.machines && worth_rises(e, s.job);
     assigns \nothing;
     ensures zero: \forall \list<integer> x; 0 <= load_worth(in, e, x, s.job, in.machines);
     ensures left: \forall \list<integer> x; completes(in, x, s) ==>
       load_worth(in, e, x, s.job, in.machines) <= free_worth(e, s.job, s.free, in.machines);
  @/
  static void loads_are_worth_no_more(struct jobs in, struct job_prices e, struct machines_state s)
  {
    /@ loop invariant 0 <= i <= in.machines;
       loop invariant zero: \forall \list<integer> x; 0 <= load_worth(in, e, x, s.job, i);
       loop invariant left: \forall \list<integer> x; completes(in, x, s) ==>
         load_worth(in, e, x, s.job, i) <= free_worth(e, s.job, s.free, i);
       loop assigns i;
       loop variant in.machines - i;
    @/
    for (int64_t i = 0; i < in.machines; i++) {
      /@ assert fits: \forall \list<integer> x; completes(in, x, s) ==> load(in.length, x, s.job, i + 1) <= free_time(s.free, i); @/
    }
  }

  /@ requires solvable(in) && sound_table(in, e) && 0 <= s.job <= in.count;
     requires sum == e.sums[s.job] + free_worth(e, s.job, s.free, in.machines);
     assigns \nothing;
     ensures \forall \list<integer> x; completes(in, x, s) ==> paid(e.scale, gain(in.weight, x, s.job), e.fee, chosen(x, s.job), sum);
  @/
  static void duality_theorem(struct jobs in, struct job_prices e, struct machines_state s, int64_t sum)
  {
    loads_grow(in.length, in.count);
    loads_are_on_time(in.length, in.due, in.count, in.machines);
    /@ assert first: worth_covers(in, e, 0); @/
    loads_are_worth_no_more(in, e, (struct machines_state){0});
    /@ assert none: \forall \list<integer> x; 0 <= paid_for(in, e, x, 0); @/
    /@ loop invariant 0 <= j <= s.job;
       loop invariant paid: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
         scaled_gain(in.weight, e.scale, x, j) - fees(e.fee, x, j) <= paid_for(in, e, x, j);
       loop assigns j;
       loop variant s.job - j;
    @/
    for (int64_t j = 0; j < s.job; j++)
      one_job_is_paid_for(in, e, j);
    loads_are_worth_no_more(in, e, s);
    /@ assert left: \forall \list<integer> x; completes(in, x, s) ==>
         scaled_gain(in.weight, e.scale, x, s.job) - fees(e.fee, x, s.job) <= sum; @/
    gain_multiplies_out(in.weight, e.scale, s.job);
    count_multiplies_out(e.fee, s.job);
  }

  /@ requires 0 <= sum && 1 <= scale && 0 <= fee && 0 <= most && total == sum + product(fee, most);
     assigns \nothing;
     ensures value: 0 <= quotient(total, scale) <= total;
     ensures floor: \forall integer g, c; paid(scale, g, fee, c, sum) ==> c <= most ==> g <= quotient(total, scale);
  @/
  static void gains_are_whole(int64_t scale, int64_t fee, int64_t most, int64_t sum, int64_t total)
  {
    /@ assert remainder: total < scale * quotient(total, scale) + scale; @/
    /@ assert counted: \forall integer g, c; paid(scale, g, fee, c, sum) ==> c <= most ==> paid(scale, g, 0, 0, total); @/
  }

  /@ requires 0 <= sum && fee <= -1;
     assigns \nothing;
     ensures value: 0 <= quotient(sum, -fee) <= sum;
     ensures floor: \forall integer g, c; paid(0, g, fee, c, sum) ==> c <= quotient(sum, -fee);
  @/
  static void counts_are_whole(int64_t fee, int64_t sum)
  {
    /@ assert remainder: sum < -fee * quotient(sum, -fee) - fee; @/
  }
*/

int64_t free_time_of(struct free_times f, int64_t k) /*@ ghost (int64_t m) */
{
  int64_t time = f.times[k];
  if (k == f.to)
    time = f.start;
  else if (f.from <= k && k < f.to)
    time = f.times[k + 1];
  return time < f.limit ? time : f.limit;
}

/*@ requires usable_table(in, e) && valid_state(in, s);
    assigns \nothing;
    ensures 0 <= \result == state_worth(in, e, s);
*/
static int64_t worth_of_state(struct jobs in, struct job_prices e, struct machines_state s)
{
  //@ assert rises: worth_rises(e, s.job);
  //@ assert covers: worth_covers(in, e, s.job == 0 ? 0 : s.job - 1);
  int64_t sum = e.sums[s.job];
  /*@ loop invariant 0 <= k <= in.machines;
      loop invariant sum: 0 <= sum == \min(MAX_TOTAL, e.sums[s.job] + free_worth(e, s.job, s.free, k));
      loop assigns k, sum;
      loop variant in.machines - k;
  */
  for (int64_t k = 0; k < in.machines; k++) {
    int64_t time = free_time_of(s.free, k) /*@ ghost (in.machines) */;
    sum = capped_sum(sum, price_worth(e, s.job, time) /*@ ghost (in) */);
  }
  return sum;
}

int64_t most_gain(struct jobs in, struct job_prices e, struct machines_state s)
{
  int64_t sum = worth_of_state(in, e, s);
  int64_t total = capped_sum(sum, capped_product(e.fee, s.most));
  //@ assert total: total == scaled_bound(in, e, s);
  if (total == MAX_TOTAL)
    return MAX_TOTAL;
  //@ ghost duality_theorem(in, e, s, sum);
  //@ ghost gains_are_whole(e.scale, e.fee, s.most, sum, total);
  //@ assert bound: \forall \list<integer> x; completes(in, x, s) ==> gain(in.weight, x, s.job) <= quotient(total, e.scale);
  return total / e.scale;
}

int64_t most_on_time(struct jobs in, struct job_prices e, struct machines_state s)
{
  int64_t sum = worth_of_state(in, e, s);
  if (sum == MAX_TOTAL)
    return MAX_TOTAL;
  //@ ghost duality_theorem(in, e, s, sum);
  //@ ghost counts_are_whole(e.fee, sum);
  //@ assert bound: \forall \list<integer> x; completes(in, x, s) ==> chosen(x, s.job) <= quotient(sum, -e.fee);
  return sum / -e.fee;
}
