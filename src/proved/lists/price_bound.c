/* Proved: for any such prices and any fee, no selection that beats the known gain gains more than
   the result, less its loss. */
#include "proved/lists/price_bound.h"

#include "proved/base/capped.h"
#include "proved/lists/count_bound.h"

/*@ // The load from the jobs before n, with each length rounded down to whole units.
    logic integer units(int64_t *p, integer unit, \list<integer> x, integer n) =
      n <= 0 ? 0 : units(p, unit, x, n - 1) + (\nth(x, n - 1) != 0 ? p[n - 1] / unit : 0);

    predicate holds_units(integer t, integer unit, integer k) = unit * k <= t;

    // A gain and a loss, less the fees, plus the worth of the time that is left, are at most `sum`.
    predicate covered(integer scale, integer step, integer fee, integer price,
                      integer g, integer l, integer count, integer left, integer sum) =
      scale * g + step * l - fee * count + price * left <= sum;

    // Every selection is covered after the jobs before j, of which the last is due at `date`.
    predicate all_covered(struct jobs in, struct time_prices e, integer j, integer price, integer date, integer sum) =
      \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        0 <= date - units(in.length, e.unit, x, j) &&
        covered(e.scale, e.step, e.fee, price, gain(in.weight, x, j), loss(e.margin, x, j), chosen(x, j),
                date - units(in.length, e.unit, x, j), sum);

    predicate fit_in_units(struct jobs in, integer unit, integer n) =
      \forall \list<integer> x, integer j; within_dates(in.length, in.due, x, in.count) ==> 0 <= j < n ==>
        units(in.length, unit, x, j + 1) <= in.due[j] / unit;

    predicate in_range(struct time_prices e) = 1 <= e.scale && 1 <= e.unit && 1 <= e.step && -PRICE_LIMIT <= e.fee <= PRICE_LIMIT;

    // A job adds at most `value`, whether it is tardy or on time.
    predicate adds(struct time_prices e, integer price, integer wait, integer length, integer weight, integer margin,
                   integer value) =
      product(price, wait) + product(e.step, \max(0, margin)) <= value &&
      product(price, wait) + product(e.step, \max(0, -margin)) + product(e.scale, weight) - e.fee -
        product(price, length) <= value;
*/

/*@ ghost
  /@ requires 1 <= unit && 0 <= v;
     assigns \nothing;
     ensures add: \forall integer t, k; holds_units(t, unit, k) ==> holds_units(t + v, unit, k + v / unit);
     ensures most: \forall integer t, k; holds_units(t, unit, k) ==> t <= v ==> k <= v / unit;
  @/
  static void whole_units(int64_t v, int64_t unit)
  {
    /@ assert unit * (v / unit) <= v < unit * (v / unit) + unit; @/
    /@ assert \forall integer t, k; holds_units(t, unit, k) ==> t <= v ==> 0 < unit * (v / unit + 1 - k); @/
  }

  /@ requires solvable(in) && 1 <= unit;
     assigns \nothing;
     ensures fit_in_units(in, unit, in.count);
  @/
  static void rounding_down_keeps_due_dates(struct jobs in, int64_t unit)
  {
    /@ loop invariant range: 0 <= j <= in.count;
       loop invariant load: \forall \list<integer> x; holds_units(gain(in.length, x, j), unit, units(in.length, unit, x, j));
       loop invariant fit: fit_in_units(in, unit, j);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      whole_units(in.length[j], unit);
      /@ assert load: \forall \list<integer> x; holds_units(gain(in.length, x, j + 1), unit, units(in.length, unit, x, j + 1)); @/
      whole_units(in.due[j], unit);
      /@ assert fit: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
           units(in.length, unit, x, j + 1) <= in.due[j] / unit; @/
    }
  }

  /@ requires price <= before && price * wait + step * lost + scale * weight - fee * one - price * length <= value;
     assigns \nothing;
     ensures \forall integer g, l, k, left, g2, l2, k2, left2; covered(scale, step, fee, before, g, l, k, left, sum) ==>
       0 <= left && g2 == g + weight && l2 == l + lost && k2 == k + one && left2 == left + wait - length ==>
       covered(scale, step, fee, price, g2, l2, k2, left2, sum + value);
  @/
  static void stays_covered(int64_t scale, int64_t step, int64_t fee, int64_t before, int64_t price, int64_t wait,
                            int64_t length, int64_t weight, int64_t lost, int64_t one, int64_t sum, int64_t value)
  {
    /@ assert cheaper: \forall integer g, l, k, left; covered(scale, step, fee, before, g, l, k, left, sum) ==> 0 <= left ==>
         covered(scale, step, fee, price, g, l, k, left, sum); @/
    /@ assert added: \forall integer g, l, k, left; covered(scale, step, fee, price, g, l, k, left, sum) ==>
         covered(scale, step, fee, price, g + weight, l + lost, k + one, left + wait - length, sum + value); @/
  }

  /@ requires 0 <= j < in.count && price <= before && all_covered(in, e, j, before, date, sum);
     requires \valid_read(in.weight + j) && \valid_read(e.margin + j) && fit_in_units(in, e.unit, in.count);
     requires date + wait == in.due[j] / e.unit && length == in.length[j] / e.unit;
     requires adds(e, price, wait, length, in.weight[j], e.margin[j], value);
     assigns \nothing;
     ensures all_covered(in, e, j + 1, price, date + wait, sum + value);
  @/
  static void duality_step(struct jobs in, struct time_prices e, int64_t j, int64_t before, int64_t price, int64_t date,
                           int64_t wait, int64_t length, int64_t sum, int64_t value)
  {
    int64_t margin = e.margin[j], if_tardy = margin > 0 ? margin : 0, if_taken = if_tardy - margin;
    /@ assert losses: if_tardy == \max(0, margin) && if_taken == \max(0, -margin); @/
    stays_covered(e.scale, e.step, e.fee, before, price, wait, 0, 0, if_tardy, 0, sum, value);
    stays_covered(e.scale, e.step, e.fee, before, price, wait, length, in.weight[j], if_taken, 1, sum, value);
    /@ assert tardy: \forall \list<integer> x; \nth(x, j) == 0 ==>
         gain(in.weight, x, j + 1) == gain(in.weight, x, j) && loss(e.margin, x, j + 1) == loss(e.margin, x, j) + if_tardy &&
         chosen(x, j + 1) == chosen(x, j) && units(in.length, e.unit, x, j + 1) == units(in.length, e.unit, x, j); @/
    /@ assert taken: \forall \list<integer> x; \nth(x, j) != 0 ==>
         gain(in.weight, x, j + 1) == gain(in.weight, x, j) + in.weight[j] &&
         loss(e.margin, x, j + 1) == loss(e.margin, x, j) + if_taken && chosen(x, j + 1) == chosen(x, j) + 1 &&
         units(in.length, e.unit, x, j + 1) == units(in.length, e.unit, x, j) + length; @/
    /@ assert left: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
         0 <= date + wait - units(in.length, e.unit, x, j + 1); @/
  }

  /@ requires 0 <= price && sum + fee * count <= all;
     assigns \nothing;
     ensures \forall integer g, l, k, left; covered(scale, step, fee, price, g, l, k, left, sum) ==> 0 <= left ==>
       (0 < fee ==> k <= count) && (fee < 0 ==> count <= k) ==> affords(scale, g, step, l, all);
  @/
  static void fees_are_returned(int64_t scale, int64_t step, int64_t fee, int64_t price, int64_t count, int64_t sum,
                                int64_t all)
  {
    /@ assert free: \forall integer g, l, k, left; covered(scale, step, fee, price, g, l, k, left, sum) ==> 0 <= left ==>
         covered(scale, step, fee, 0, g, l, k, 0, sum); @/
    /@ assert most: 0 <= fee ==> \forall integer g, l, k; covered(scale, step, fee, 0, g, l, k, 0, sum) ==> k <= count ==>
         affords(scale, g, step, l, all); @/
    /@ assert fewest: fee <= 0 ==> \forall integer g, l, k; covered(scale, step, fee, 0, g, l, k, 0, sum) ==> count <= k ==>
         affords(scale, g, step, l, all); @/
  }
*/

/* Most factors are small, and a test is cheaper than a division. */
/*@ requires 0 <= a && 0 <= b;
    assigns \nothing;
    ensures 0 <= \result == \min(product(a, b), PRICE_LIMIT);
*/
static inline int64_t limited_product(int64_t a, int64_t b)
{
  if (a <= 0x10000000000 && b <= 0x100000) {
    //@ assert 0 <= a * b <= a * 0x100000 <= PRICE_LIMIT;
    return a * b;
  }
  int64_t product = capped_product(a, b);
  return product < PRICE_LIMIT ? product : PRICE_LIMIT;
}

/*@ assigns \nothing;
    ensures \result == \max(0, v);
*/
static int64_t positive_part(int64_t v)
{
  return v > 0 ? v : 0;
}

/* Most units are 1, and a test is cheaper than a division. */
/*@ requires 0 <= time && 1 <= unit;
    assigns \nothing;
    ensures 0 <= \result == time / unit;
*/
static int64_t in_units(int64_t time, int64_t unit)
{
  return unit == 1 ? time : time / unit;
}

/* What a job adds to the sum. It is due `wait` after the job before it. */
/*@ requires in_range(e) && 0 <= price && 0 <= wait && 0 <= length && 0 <= weight;
    assigns \nothing;
    ensures 0 <= \result <= MAX_TOTAL;
    ensures \result < PRICE_LIMIT ==> adds(e, price, wait, length, weight, margin, \result);
*/
static int64_t job_value(struct time_prices e, int64_t price, int64_t wait, int64_t length,
                         int64_t weight, int32_t margin)
{
  int64_t time = limited_product(price, wait);
  int64_t gain = limited_product(e.scale, weight);
  int64_t tardy = limited_product(e.step, positive_part(margin));
  int64_t lost = limited_product(e.step, positive_part(-(int64_t)margin));
  int64_t taken = lost + gain - e.fee - limited_product(price, length);
  if (time == PRICE_LIMIT || gain == PRICE_LIMIT || tardy == PRICE_LIMIT || lost == PRICE_LIMIT)
    return PRICE_LIMIT;
  //@ assert time: time == product(price, wait) && gain == product(e.scale, weight);
  //@ assert tardy: tardy == product(e.step, \max(0, margin));
  //@ assert lost: lost == product(e.step, \max(0, -margin));
  //@ assert taken: lost + gain - e.fee - product(price, length) <= taken;
  return time + (taken > tardy ? taken : tardy);
}

/* The sum before the fees are returned, or -1. */
/*@ requires solvable(in) && readable_prices(e, in.count) && in_range(e);
    assigns \nothing;
    ensures \result < PRICE_LIMIT;
    ensures 0 <= \result ==> 0 <= e.price[in.count - 1] &&
      all_covered(in, e, in.count, e.price[in.count - 1], in.due[in.count - 1] / e.unit, \result);
*/
static int64_t dual_value(struct jobs in, struct time_prices e)
{
  int64_t before = MAX_TOTAL;
  int64_t date = 0;
  int64_t sum = 0;
  //@ ghost rounding_down_keeps_due_dates(in, e.unit);
  /*@ loop invariant range: 0 <= j <= in.count && 0 <= before && 0 <= date && 0 <= sum < PRICE_LIMIT;
      loop invariant last: 0 < j ==> before == e.price[j - 1] && date == in.due[j - 1] / e.unit;
      loop invariant bound: all_covered(in, e, j, before, date, sum);
      loop assigns j, before, date, sum;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    //@ assert job: 1 <= in.length[j] <= in.due[j] && 0 <= in.weight[j];
    int64_t price = e.price[j];
    int64_t wait = in_units(in.due[j], e.unit) - date;
    if (price < 0 || price > before || wait < 0)
      return -1;
    int64_t length = in_units(in.length[j], e.unit);
    int64_t value = job_value(e, price, wait, length, in.weight[j], e.margin[j]);
    if (value >= PRICE_LIMIT - sum)
      return -1;
    //@ ghost duality_step(in, e, j, before, price, date, wait, length, sum, value);
    sum += value;
    date += wait;
    before = price;
  }
  return sum;
}

/* At least the sum with the fees for `count` jobs; or -1. */
/*@ requires 0 <= sum < PRICE_LIMIT && -PRICE_LIMIT <= fee <= PRICE_LIMIT && 0 <= count;
    assigns \nothing;
    ensures 0 <= \result ==> sum + product(fee, count) <= \result;
*/
static int64_t with_fees(int64_t sum, int64_t fee, int64_t count)
{
  int64_t fees = limited_product(fee < 0 ? -fee : fee, count);
  //@ assert product(fee, count) == -product(-fee, count);
  if (fee < 0)
    return fees < sum ? sum - fees : 0;
  return fees < PRICE_LIMIT ? sum + fees : -1;
}

int64_t price_sum(struct jobs in, struct time_prices e, int64_t known)
{
  if (e.scale < 1 || e.unit < 1 || e.step < 1 || e.fee < -PRICE_LIMIT || e.fee > PRICE_LIMIT)
    return -1;
  int64_t sum = dual_value(in, e);
  int64_t count = 0;
  if (sum < 0)
    return -1;
  if (e.fee > 0)
    count = most_jobs(in, e.dropped);
  else if (e.fee < 0)
    count = fewest_jobs(in, e.weight, known);
  /*@ assert count: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        known < gain(in.weight, x, in.count) ==>
        (0 < e.fee ==> chosen(x, in.count) <= count) && (e.fee < 0 ==> count <= chosen(x, in.count)); */
  int64_t all = with_fees(sum, e.fee, count);
  if (all < 0)
    return -1;
  //@ ghost fees_are_returned(e.scale, e.step, e.fee, e.price[in.count - 1], count, sum, all);
  /*@ assert bound: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        known < gain(in.weight, x, in.count) ==>
        affords(e.scale, gain(in.weight, x, in.count), e.step, loss(e.margin, x, in.count), all); */
  //@ ghost feasible_is_within_dates(in.length, in.due, in.count);
  return all;
}

/*@ ghost
  /@ requires next <= price && fall == (price - next) * due;
     assigns \nothing;
     ensures \forall integer t, g; t <= due ==> net_cost(price, scale, t, g) <= net_cost(next, scale, t, g) + fall;
  @/
  static void price_falls(int64_t price, int64_t next, int64_t scale, int64_t due, int64_t fall)
  {
  }
*/

/* Whether a level that rises by `rise` covers a job, and the fall of the price at its due date. */
/*@ requires 0 <= next <= price && 1 <= scale && 0 <= length && 0 <= due && 0 <= weight;
    assigns \nothing;
    ensures \result ==> \forall integer t, g, t2, g2; (t2 == t && g2 == g) || (t2 == t + length && g2 == g + weight) ==>
      t2 <= due ==> net_cost(price, scale, t, g) <= net_cost(next, scale, t2, g2) + rise;
*/
static bool covers_job(int64_t rise, int64_t price, int64_t next, int64_t scale, int64_t length,
                       int64_t due, int64_t weight)
{
  int64_t fall = limited_product(price - next, due);
  int64_t gain = limited_product(scale, weight);
  int64_t margin = gain - limited_product(price, length);
  int64_t most = positive_part(margin);
  if (fall == PRICE_LIMIT || gain == PRICE_LIMIT || rise < fall + most)
    return false;
  //@ assert products: fall == (price - next) * due && scale * weight - price * length <= most;
  //@ ghost price_falls(price, next, scale, due, fall);
  /*@ assert taken: \forall integer t, g, t2, g2; t2 == t + length && g2 == g + weight ==>
        net_cost(price, scale, t, g) <= net_cost(price, scale, t2, g2) + most; */
  return true;
}

/*@ requires solvable(in) && valid_levels(v, in.count) && 1 <= v.scale && 0 <= j < in.count;
    assigns \nothing;
    ensures \result ==> \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
      shortfall(in, v, x, j) <= shortfall(in, v, x, j + 1);
*/
static bool level_holds(struct jobs in, struct levels v, int64_t j)
{
  int64_t price = v.price[j];
  int64_t next = v.price[j + 1];
  if (next < 0 || next > price || v.level[j] < 0 || v.level[j + 1] < 0)
    return false;
  /*@ assert step: \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==> gain(in.length, x, j + 1) <= in.due[j] &&
        ((gain(in.length, x, j + 1) == gain(in.length, x, j) && gain(in.weight, x, j + 1) == gain(in.weight, x, j)) ||
         (gain(in.length, x, j + 1) == gain(in.length, x, j) + in.length[j] &&
          gain(in.weight, x, j + 1) == gain(in.weight, x, j) + in.weight[j])); */
  return covers_job(v.level[j + 1] - v.level[j], price, next, v.scale, in.length[j], in.due[j],
                    in.weight[j]);
}

bool levels_hold(struct jobs in, struct levels v)
{
  /*@ loop invariant range: 0 <= k <= in.count;
      loop invariant grow: \forall \list<integer> x, integer i, j; within_dates(in.length, in.due, x, in.count) ==>
        0 <= i <= j <= k ==> shortfall(in, v, x, i) <= shortfall(in, v, x, j);
      loop assigns k;
      loop variant in.count - k;
  */
  for (int64_t k = 0; k < in.count; k++)
    if (!level_holds(in, v, k))
      return false;
  return true;
}
