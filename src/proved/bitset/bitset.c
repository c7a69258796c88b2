/* Proved: unless it is stopped, its result is the optimum. Its time is O(nD/64 + D + n), where D is
   the last due date. */
#include "proved/bitset/bitset.h"

#include "proved/bits/first_job.h"
#include "spec/recurrence.h"

int64_t bitset_optimum(struct jobs in, struct workspace w, struct budget *budget)
{
  const int64_t *p = in.length;
  const int64_t *d = in.due;
  const int64_t n = in.count;
  const int64_t horizon = d[n - 1];
  uint64_t *table = w.u64;
  struct first_jobs first = {.job = w.u32, .count = w.size.u32};
  //@ ghost pass_steps_grow(n, horizon);
  //@ assert passes: pass_steps(n, horizon) + horizon / 64 + 1 == (4 * n + 1) * (horizon / 64 + 1);
  if (w.size.u64 <= horizon / 64 || !bits_start(table, horizon, budget))
    return -1;
  int64_t top = 0;
  //@ ghost absences_grow(table, 0, horizon + 1);
  /*@ loop invariant 0 <= j <= n && 0 <= top <= horizon && (j < n ==> top <= d[j]);
      loop invariant zero: reachable(p, d, j, 0);
      loop invariant range: \forall integer t; reachable(p, d, j, t) ==> 0 <= t <= top;
      loop invariant table: \forall integer t; 0 <= t <= horizon ==> (has(table, t) <==> reachable(p, d, j, t));
      loop invariant time: 0 <= absent_below(table, horizon + 1) &&
        SPENT + absent_below(table, horizon + 1) <= pass_steps(j, horizon) + horizon / 64 + horizon + 2;
      loop assigns j, top, table[0 .. horizon / 64], FIRST_JOBS(first), steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    //@ ghost one_more_pass(j, n, horizon);
    //@ assert job: 1 <= p[j] <= d[j] <= horizon && (j + 1 < n ==> d[j] <= d[j + 1]);
    top = top < d[j] - p[j] ? top + p[j] : d[j];
    if (budget_spent(budget, top / 128 + 16))
      return -1;
    bits_add_job(table, top, p[j], (uint32_t)j, first) /*@ ghost (horizon) */;
    //@ ghost absences_grow(table, 0, horizon + 1);
    /*@ assert step: \forall integer t; reachable(p, d, j + 1, t) <==>
          reachable(p, d, j, t) || (p[j] <= t <= top && reachable(p, d, j, t - p[j])); */
  }
  //@ ghost recurrence_theorem(p, d, n);
  //@ assert zero: has(table, 0);
  //@ ghost absences_grow(table, top + 1, horizon + 1);
  int64_t best = bits_largest(table, top);
  //@ assert best: 0 <= best && max_reachable(p, d, n, best);
  return best;
}
