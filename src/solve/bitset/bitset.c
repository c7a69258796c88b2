#include "solve/bitset/bitset.h"

#include "spec/recurrence.h"

int64_t bitset_optimum(const int64_t *p, const int64_t *d, int64_t n, int64_t horizon,
                       uint64_t *table, uint32_t *first_job, struct budget *budget)
{
  if (!bits_start(table, horizon, budget))
    return -1;
  int64_t top = 0;
  /*@ loop invariant 0 <= j <= n && 0 <= top <= horizon && (j < n ==> top <= d[j]);
      loop invariant range: \forall integer t; reachable(p, d, j, t) ==> 0 <= t <= top;
      loop invariant table: \forall integer t; 0 <= t <= horizon ==> (has(table, t) <==> reachable(p, d, j, t));
      loop assigns j, top, table[0 .. horizon / 64], first_job[0 .. horizon];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    //@ assert job: 1 <= p[j] <= d[j] <= horizon && (j + 1 < n ==> d[j] <= d[j + 1]);
    top = top < d[j] - p[j] ? top + p[j] : d[j];
    if (budget_spent(budget, top / 128 + 16))
      return -1;
    bits_record_first_job(table, top, p[j], (uint32_t)j, first_job);
    bits_add(table, top, p[j]);
    /*@ assert step: \forall integer t; reachable(p, d, j + 1, t) <==>
          reachable(p, d, j, t) || (p[j] <= t <= top && reachable(p, d, j, t - p[j])); */
  }
  //@ ghost recurrence_theorem(p, d, n);
  int64_t best = bits_largest(table, top);
  //@ assert best: 0 <= best ==> max_reachable(p, d, n, best);
  return best;
}
