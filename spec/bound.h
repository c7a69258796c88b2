/* Two bounds: no more than everything, and on one machine no more than d_j + p(j+1..n). */
#ifndef SPEC_BOUND_H
#define SPEC_BOUND_H
#include "spec/selection.h"

/*@ ghost
  /@ requires 0 <= n && nonnegative(w, n);
     terminates \true;
     assigns \nothing;
     ensures ceiling(p, d, w, n, m, total(w, n));
  @/
  void everything_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);

  // With a machine for each job, that bound is met.
  /@ requires ordered(p, d, n) && n <= m;
     terminates \true;
     assigns \nothing;
     ensures attainable(p, d, w, n, m, total(w, n));
  @/
  void spare_machines_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);

  /@ requires ordered(p, d, n);
     terminates \true;
     assigns \nothing;
     ensures \forall integer j; 0 <= j < n ==> ceiling(p, d, p, n, 1, d[j] + total(p, n) - total(p, j + 1));
  @/
  void bound_theorem(const int64_t *p, const int64_t *d, int64_t n);
*/
#endif
