#include "solve/weighted/price_bound.h"

#include "spec/exchange.h"

/*@ // A gain, plus the worth of the time that is left, is at most `sum`.
    predicate covered(integer scale, integer gain, integer price, integer left, integer sum) =
      scale * gain + price * left <= sum;

    // That holds for every selection, after the jobs before j.
    predicate all_covered(struct jobs in, integer j, integer scale, integer price, integer sum) =
      \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        covered(scale, gain(in.weight, x, j), price, due_before(in.due, j) - gain(in.length, x, j), sum);
*/

/*@ ghost
  /@ requires price <= before && value == dual_term(scale, price, wait, length, weight);
     assigns \nothing;
     ensures \forall integer g, left, g2, left2; covered(scale, g, before, left, sum) ==> 0 <= left ==>
       (g2 == g && left2 == left + wait) || (g2 == g + weight && left2 == left + wait - length) ==>
       covered(scale, g2, price, left2, sum + value);
  @/
  static void stays_covered(int64_t scale, int64_t before, int64_t price, int64_t wait, int64_t length, int64_t weight,
                            int64_t sum, int64_t value)
  {
    /@ assert cheaper: \forall integer g, left; covered(scale, g, before, left, sum) ==> 0 <= left ==>
         covered(scale, g, price, left, sum); @/
    /@ assert value: price * wait <= value && price * wait + scale * weight - price * length <= value; @/
    /@ assert tardy: \forall integer g, left, left2; covered(scale, g, price, left, sum) ==> left2 == left + wait ==>
         covered(scale, g, price, left2, sum + value); @/
    /@ assert taken: \forall integer g, left, g2, left2; covered(scale, g, price, left, sum) ==> g2 == g + weight ==>
         left2 == left + wait - length ==> covered(scale, g2, price, left2, sum + value); @/
  }

  /@ requires 1 <= scale && 0 <= price && 0 <= sum;
     assigns \nothing;
     ensures \result == sum / scale;
     ensures \forall integer g, left; covered(scale, g, price, left, sum) ==> 0 <= left ==> g <= \result;
  @/
  static int64_t divide(int64_t scale, int64_t price, int64_t sum)
  {
    /@ assert remainder: sum < scale * (sum / scale) + scale; @/
    return sum / scale;
  }
*/

/*@ requires 0 <= a && 0 <= b;
    assigns \nothing;
    ensures 0 <= \result == \min(product(a, b), MAX_TOTAL);
*/
static int64_t capped_product(int64_t a, int64_t b)
{
  if (a == 0)
    return 0;
  if (b > MAX_TOTAL / a) {
    //@ assert MAX_TOTAL < a * (MAX_TOTAL / a) + a <= a * b;
    return MAX_TOTAL;
  }
  //@ assert 0 <= a * b <= a * (MAX_TOTAL / a) <= MAX_TOTAL;
  return a * b;
}

/* What job j adds to the sum, or MAX_TOTAL if a number is too large. */
/*@ requires 0 <= scale && 0 <= price && 0 <= wait && 0 <= length && 0 <= weight;
    assigns \nothing;
    ensures 0 <= \result <= MAX_TOTAL;
    ensures product(scale, weight) >= MAX_TOTAL ? \result == MAX_TOTAL :
      \result == \min(MAX_TOTAL, dual_term(scale, price, wait, length, weight));
*/
static int64_t job_value(int64_t scale, int64_t price, int64_t wait, int64_t length, int64_t weight)
{
  int64_t time = capped_product(price, wait), gain = capped_product(scale, weight);
  int64_t margin = gain - capped_product(price, length);
  if (gain == MAX_TOTAL || margin >= MAX_TOTAL - time)
    return MAX_TOTAL;
  return time + (margin > 0 ? margin : 0);
}

/*@ ghost
  /@ requires 0 <= j < in.count && price <= before && all_covered(in, j, scale, before, sum);
     requires readable_jobs(in) && wait == in.due[j] - due_before(in.due, j);
     requires value == dual_term(scale, price, wait, in.length[j], in.weight[j]);
     assigns \nothing;
     ensures all_covered(in, j + 1, scale, price, sum + value);
  @/
  static void duality_step(struct jobs in, int64_t j, int64_t scale, int64_t before, int64_t price, int64_t wait,
                           int64_t sum, int64_t value)
  {
    stays_covered(scale, before, price, wait, in.length[j], in.weight[j], sum, value);
    /@ assert left: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
         0 <= due_before(in.due, j) - gain(in.length, x, j); @/
    /@ assert step: \forall \list<integer> x;
         (gain(in.weight, x, j + 1) == gain(in.weight, x, j) && gain(in.length, x, j + 1) == gain(in.length, x, j)) ||
         (gain(in.weight, x, j + 1) == gain(in.weight, x, j) + in.weight[j] &&
          gain(in.length, x, j + 1) == gain(in.length, x, j) + in.length[j]); @/
    /@ assert date: due_before(in.due, j + 1) == due_before(in.due, j) + wait; @/
  }
*/

int64_t price_bound(struct jobs in, struct workspace w)
{
  if (w.size.u64 <= in.count || w.u64[in.count] < 1 || w.u64[in.count] > MAX_TOTAL)
    return -1;
  int64_t scale = (int64_t)w.u64[in.count], before = MAX_TOTAL, sum = 0;
  /*@ loop invariant 0 <= j <= in.count && 0 <= before == (j == 0 ? MAX_TOTAL : w.u64[j - 1]);
      loop invariant sum: 0 <= sum == dual_value(in, w.u64, scale, j) < MAX_TOTAL;
      loop invariant bound: all_covered(in, j, scale, before, sum);
      loop assigns j, before, sum;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    if (w.u64[j] > (uint64_t)before)
      return -1;
    //@ assert job: 1 <= in.length[j] <= in.due[j] && 0 <= in.weight[j] && 0 <= due_before(in.due, j) <= in.due[j];
    int64_t price = (int64_t)w.u64[j], wait = in.due[j] - (j > 0 ? in.due[j - 1] : 0);
    int64_t value = job_value(scale, price, wait, in.length[j], in.weight[j]);
    //@ assert same: price == w.u64[j] && wait == in.due[j] - due_before(in.due, j);
    /*@ assert next: dual_value(in, w.u64, scale, j + 1) ==
          sum + dual_term(scale, price, wait, in.length[j], in.weight[j]); */
    if (value >= MAX_TOTAL - sum)
      return -1;
    //@ ghost duality_step(in, j, scale, before, price, wait, sum, value);
    sum += value;
    before = price;
  }
  //@ ghost feasible_is_within_dates(in.length, in.due, in.count);
  //@ ghost int64_t most = divide(scale, before, sum);
  //@ assert all: all_covered(in, in.count, scale, before, sum);
  /*@ assert left: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        0 <= due_before(in.due, in.count) - gain(in.length, x, in.count); */
  /*@ assert gain: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        gain(in.weight, x, in.count) <= most; */
  return sum / scale;
}
