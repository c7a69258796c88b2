#include "proved/lists/gain_bound.h"

#include "proved/lists/lists.h"
#include "proved/lists/price_bound.h"
#include "proved/lists/price_limits.h"
#include "spec/window/exchange.h"

/*@ ghost
  /@ requires solvable(in);
     assigns \nothing;
     ensures gains: \forall \list<integer> x; gain(in.weight, x, in.count) <= MAX_TOTAL;
     ensures grow: \forall \list<integer> x, integer j; 0 <= j <= in.count ==>
       0 <= loss(margin, x, j) <= loss(margin, x, in.count);
  @/
  static void losses_grow(struct jobs in, const int32_t *margin)
  {
    /@ loop invariant range: 0 <= k <= in.count;
       loop invariant gains: \forall \list<integer> x; gain(in.weight, x, k) <= total(in.weight, k);
       loop invariant grow: \forall \list<integer> x, integer j; 0 <= j <= k ==> 0 <= loss(margin, x, j) <= loss(margin, x, k);
       loop assigns k;
       loop variant in.count - k;
    @/
    for (int64_t k = 0; k < in.count; k++) {
      /@ assert \forall \list<integer> x; 0 <= loss(margin, x, k) <= loss(margin, x, k + 1); @/
    }
  }

  /@ requires solvable(s.jobs) && s.start == 0 && s.width == s.jobs.due[s.jobs.count - 1];
     assigns \nothing;
     ensures \forall \list<integer> x; feasible(s.jobs.length, s.jobs.due, x, s.jobs.count, 1) ==>
       loss(s.margin, x, s.jobs.count) <= s.allowance ==> candidate(s, x);
  @/
  static void selections_are_candidates(struct segment s)
  {
    struct jobs in = s.jobs;
    feasible_is_within_dates(in.length, in.due, in.count);
    sums_grow(in.length, in.count, 0);
    /@ assert times: \forall \list<integer> x, integer j; within_dates(in.length, in.due, x, in.count) ==> 0 <= j <= in.count ==>
         0 <= gain(in.length, x, j) <= gain(in.length, x, in.count) <= s.width && (0 < j ==> gain(in.length, x, j) <= in.due[j - 1]); @/
    sums_grow(in.weight, in.count, 0);
    losses_grow(in, s.margin);
    /@ assert limits: \forall \list<integer> x, integer j; within_dates(in.length, in.due, x, in.count) ==> 0 <= j <= in.count ==>
         loss(s.margin, x, in.count) <= s.allowance ==> within_limits_at(s, x, j); @/
  }
*/

/*@ requires 1 <= scale && 1 <= step && 0 <= sum && -1 <= known;
    assigns \nothing;
    ensures most: known <= \result && 0 <= \result && (known < \result ==> \result == sum / scale);
    ensures bound: \forall integer g, l; affords(scale, g, step, l, sum) ==> 0 <= l ==> g <= \result;
*/
static int64_t most_gain(int64_t scale, int64_t sum, int64_t known) /*@ ghost (int64_t step) */
{
  //@ assert remainder: 0 <= sum / scale <= sum < scale * (sum / scale) + scale;
  /*@ assert bound: \forall integer g, l; affords(scale, g, step, l, sum) ==> 0 <= l ==> 0 < scale * (sum / scale + 1 - g); */
  return sum / scale > known ? sum / scale : known;
}

/*@ ghost
  /@ requires 0 <= scale && gap + scale * least == sum;
     assigns \nothing;
     ensures \forall integer g, l; affords(scale, g, step, l, sum) ==> least <= g ==> affords(0, 0, step, l, gap);
  @/
  static void gain_leaves_a_gap(int64_t scale, int64_t step, int64_t sum, int64_t least, int64_t gap)
  {
  }
*/

/*@ requires 1 <= scale && 1 <= step && 0 <= sum && -1 <= known < sum / scale;
    assigns \nothing;
    ensures 0 <= \result;
    ensures bound: \forall integer g, l; affords(scale, g, step, l, sum) ==> known < g ==> l <= \result;
*/
static int64_t most_loss(int64_t scale, int64_t step, int64_t sum, int64_t known)
{
  //@ assert product: sum / scale <= sum && 0 <= scale * (known + 1) <= scale * (sum / scale) <= sum;
  int64_t gap = sum - scale * (known + 1);
  //@ assert remainder: 0 <= gap / step <= gap < step * (gap / step) + step;
  //@ ghost gain_leaves_a_gap(scale, step, sum, known + 1, gap);
  //@ assert bound: \forall integer l; affords(0, 0, step, l, gap) ==> 0 < step * (gap / step + 1 - l);
  return gap / step;
}

struct price_limits limits_from_prices(struct jobs in, int64_t known, struct workspace w)
{
  if (known < -1 || w.size.i32 < in.count || w.size.i64 < AT_LEVEL_PRICES(in.count))
    return (struct price_limits){.gain_bound = -1, .allowance = 0};
  const int64_t *v = w.i64;
  struct time_prices e = {.price = v + AT_PRICES,
                          .margin = w.i32,
                          .dropped = v + AT_DROPPED(in.count),
                          .weight = v[AT_WEIGHT],
                          .fee = v[AT_FEE],
                          .scale = v[AT_SCALE],
                          .unit = v[AT_UNIT],
                          .step = v[AT_STEP]};
  int64_t sum = price_sum(in, e, known);
  if (sum < 0)
    return (struct price_limits){.gain_bound = -1, .allowance = 0};
  //@ ghost losses_grow(in, w.i32);
  int64_t most = most_gain(e.scale, sum, known) /*@ ghost (e.step) */;
  //@ assert bound: ceiling(in.length, in.due, in.weight, in.count, 1, most);
  return (struct price_limits){
      .gain_bound = most, .allowance = most > known ? most_loss(e.scale, e.step, sum, known) : 0};
}

int64_t time_price_bound(struct jobs in, int64_t known, struct workspace w)
{
  return limits_from_prices(in, known, w).gain_bound;
}

/*@ requires 0 <= n <= MAX_JOBS && \valid_read(margin + (0 .. n - 1));
    assigns \nothing;
    ensures 0 <= \result && \forall \list<integer> x; loss(margin, x, n) <= \result;
*/
static int64_t greatest_loss(const int32_t *margin, int64_t n)
{
  int64_t sum = 0;
  /*@ loop invariant range: 0 <= j <= n && 0 <= sum <= 0x80000000 * j;
      loop invariant bound: \forall \list<integer> x; loss(margin, x, j) <= sum;
      loop assigns j, sum;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++)
    sum += margin[j] < 0 ? -(int64_t)margin[j] : margin[j];
  return sum;
}

struct levels levels_in(struct workspace w, int64_t n)
{
  if (w.size.i64 < AT_LEVELS_END(n) || w.i64[AT_LEVELS_SCALE] < 1)
    return (struct levels){.price = w.i64, .level = w.i64, .scale = 0, .target = 0};
  return (struct levels){.price = w.i64 + AT_LEVEL_PRICES(n),
                         .level = w.i64 + AT_LEVELS(n),
                         .scale = w.i64[AT_LEVELS_SCALE],
                         .target = 0};
}

struct levels aimed_above(struct levels v, int64_t known)
{
  if (v.scale == 0 || known < -1 || known >= PRICE_LIMIT / v.scale)
    return (struct levels){.price = v.price, .level = v.level, .scale = 0, .target = 0};
  //@ assert 0 <= v.scale * (known + 1) <= v.scale * (PRICE_LIMIT / v.scale) <= PRICE_LIMIT;
  return (struct levels){
      .price = v.price, .level = v.level, .scale = v.scale, .target = v.scale * (known + 1)};
}

/*@ ghost
  /@ requires s.start == 0 && 1 <= v.scale && v.target == -net_cost(0, v.scale, 0, known + 1);
     assigns \nothing;
     ensures before: \forall \list<integer> x, integer j; shortfall_before(s, v, x, j) == shortfall(s.jobs, v, x, j);
     ensures after: \forall \list<integer> x, integer j; known < gain(s.jobs.weight, x, s.jobs.count) ==>
       shortfall(s.jobs, v, x, j) + shortfall_after(s, v, x, j) + v.target <= 0;
  @/
  static void shortfalls_add_up(struct segment s, struct levels v, int64_t known)
  {
    /@ assert sum: \forall \list<integer> x, integer j; shortfall(s.jobs, v, x, j) + shortfall_after(s, v, x, j) ==
         net_cost(0, v.scale, 0, gain(s.jobs.weight, x, s.jobs.count)); @/
    /@ assert target: \forall integer g; known < g ==> net_cost(0, v.scale, 0, g) + v.target <= 0; @/
  }
*/

/* The levels in the workspace if they hold, and otherwise none. */
/*@ requires solvable(s.jobs) && s.start == 0 && valid_workspace(w);
    assigns \nothing;
    ensures valid: valid_levels(\result, s.jobs.count);
    ensures placed: levels_placed(\result, w, s.jobs.count);
    ensures promising: \forall \list<integer> x; feasible(s.jobs.length, s.jobs.due, x, s.jobs.count, 1) ==>
      known < gain(s.jobs.weight, x, s.jobs.count) ==> candidate(s, x) ==> promising(s, \result, x);
*/
static struct levels checked_levels(struct segment s, int64_t known, struct workspace w)
{
  struct levels v = aimed_above(levels_in(w, s.jobs.count), known);
  if (v.scale == 0 || !levels_hold(s.jobs, v))
    return (struct levels){.price = v.price, .level = v.level, .scale = 0, .target = 0};
  //@ ghost shortfalls_add_up(s, v, known);
  //@ ghost feasible_is_within_dates(s.jobs.length, s.jobs.due, s.jobs.count);
  return v;
}

/* No promising selection gains more than the result, unless that is -1. */
/*@ requires valid_segment(s) && valid_levels(v, s.jobs.count) && usable(w, s.jobs);
    requires s.margin == w.i32 && s.jobs.count <= w.size.i32 && levels_placed(v, w, s.jobs.count);
    assigns w.u64[0 .. w.size.u64 - 1], w.u32[0 .. w.size.u32 - 1];
    ensures 0 <= \result ==> \forall \list<integer> x; promising(s, v, x) ==> gain(s.jobs.weight, x, s.jobs.count) <= \result;
*/
static int64_t best_candidate(struct segment s, struct levels v, struct workspace w,
                              struct budget *budget)
{
  int64_t count = w.size.u32;
  if (count < 1 || count > MAX_TOTAL / 2 || w.size.u64 < SPLIT_SIZE + 2 * count)
    return -1;
  struct states states = {.time = w.u64 + SPLIT_SIZE,
                          .gain = w.u64 + SPLIT_SIZE + count,
                          .loss = w.u32,
                          .count = count};
  struct list_split split = lists_split(s, v, states, budget);
  describe_split(states, split, w.u64);
  return split.best.gain;
}

int64_t lists_gain_bound(struct jobs in, int64_t known, struct workspace w, struct budget *budget)
{
  if (w.size.i32 < in.count)
    return -1;
  struct price_limits limits = limits_from_prices(in, known, w);
  if (0 <= limits.gain_bound && limits.gain_bound <= known)
    return known;
  int64_t allowance = limits.gain_bound < 0 ? greatest_loss(w.i32, in.count) : limits.allowance;
  //@ assert allows: allows(in, w.i32, known, allowance);
  if (allowance > 0xffffffff)
    return -1;
  struct segment s = {.jobs = in,
                      .margin = w.i32,
                      .start = 0,
                      .width = in.due[in.count - 1],
                      .allowance = allowance};
  //@ ghost selections_are_candidates(s);
  int64_t best = best_candidate(s, checked_levels(s, known, w), w, budget);
  return best < 0 || best > known ? best : known;
}
