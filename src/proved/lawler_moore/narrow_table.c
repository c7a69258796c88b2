/* Proved: no selection gains more than the result. The time is O(nD), where D is the last due
   date. */
#include "proved/lawler_moore/narrow_table.h"

#include "oracle/lawler_moore.h"
#include "proved/base/kernel.h"
#include "spec/lemmas/product.h"

/* About 60 microseconds of work. */
enum { TIMES_PER_POLL = 1 << 18, TIMES_PER_NANOSECOND = 4 };

/*@ requires source + w <= 0xffffffff;
    assigns \nothing;
    ensures \result == \max(kept, source + w);
*/
static inline uint32_t better(uint32_t kept, uint32_t source, uint32_t w)
{
  return source + w > kept ? source + w : kept;
}

VECTORISED bool narrow_relax(uint32_t *best, int64_t low, int64_t high, int64_t p, uint32_t w,
                             struct budget *budget)
{
  int64_t t = low;
  /*@ loop invariant low <= t;
      loop invariant todo: \forall integer u; t <= u <= high + p ==> best[u] == \at(best[u], Pre);
      loop invariant done: \forall integer u; low <= u < t ==> best[u] == \max(\at(best[u], Pre), \at(best[u + p], Pre) + w);
      loop invariant time: SPENT <= 2 * (t - low) && t <= \max(low, high + 1);
      loop assigns t, best[low .. high], steps;
      loop variant high - t;
  */
  while (t <= high) {
    tick();
    int64_t stop = high - t < TIMES_PER_POLL ? high + 1 : t + TIMES_PER_POLL;
    if (budget_spent(budget, 8 + (stop - t) / TIMES_PER_NANOSECOND))
      return false;
    /*@ loop invariant \at(t, LoopEntry) <= t <= stop;
        loop invariant todo: \forall integer u; t <= u <= high + p ==> best[u] == \at(best[u], Pre);
        loop invariant done: \forall integer u; low <= u < t ==> best[u] == \max(\at(best[u], Pre), \at(best[u + p], Pre) + w);
        loop invariant time: SPENT <= \at(t, LoopEntry) + t + 1 - 2 * low;
        loop assigns t, best[low .. high], steps;
        loop variant stop - t;
    */
    for (; t < stop; t++) {
      tick();
      best[t] = better(best[t], best[t + p], w);
      /*@ assert written: \forall integer u; u == t ==> best[u] == \max(\at(best[u], Pre), \at(best[u + p], Pre) + w); */
      //@ assert others: \forall integer u; u != t ==> best[u] == \at(best[u], LoopCurrent);
    }
  }
  return true;
}

/* The greatest entry, or -1 if the budget ran out. */
/*@ requires 0 <= horizon <= MAX_TOTAL && \valid_read(best + (0 .. horizon));
    assigns steps;
    ensures 0 <= \result ==> \result <= 0xffffffff && \forall integer t; 0 <= t <= horizon ==> best[t] <= \result;
    ensures time: SPENT <= horizon + 1;
*/
static int64_t greatest(const uint32_t *best, int64_t horizon, struct budget *budget)
{
  uint32_t most = 0;
  /*@ loop invariant 0 <= t <= horizon + 1 && \forall integer u; 0 <= u < t ==> best[u] <= most;
      loop invariant time: SPENT <= t;
      loop assigns t, most, steps;
      loop variant horizon - t;
  */
  for (int64_t t = 0; t <= horizon; t++) {
    tick();
    if (t % TIMES_PER_POLL == TIMES_PER_POLL - 1 && budget_spent(budget, TIMES_PER_POLL))
      return -1;
    most = best[t] > most ? best[t] : most;
  }
  return most;
}

/*@ // No selection of the jobs before j gains more than the entry for the time that it leaves.
    predicate dominates(int64_t *p, int64_t *d, int64_t *w, integer n, integer j, uint32_t *best, integer horizon) =
      \forall \list<integer> x, integer t; feasible(p, d, x, n, 1) && t == horizon - load(p, x, j, 1) ==>
        0 <= t <= horizon && gain(w, x, j) <= best[t];

    predicate below(uint32_t *best, integer horizon, integer most) = \forall integer t; 0 <= t <= horizon ==> best[t] <= most;
*/

/*@ requires 0 <= j < n && \valid_read(p + j) && \valid_read(d + j) && \valid_read(w + j);
    requires 1 <= p[j] <= d[j] <= horizon <= MAX_TOTAL && \valid(best + (0 .. horizon));
    requires 0 <= w[j] && 0 <= most && most + w[j] <= 0xffffffff;
    requires below(best, horizon, most) && dominates(p, d, w, n, j, best, horizon);
    assigns best[0 .. horizon], steps;
    ensures small: \result ==> below(best, horizon, most + w[j]);
    ensures complete: \result ==> dominates(p, d, w, n, j + 1, best, horizon);
    ensures time: SPENT <= 2 * horizon;
*/
static bool add_job(const int64_t *p, const int64_t *d, const int64_t *w, int64_t j, uint32_t *best,
                    int64_t horizon, struct budget *budget) /*@ ghost (int64_t n, int64_t most) */
{
  int64_t low = horizon - d[j];
  int64_t high = horizon - p[j];
  /*@ assert tardy: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && \nth(x, j) == 0 && t == horizon - load(p, x, j + 1, 1) ==>
        0 <= t <= horizon && gain(w, x, j + 1) <= best[t]; */
  /*@ assert step: \forall \list<integer> x; feasible(p, d, x, n, 1) && \nth(x, j) != 0 ==>
        load(p, x, j + 1, 1) == load(p, x, j, 1) + p[j] <= d[j] && gain(w, x, j + 1) == gain(w, x, j) + w[j]; */
  /*@ assert on_time: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && \nth(x, j) != 0 && t == horizon - load(p, x, j + 1, 1) ==>
        low <= t <= high && gain(w, x, j + 1) <= best[t + p[j]] + w[j]; */
  /*@ assert either: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && t == horizon - load(p, x, j + 1, 1) ==> 0 <= t <= horizon &&
        gain(w, x, j + 1) <= (low <= t <= high ? \max(best[t], best[t + p[j]] + w[j]) : best[t]); */
  if (!narrow_relax(best, low, high, p[j], (uint32_t)w[j], budget))
    return false;
  /*@ assert follows: \forall integer t; 0 <= t <= horizon ==> best[t] ==
        (low <= t <= high ? \max(\at(best[t], Pre), \at(best[t + p[j]], Pre) + w[j]) : \at(best[t], Pre)); */
  return true;
}

int64_t narrow_table_gain_bound(struct jobs in, struct workspace w, struct budget *budget)
{
  const int64_t *p = in.length, *d = in.due;
  int64_t n = in.count;
  int64_t horizon = d[n - 1];
  //@ assert sign: 0 <= horizon && 0 <= table_steps(n, horizon);
  int64_t most = horizon < w.size.u32 ? greatest(w.u32, horizon, budget) : -1;
  if (most < 0)
    return -1;
  /*@ loop invariant range: 0 <= j <= n && 0 <= most <= 0xffffffff;
      loop invariant small: below(w.u32, horizon, most);
      loop invariant complete: dominates(p, d, in.weight, n, j, w.u32, horizon);
      loop invariant time: SPENT <= table_steps(j, horizon) + horizon + 1;
      loop assigns j, most, w.u32[0 .. horizon], steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    //@ assert rounds: scales(j + 1, n, 2 * horizon + 1);
    //@ assert next: table_steps(j, horizon) + 2 * horizon + 1 <= table_steps(n, horizon);
    if (in.weight[j] > 0xffffffff - most ||
        !add_job(p, d, in.weight, j, w.u32, horizon, budget) /*@ ghost (n, most) */)
      return -1;
    most += in.weight[j];
  }
  //@ assert time: SPENT <= table_steps(n, horizon) + horizon + 1;
  return greatest(w.u32, horizon, budget);
}
