/* Proved: the optimum is less than pmax above the length of the jobs after the break job. Every
   volume in that range that can be on time has a selection that takes little before the split and
   drops little after it. Finding the split takes linear time. */
#include "proved/pmax/split.h"

#include "proved/model/bound/break_job.h"

/*@ ghost
  /@ requires jobs: ordered(p, d, n) && 1 <= k <= n;
     assigns \nothing;
     ensures bound: \forall integer t; reachable(p, d, k, t) ==> t <= d[k - 1];
  @/
  static void loads_meet_the_last_date(const int64_t *p, const int64_t *d, int64_t n, int64_t k)
  {
    /@ loop invariant range: 0 <= j <= k;
       loop invariant bound: \forall integer t; reachable(p, d, j, t) ==> t <= d[k - 1];
       loop assigns j;
       loop variant k - j;
    @/
    for (int64_t j = 0; j < k; j++)
      /@ assert dates: d[j] <= d[k - 1]; @/;
  }

  /@ requires jobs: ordered(p, d, n) && is_break(p, d, n, h, gap);
     assigns \nothing;
     ensures reach: reachable(p, d, n, suffix_length(p, h, n));
  @/
  static void suffix_is_reachable(const int64_t *p, const int64_t *d, int64_t n, int64_t h,
                                  int64_t gap)
  {
    /@ loop invariant reach: 0 <= j <= n && reachable(p, d, j, suffix_length(p, h, j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      /@ assert fits: h <= j ==> suffix_length(p, h, j + 1) <= d[j]; @/;
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= h <= k <= n && 0 <= width;
     assigns \nothing;
     ensures reach: \forall integer t; offset(p, d, h, width, k, t) ==>
       t <= width && reachable(p, d, k, t + suffix_length(p, h, k));
  @/
  static void offsets_are_reachable(const int64_t *p, const int64_t *d, int64_t n, int64_t h,
                                    int64_t width, int64_t k)
  {
    /@ loop invariant range: 0 <= j <= h;
       loop invariant prefix: \forall integer t; offset(p, d, h, width, j, t) ==>
         t <= width && reachable(p, d, j, t);
       loop assigns j;
       loop variant h - j;
    @/
    for (int64_t j = 0; j < h; j++);
    /@ loop invariant range: h <= j <= k;
       loop invariant suffix: \forall integer t; offset(p, d, h, width, j, t) ==>
         t <= width && reachable(p, d, j, t + suffix_length(p, h, j));
       loop assigns j;
       loop variant k - j;
    @/
    for (int64_t j = h; j < k; j++)
      /@ assert step: 1 <= p[j] && suffix_length(p, h, j + 1) == suffix_length(p, h, j) + p[j]; @/;
  }

  /@ requires jobs: short_jobs(p, d, n, pmax) && is_break(p, d, n, h, gap) && gap < pmax;
     requires width: width == pmax * pmax;
     assigns \nothing;
     ensures bound: \forall integer v; reachable(p, d, n, v) ==> v < suffix_length(p, h, n) + pmax;
     ensures window: \forall integer v; reachable(p, d, n, v) ==> suffix_length(p, h, n) <= v ==>
       offset(p, d, h, width, n, v - suffix_length(p, h, n));
  @/
  static void volumes_are_offsets(const int64_t *p, const int64_t *d, int64_t n, int64_t pmax,
                                  int64_t h, int64_t gap, int64_t width)
  {
    window_theorem(p, d, n, h, gap, pmax, pmax, width);
    recurrence_theorem(p, d, n);
  }

  /@ requires jobs: ordered(p, d, n) && split_in_range(p, d, n, at);
     assigns \nothing;
     ensures fit: offsets_fit(p, d, at);
  @/
  static void offsets_fit_at_the_split(const int64_t *p, const int64_t *d, int64_t n,
                                       struct split at)
  {
    loads_meet_the_last_date(p, d, n, at.index);
    offsets_are_reachable(p, d, n, at.prefix, at.width, at.index);
  }
*/

/*@ requires range: 1 <= pmax <= MAX_PMAX;
    assigns \nothing;
    ensures square: \result == pmax * pmax && pmax <= \result <= MAX_PMAX * MAX_PMAX;
*/
static int64_t square(int64_t pmax)
{
  return pmax * pmax;
}

struct split pmax_split(const int64_t *p, const int64_t *d, int64_t n, int64_t pmax)
{
  struct break_job last = find_break_job(p, d, n);
  //@ assert gap: last.gap < pmax;
  int64_t h = last.prefix;
  int64_t width = square(pmax);
  int64_t index = h;
  int64_t middle = 0;
  /* The paper's rule: on until the lengths from the break job on exceed 4 pmax^2. */
  int64_t most = 4 * width - (h > 0 ? p[h - 1] : 0);
  /*@ loop invariant middle: h <= index <= n && middle == suffix_length(p, h, index);
      loop invariant range: 0 <= middle <= 5 * width;
      loop invariant time: SPENT <= n + index;
      loop assigns index, middle, steps;
      loop variant n - index;
  */
  for (; index < n && middle <= most; index++) {
    tick();
    middle += p[index];
  }
  /*@ ghost
    suffix_is_reachable(p, d, n, h, last.gap);
    loads_meet_the_last_date(p, d, n, n);
    volumes_are_offsets(p, d, n, pmax, h, last.gap, width);
  */
  struct split at = {
      .prefix = h, .base = last.base, .index = index, .middle = middle, .width = width};
  //@ assert range: split_in_range(p, d, n, at);
  //@ assert estimate: estimates(p, d, n, pmax, at);
  //@ assert narrow: narrow(p, d, n, at);
  //@ ghost offsets_fit_at_the_split(p, d, n, at);
  return at;
}
