/* The one move in the proof of the lemma on imbalance and load. Machine a gives a run of its jobs
   before j to machine b, and gets an equally long run of b's later jobs, or none. Machine 0 stands
   for the tardy jobs. */
#ifndef PROVED_MACHINES_IMBALANCE_TRADE_H
#define PROVED_MACHINES_IMBALANCE_TRADE_H
#include "proved/machines/imbalance/runs.h"

/*@ logic integer start_time(int64_t *p, \list<integer> x, integer k) =
      \nth(x, k) == 0 ? -1 : load(p, x, k, \nth(x, k));

    predicate same_starts(int64_t *p, \list<integer> x, \list<integer> y, integer k) =
      \forall integer i; 0 <= i < k ==> start_time(p, x, i) == start_time(p, y, i);

    // y is as good as x, and job k, the first whose start differs, starts earlier in y or is tardy.
    predicate precedes(int64_t *p, int64_t *d, integer n, integer m, \list<integer> y,
                       \list<integer> x, integer k) =
      feasible(p, d, y, n, m) && gain(p, y, n) == gain(p, x, n) &&
      same_starts(p, x, y, k) && start_time(p, y, k) < start_time(p, x, k);

    // Nothing precedes x at any of the jobs before k.
    predicate earliest(int64_t *p, int64_t *d, integer n, integer m, \list<integer> x, integer k) =
      feasible(p, d, x, n, m) &&
      \forall \list<integer> y, integer i; 0 <= i < k ==> !precedes(p, d, n, m, y, x, i);

    // The runs are a's jobs in s .. s2 - 1 and b's jobs in t .. t2 - 1.
    predicate tradable(int64_t *p, integer n, integer m, \list<integer> x, integer a, integer b,
                       integer s, integer s2, integer j, integer t, integer t2) =
      1 <= a <= m && 0 <= b <= m && a != b && 0 <= s < s2 <= j <= t <= t2 <= n && \nth(x, s) == a &&
      (run_volume(p, x, a, s, s2) == run_volume(p, x, b, t, t2) || (0 < b && t == n)) &&
      (0 < b ==> load(p, x, j, b) < load(p, x, s, a) &&
                 load(p, x, t, b) + run_volume(p, x, a, s, s2) <= load(p, x, j, a));
*/

/*@ ghost
  /@ requires jobs: ordered(p, d, n);
     terminates \true;
     assigns \nothing;
     ensures earlier: \forall \list<integer> x, integer a, b, s, s2, j, t, t2;
       tradable(p, n, m, x, a, b, s, s2, j, t, t2) ==> !earliest(p, d, n, m, x, n);
  @/
  void trade_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m);
*/
#endif
