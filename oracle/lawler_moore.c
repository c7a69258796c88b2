/* The most on-time volume on one machine, in O(nP) time and O(P) memory. Lawler and Moore, "A
   functional equation and its application to resource allocation and sequencing problems".

   Proved: unless it is stopped, its result is the most on-time volume on one machine. Its time
   is O(nD), where D is the last due date. */
#include "oracle/lawler_moore.h"

#include "spec/lemmas/product.h"

/* About 60 microseconds of work. */
enum { CELLS_PER_POLL = 1 << 16 };

bool lawler_moore_offer(int32_t *first_job, int64_t low, int64_t high, int64_t shift, int32_t j,
                        struct budget *budget)
{
  int64_t t = high;
  /*@ loop invariant 0 <= t <= high;
      loop invariant todo: \forall integer u; 0 <= u <= t ==> first_job[u] == \at(first_job[u], Pre);
      loop invariant done: \forall integer u; t < u <= high ==>
        first_job[u] == offered(\at(first_job[u], Pre), \at(first_job[u - shift], Pre), j);
      loop invariant time: SPENT <= 2 * (high - t) && \min(low - 1, high) <= t;
      loop assigns t, first_job[low .. high], steps;
      loop variant t;
  */
  while (t >= low) {
    tick();
    int64_t stop = t - low < CELLS_PER_POLL ? low - 1 : t - CELLS_PER_POLL;
    if (budget_spent(budget, t - stop))
      return false;
    /*@ loop invariant stop <= t <= high;
        loop invariant todo: \forall integer u; 0 <= u <= t ==> first_job[u] == \at(first_job[u], Pre);
        loop invariant done: \forall integer u; t < u <= high ==>
          first_job[u] == offered(\at(first_job[u], Pre), \at(first_job[u - shift], Pre), j);
        loop invariant time: SPENT <= 2 * high + 1 - \at(t, LoopEntry) - t && t <= \at(t, LoopEntry);
        loop assigns t, first_job[low .. high], steps;
        loop variant t;
    */
    for (; t > stop; t--) {
      tick();
      if (first_job[t] == 0 && 0 < first_job[t - shift] && first_job[t - shift] <= j + 1)
        first_job[t] = j + 2;
    }
  }
  return true;
}

int64_t lawler_moore(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                     struct budget *budget)
{
  int64_t horizon = d[n - 1];
  first_job[0] = 1;
  /*@ loop invariant 0 <= j <= n;
      loop invariant zero: reachable(p, d, j, 0);
      loop invariant range: \forall integer t; reachable(p, d, j, t) ==> 0 <= t <= horizon;
      loop invariant stamps: \forall integer t; 0 <= t <= horizon ==> 0 <= first_job[t] <= j + 1;
      loop invariant table: \forall integer t; 0 <= t <= horizon ==>
        (first_job[t] != 0 <==> reachable(p, d, j, t));
      loop invariant time: SPENT <= table_steps(j, horizon);
      loop assigns j, first_job[0 .. horizon], steps;
      loop variant n - j;
  */
  for (int32_t j = 0; j < n; j++) {
    tick();
    //@ assert rounds: scales(j + 1, n, 2 * horizon + 1);
    //@ assert next: table_steps(j, horizon) + 2 * horizon + 1 <= table_steps(n, horizon);
    if (!lawler_moore_offer(first_job, p[j], d[j], p[j], j, budget))
      return -1;
  }

  int64_t best = horizon;
  /*@ loop invariant 0 <= best <= horizon;
      loop invariant \forall integer t; reachable(p, d, n, t) ==> t <= best;
      loop invariant time: SPENT <= table_steps(n, horizon) + horizon - best;
      loop assigns best, steps;
      loop variant best;
  */
  for (; !first_job[best]; best--) {
    tick();
    if (budget_spent(budget, 1))
      return -1;
  }
  //@ assert max_reachable(p, d, n, best);
  //@ ghost recurrence_theorem(p, d, n);
  return best;
}
