/* From the optimum of a dynamic program to the problem's own definition, for any weights and any
   number of machines. */
#ifndef SPEC_OPTIMUM_H
#define SPEC_OPTIMUM_H
#include "spec/listing.h"

/*@ predicate is_listed(int32_t *job, integer count, integer j) =
      \exists integer k; 0 <= k < count && job[k] == j;

    // Job k of p, d and w is job[k] of P, D and W, and only jobs that cannot be on time are left out.
    predicate is_sorted_copy(int64_t *P, int64_t *D, int64_t *W, integer N, int32_t *job,
                             int64_t *p, int64_t *d, int64_t *w, integer n) =
      distinct(job, n, N) && ordered(p, d, n) &&
      (\forall integer k; 0 <= k < n ==> p[k] == P[job[k]] && d[k] == D[job[k]] && w[k] == W[job[k]]) &&
      (\forall integer j; 0 <= j < N ==> P[j] <= D[j] ==> is_listed(job, n, j));
*/

/*@ ghost
  // The jobs are in due-date order already.
  /@ requires ordered(p, d, n) && nonnegative(w, n) && 1 <= m;
     terminates \true;
     assigns \nothing;
     ensures upper: \forall integer v; attainable(p, d, w, n, m, v) ==> achievable(p, d, w, n, m, total(w, n) - v);
     ensures lower: \forall integer v; ceiling(p, d, w, n, m, v) ==> unavoidable(p, d, w, n, m, total(w, n) - v);
     ensures optimum: \forall integer v; max_gain(p, d, w, n, m, v) ==> min_tardy(p, d, w, n, m, total(w, n) - v);
  @/
  void ordered_jobs_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);

  // The jobs P, D and W are in any order, and the program ran on a sorted copy.
  /@ requires jobs(P, W, N) && 1 <= m && is_sorted_copy(P, D, W, N, job, p, d, w, n);
     terminates \true;
     assigns \nothing;
     ensures optimum: \forall integer v; max_gain(p, d, w, n, m, v) ==> min_tardy(P, D, W, N, m, total(W, N) - v);
  @/
  void sorted_copy_theorem(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N, int64_t m,
                           const int32_t *job, const int64_t *p, const int64_t *d, const int64_t *w, int64_t n);
*/
#endif
