/* Lawler and Moore's recurrence for one machine, and the theorem that it gives the optimum. */
#ifndef SPEC_RECURRENCE_H
#define SPEC_RECURRENCE_H
#include "spec/selection.h"

/*@ // Some of the jobs j < n can run on time, and take exactly t.
    predicate reachable(int64_t *p, int64_t *d, integer n, integer t) =
      n <= 0 ? t == 0
             : reachable(p, d, n - 1, t) || (t <= d[n - 1] && reachable(p, d, n - 1, t - p[n - 1]));

    predicate max_reachable(int64_t *p, int64_t *d, integer n, integer v) =
      reachable(p, d, n, v) && \forall integer t; reachable(p, d, n, t) ==> t <= v;
*/

/*@ ghost
  /@ requires 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures complete: \forall \list<integer> x;
       feasible(p, d, x, n, 1) ==> reachable(p, d, n, gain(p, x, n));
     ensures sound: \forall integer t; reachable(p, d, n, t) ==> attainable(p, d, p, n, 1, t);
     ensures optimum: \forall integer v; max_reachable(p, d, n, v) ==> max_gain(p, d, p, n, 1, v);
  @/
  void recurrence_theorem(const int64_t *p, const int64_t *d, int64_t n);
*/
#endif
