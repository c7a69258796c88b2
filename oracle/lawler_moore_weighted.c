/* The most on-time weight on one machine, in O(nP) time and O(P) memory. Lawler and Moore, "A
   functional equation and its application to resource allocation and sequencing problems".

   best[t] is the gain of a selection that is done by time t, and no selection that takes exactly t
   gains more.

   Proved: unless it is stopped, its result is the most on-time weight on one machine. Its time
   is O(nD), where D is the last due date. */
#include "oracle/lawler_moore_weighted.h"

#include "oracle/lawler_moore.h"
#include "spec/lemmas/product.h"

/* About 60 microseconds of work. */
enum { TIMES_PER_POLL = 1 << 16 };

/*@ // Some of the jobs before j run on time, are done by time t and gain v.
    predicate gains_by(int64_t *p, int64_t *d, int64_t *w, integer j, integer t, integer v) =
      \exists \list<integer> x; partial(p, d, x, j, 1) && load(p, x, j, 1) <= t && gain(w, x, j) == v;
*/

/*@ ghost
  /@ requires 0 <= j;
     terminates \true;
     assigns \nothing;
     ensures tardy: \forall integer t, v; gains_by(p, d, w, j, t, v) ==> gains_by(p, d, w, j + 1, t, v);
     ensures on_time: \forall integer t, v; t <= d[j] && gains_by(p, d, w, j, t - p[j], v - w[j]) ==>
       gains_by(p, d, w, j + 1, t, v);
  @/
  static void gains_by_step(const int64_t *p, const int64_t *d, const int64_t *w, int64_t j)
  {
    extension_theorem(p, d, w, j, 1);
    /@ assert skip: \forall \list<integer> x, integer t;
         partial(p, d, x, j, 1) && load(p, x, j, 1) <= t ==>
         partial(p, d, extended(x, 0), j + 1, 1) && gains_by(p, d, w, j + 1, t, gain(w, x, j)); @/
    /@ assert take: \forall \list<integer> x, integer t;
         partial(p, d, x, j, 1) && load(p, x, j, 1) + p[j] <= t <= d[j] ==>
         partial(p, d, extended(x, 1), j + 1, 1) && gains_by(p, d, w, j + 1, t, gain(w, x, j) + w[j]); @/
  }
*/

/*@ requires 0 <= w && source + w <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures \result == relaxed(kept, source, w);
*/
static inline uint64_t better(uint64_t kept, uint64_t source, int64_t w)
{
  return source + (uint64_t)w > kept ? source + (uint64_t)w : kept;
}

bool lawler_moore_relax(uint64_t *best, int64_t low, int64_t high, int64_t p, int64_t w,
                        struct budget *budget)
{
  int64_t t = high;
  /*@ loop invariant t <= high;
      loop invariant todo: \forall integer u; 0 <= u <= t ==> best[u] == \at(best[u], Pre);
      loop invariant done: \forall integer u; t < u <= high ==>
        best[u] == relaxed(\at(best[u], Pre), \at(best[u - p], Pre), w);
      loop invariant time: SPENT <= 2 * (high - t) && \min(low - 1, high) <= t;
      loop assigns t, best[low .. high], steps;
      loop variant t;
  */
  while (t >= low) {
    tick();
    int64_t stop = t - low < TIMES_PER_POLL ? low - 1 : t - TIMES_PER_POLL;
    if (budget_spent(budget, t - stop))
      return false;
    /*@ loop invariant stop <= t <= high;
        loop invariant todo: \forall integer u; 0 <= u <= t ==> best[u] == \at(best[u], Pre);
        loop invariant done: \forall integer u; t < u <= high ==>
          best[u] == relaxed(\at(best[u], Pre), \at(best[u - p], Pre), w);
        loop invariant time: SPENT <= 2 * high + 1 - \at(t, LoopEntry) - t && t <= \at(t, LoopEntry);
        loop assigns t, best[low .. high], steps;
        loop variant t;
    */
    for (; t > stop; t--) {
      tick();
      best[t] = better(best[t], best[t - p], w);
      /*@ assert written: \forall integer u; u == t ==>
            best[u] == relaxed(\at(best[u], Pre), \at(best[u - p], Pre), w); */
      //@ assert others: \forall integer u; u != t ==> best[u] == \at(best[u], LoopCurrent);
    }
  }
  return true;
}

/* The time whose entry is greatest, or -1 if the budget ran out. */
/*@ requires 0 <= horizon <= MAX_TOTAL && \valid_read(best + (0 .. horizon));
    terminates \true;
    assigns steps;
    ensures -1 <= \result <= horizon && (\result < 0 ==> budget_runs_out);
    ensures \result >= 0 ==> \forall integer t; 0 <= t <= horizon ==> best[t] <= best[\result];
    ensures time: SPENT <= horizon;
*/
static int64_t best_time(const uint64_t *best, int64_t horizon, struct budget *budget)
{
  int64_t found = 0;
  /*@ loop invariant 0 <= found < t <= horizon + 1;
      loop invariant \forall integer u; 0 <= u < t ==> best[u] <= best[found];
      loop invariant time: SPENT < t;
      loop assigns t, found, steps;
      loop variant horizon - t;
  */
  for (int64_t t = 1; t <= horizon; t++) {
    tick();
    if (t % TIMES_PER_POLL == 0 && budget_spent(budget, TIMES_PER_POLL))
      return -1;
    if (best[t] > best[found])
      found = t;
  }
  return found;
}

/*@ // No selection of the jobs before j gains more than the entry for its load.
    predicate dominates(int64_t *p, int64_t *d, int64_t *w, integer n, integer j, uint64_t *best,
                        integer horizon) =
      \forall \list<integer> x, integer t; feasible(p, d, x, n, 1) && t == load(p, x, j, 1) ==>
        0 <= t <= horizon && gain(w, x, j) <= best[t];

    predicate attained(int64_t *p, int64_t *d, int64_t *w, integer j, uint64_t *best, integer horizon) =
      \forall integer t; 0 <= t <= horizon ==> best[t] <= total(w, j) && gains_by(p, d, w, j, t, best[t]);

    // The table at B is the one at A after job j.
    predicate follows{A, B}(uint64_t *best, integer horizon, integer p, integer d, integer w) =
      \forall integer t; 0 <= t <= horizon ==> \at(best[t], B) ==
        (p <= t <= d ? relaxed(\at(best[t], A), \at(best[t - p], A), w) : \at(best[t], A));
*/

/*@ requires 0 <= j < n && \valid_read(p + j) && \valid_read(d + j) && \valid_read(w + j);
    requires 1 <= p[j] <= d[j] <= horizon <= MAX_TOTAL && \valid(best + (0 .. horizon));
    requires 0 <= w[j] && total(w, j) + w[j] == total(w, j + 1) <= MAX_TOTAL;
    requires attained(p, d, w, j, best, horizon) && dominates(p, d, w, n, j, best, horizon);
    terminates \true;
    assigns best[0 .. horizon], steps;
    ensures answers: !\result ==> budget_runs_out;
    ensures sound: \result ==> attained(p, d, w, j + 1, best, horizon);
    ensures complete: \result ==> dominates(p, d, w, n, j + 1, best, horizon);
    ensures time: SPENT <= 2 * horizon;
*/
static bool add_job(const int64_t *p, const int64_t *d, const int64_t *w, int64_t j, uint64_t *best,
                    struct budget *budget) /*@ ghost (int64_t n, int64_t horizon) */
{
  /*@ assert tardy: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && \nth(x, j) == 0 && t == load(p, x, j + 1, 1) ==>
        0 <= t <= horizon && gain(w, x, j + 1) <= best[t]; */
  /*@ assert step: \forall \list<integer> x; feasible(p, d, x, n, 1) && \nth(x, j) != 0 ==>
        load(p, x, j + 1, 1) == load(p, x, j, 1) + p[j] <= d[j] &&
        gain(w, x, j + 1) == gain(w, x, j) + w[j]; */
  /*@ assert on_time: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && \nth(x, j) != 0 && t == load(p, x, j + 1, 1) ==>
        p[j] <= t <= d[j] && gain(w, x, j + 1) <= best[t - p[j]] + w[j]; */
  /*@ assert either: \forall \list<integer> x, integer t;
        feasible(p, d, x, n, 1) && t == load(p, x, j + 1, 1) ==> 0 <= t <= horizon &&
        gain(w, x, j + 1) <= (p[j] <= t <= d[j] ? relaxed(best[t], best[t - p[j]], w[j]) : best[t]); */
  if (!lawler_moore_relax(best, p[j], d[j], p[j], w[j], budget))
    return false;
  //@ assert follows{Pre, Here}(best, horizon, p[j], d[j], w[j]);
  /*@ assert small: \forall integer t; 0 <= t <= horizon ==> best[t] <= total(w, j + 1); */
  /*@ assert source: \forall integer t; 0 <= t <= horizon ==> gains_by(p, d, w, j, t, best[t]) ||
        (t <= d[j] && gains_by(p, d, w, j, t - p[j], best[t] - w[j])); */
  //@ ghost gains_by_step(p, d, w, j);
  return true;
}

int64_t lawler_moore_weighted(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                              uint64_t *best, struct budget *budget)
{
  int64_t horizon = d[n - 1];
  //@ assert none: partial(p, d, \Nil, 0, 1) && load(p, \Nil, 0, 1) == 0 && gain(w, \Nil, 0) == 0;
  /*@ loop invariant 0 <= j <= n;
      loop invariant sound: attained(p, d, w, j, best, horizon);
      loop invariant complete: dominates(p, d, w, n, j, best, horizon);
      loop invariant time: SPENT <= table_steps(j, horizon);
      loop assigns j, best[0 .. horizon], steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    //@ assert rounds: scales(j + 1, n, 2 * horizon + 1);
    //@ assert next: table_steps(j, horizon) + 2 * horizon + 1 <= table_steps(n, horizon);
    if (!add_job(p, d, w, j, best, budget) /*@ ghost (n, horizon) */)
      return -1;
  }
  //@ assert time: SPENT <= table_steps(n, horizon);
  int64_t end = best_time(best, horizon, budget);
  if (end < 0)
    return -1;
  //@ assert attained: gains_by(p, d, w, n, end, best[end]) && best[end] <= MAX_TOTAL;
  return (int64_t)best[end];
}
