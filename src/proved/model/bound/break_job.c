/* Proved: the jobs after the break job fit together, and no selection gains more than their length
   plus the gap. The time is linear. */
#include "proved/model/bound/break_job.h"

#include "spec/bound.h"

/*@ ghost
  /@ requires 0 <= h <= n;
     assigns \nothing;
     ensures \forall integer k; h <= k <= n ==> suffix_length(p, h, k) == total(p, k) - total(p, h);
  @/
  static void suffix_is_a_difference(const int64_t *p, int64_t n, int64_t h)
  {
    /@ loop invariant h <= j <= n;
       loop invariant \forall integer k; h <= k <= j ==> suffix_length(p, h, k) == total(p, k) - total(p, h);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = h; j < n; j++);
  }
*/

struct break_job find_break_job(const int64_t *p, const int64_t *d, int64_t n)
{
  //@ ghost bound_theorem(p, d, n);
  int64_t h = n;
  int64_t base = 0;
  int64_t latest_start = MAX_TOTAL;
  /*@ loop invariant 0 <= h <= n && 0 <= latest_start && 0 <= base <= MAX_TOTAL - latest_start;
      loop invariant base: base == total(p, n) - total(p, h);
      loop invariant fit: \forall integer j; h <= j < n ==> latest_start + total(p, j + 1) - total(p, h) <= d[j];
      loop invariant bound: h == n ? latest_start == MAX_TOTAL : ceiling(p, d, p, n, 1, base + latest_start);
      loop invariant time: SPENT <= n - h;
      loop assigns h, base, latest_start, steps;
      loop variant h;
  */
  while (h > 0) {
    tick();
    //@ assert job: 1 <= p[h - 1] <= d[h - 1] <= MAX_TOTAL && total(p, h) == total(p, h - 1) + p[h - 1];
    //@ assert due: ceiling(p, d, p, n, 1, base + d[h - 1]);
    latest_start = d[h - 1] < latest_start ? d[h - 1] : latest_start;
    if (latest_start < p[h - 1])
      break;
    h--;
    latest_start -= p[h];
    base += p[h];
  }
  //@ ghost everything_theorem(p, d, p, n, 1);
  //@ ghost suffix_is_a_difference(p, n, h);
  int64_t gap = h > 0 ? latest_start : 0;
  //@ assert bound: ceiling(p, d, p, n, 1, base + gap);
  return (struct break_job){.prefix = h, .base = base, .gap = gap};
}
