/* Proved: the bound drops no state that could still reach the target. */
#include "proved/lists/state_bound.h"

/* The level at job j plus the price there of two spans of time; or -1 if there are no levels, or a
   number is out of range. */
/*@ requires valid_levels(v, n) && 0 <= j <= n && 0 <= start && 0 <= width;
    assigns \nothing;
    ensures 0 <= \result ==> 1 <= v.scale && 0 <= v.price[j] && \result <= 2 * PRICE_LIMIT &&
      \result == v.level[j] + net_cost(v.price[j], 0, start + width, 0);
*/
static int64_t level_at(struct levels v, int64_t j, int64_t start,
                        int64_t width) /*@ ghost (int64_t n) */
{
  if (v.scale == 0 || start > PRICE_LIMIT || width > PRICE_LIMIT)
    return -1;
  int64_t price = v.price[j];
  int64_t level = v.level[j];
  int64_t time = start + width;
  if (price < 0 || level < 0 || level > PRICE_LIMIT || (price > 0 && time > PRICE_LIMIT / price))
    return -1;
  //@ assert 0 < price ==> 0 <= price * time <= price * (PRICE_LIMIT / price) <= PRICE_LIMIT;
  return level + price * time;
}

struct pruned prune_forward(struct segment s, struct levels v, struct states m, struct list list,
                            int64_t j, int64_t before, int64_t after)
{
  int64_t base = level_at(v, j, s.start, 0) /*@ ghost (s.jobs.count) */;
  if (base < 0)
    return (struct pruned){list.end, before};
  int64_t most = after == NO_SHORTFALL ? PRICE_LIMIT : -v.target - after - base;
  /*@ assert cost: \forall \list<integer> x; shortfall_before(s, v, x, j) ==
        base + net_cost(v.price[j], v.scale, gain(s.jobs.length, x, j), gain(s.jobs.weight, x, j)); */
  /*@ assert most: after != NO_SHORTFALL ==> \forall \list<integer> x; promising(s, v, x) ==>
        shortfall_before(s, v, x, j) <= base + most; */
  struct pruned kept = frontier_prune(m, list, v.price[j], v.scale, most);
  /*@ assert least: 0 <= kept.end ==> \forall \list<integer> x; promising(s, v, x) ==>
        base + kept.least <= shortfall_before(s, v, x, j); */
  return (struct pruned){kept.end, base + kept.least};
}

struct pruned prune_backward(struct segment s, struct levels v, struct states m, struct list list,
                             int64_t j, int64_t before, int64_t after)
{
  int64_t base = level_at(v, j, s.start, s.width) /*@ ghost (s.jobs.count) */;
  if (base < 0)
    return (struct pruned){list.end, after};
  int64_t most = before == NO_SHORTFALL ? PRICE_LIMIT : base - v.target - before;
  /*@ assert cost: \forall \list<integer> x; shortfall_after(s, v, x, j) + base ==
        net_cost(v.price[j], v.scale, s.width - gain(s.jobs.length, x, j),
                 gain(s.jobs.weight, x, s.jobs.count) - gain(s.jobs.weight, x, j)); */
  /*@ assert most: before != NO_SHORTFALL ==> \forall \list<integer> x; promising(s, v, x) ==>
        shortfall_after(s, v, x, j) + base <= most; */
  struct pruned kept = frontier_prune(m, list, v.price[j], v.scale, most);
  /*@ assert least: 0 <= kept.end ==> \forall \list<integer> x; promising(s, v, x) ==>
        kept.least - base <= shortfall_after(s, v, x, j); */
  return (struct pruned){kept.end, kept.least - base};
}
