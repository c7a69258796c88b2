/* Preprocessing keeps the optimum. Capitals are the caller's jobs, small letters the solver's. */
#ifndef SPEC_REDUCTION_H
#define SPEC_REDUCTION_H
#include "spec/listing.h"

/*@ predicate multiple(integer big, integer g, integer small) = big == g * small;

    predicate listable(int64_t *V, int32_t *job, integer n) =
      \forall integer k; 0 <= k < n ==> \valid_read(job + k) && \valid_read(V + job[k]);

    // Lengths are divided by g, exactly.
    predicate divided(int64_t *P, int32_t *job, int64_t *p, integer n, integer g) =
      \forall integer k; 0 <= k < n ==> multiple(P[job[k]], g, p[k]);

    // Due dates are divided by g, rounded down, and capped.
    predicate capped(int64_t *D, int32_t *job, int64_t *d, integer n, integer g, integer cap) =
      \forall integer k; 0 <= k < n ==> d[k] == \min(D[job[k]] / g, cap);

    // A gain of v for the solver is a cost of base - unit * v for the caller.
    predicate stands_for(int64_t *P, int64_t *D, int64_t *W, integer N, integer m,
                         int64_t *p, int64_t *d, int64_t *w, integer n, integer base, integer unit) =
      \forall integer v, c; multiple(c, unit, v) ==>
        (ceiling(p, d, w, n, m, v) ==> unavoidable(P, D, W, N, m, base - c)) &&
        (attainable(p, d, w, n, m, v) ==> achievable(P, D, W, N, m, base - c));
*/

/*@ ghost
  /@ requires jobs(P, W, N) && 1 <= m && distinct(job, n, N);
     requires listable(P, job, n) && listable(D, job, n) && listable(W, job, n) && readable(p, w, n);
     requires ordering: by_due_date(P, D, job, n);
     requires setting_aside: set_aside(P, D, job, n, N);
     requires dividing: 1 <= g && 1 <= unit && divided(P, job, p, n, g) && divided(W, job, w, n, unit);
     requires capping: summable(p, n) && total(p, n) <= cap && capped(D, job, d, n, g, cap);
     terminates \true;
     assigns \nothing;
     ensures stands_for(P, D, W, N, m, p, d, w, n, total(W, N) - spare(P, D, W, job, n, N), unit);
  @/
  void reduction_theorem(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N, int64_t m,
                         const int32_t *job, const int64_t *p, const int64_t *d, const int64_t *w,
                         int64_t n, int64_t g, int64_t unit, int64_t cap);
*/
#endif
