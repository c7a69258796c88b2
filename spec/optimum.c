/* Proved: the greatest gain of jobs in due-date order, or of a sorted copy, gives the least cost. */
#include "spec/optimum.h"

#include "spec/edd.h"

/*@ ghost
  /@ requires ordered(p, d, n);
     assigns \nothing;
     ensures \forall \list<integer> x; feasible(p, d, x, n, m) ==> fits(p, d, x, n, m);
  @/
  static void feasible_selections_fit(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant part: \forall \list<integer> x, integer i, t; demand(p, d, x, k, i, t) <= load(p, x, k, i);
       loop invariant fit: \forall \list<integer> x, integer i, t; feasible(p, d, x, n, m) ==> 1 <= i ==> 0 <= t ==>
         demand(p, d, x, k, i, t) <= t;
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
  }

  /@ requires ordered(p, d, n);
     assigns \nothing;
     ensures \forall \list<integer> x; fits(p, d, x, n, m) ==> feasible(p, d, x, n, m);
  @/
  static void fitting_selections_are_feasible(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant later: \forall \list<integer> x, integer i, j; k <= j < n ==>
         demand(p, d, x, k, i, d[j]) == load(p, x, k, i);
       loop invariant earlier: \forall \list<integer> x, integer j; 0 <= j < k ==>
         load(p, x, j, \nth(x, j)) + p[j] <= demand(p, d, x, k, \nth(x, j), d[j]);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
  }

  void ordered_jobs_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    feasible_selections_fit(p, d, n, m);
    fitting_selections_are_feasible(p, d, n, m);
    edd_theorem(p, d, w, n, m);
  }

  /@ requires 0 <= n;
     requires \forall integer k; 0 <= k < n ==> p[k] == P[job[k]] && d[k] == D[job[k]] && w[k] == W[job[k]];
     assigns \nothing;
     ensures gains: \forall \list<integer> x; gain(w, x, n) == listed_gain(W, job, x, n);
     ensures feasible: \forall \list<integer> x; feasible(p, d, x, n, m) <==> listed_feasible(P, D, job, x, n, m);
  @/
  static void copy_has_the_same_selections(const int64_t *P, const int64_t *D, const int64_t *W, int64_t m,
                                           const int32_t *job, const int64_t *p, const int64_t *d,
                                           const int64_t *w, int64_t n)
  {
    /@ loop invariant range: 0 <= c <= n;
       loop invariant gains: \forall \list<integer> x; gain(w, x, c) == listed_gain(W, job, x, c);
       loop invariant loads: \forall \list<integer> x, integer k, i; 0 <= k <= c ==>
         load(p, x, k, i) == listed_load(P, job, x, k, i);
       loop assigns c;
       loop variant n - c;
    @/
    for (int64_t c = 0; c < n; c++) {
      /@ assert \forall \list<integer> x, integer i; load(p, x, c + 1, i) == listed_load(P, job, x, c + 1, i); @/
    }
  }

  /@ requires 0 <= n && 0 <= N && \forall integer j; 0 <= j < N ==> P[j] <= D[j] ==> is_listed(job, n, j);
     assigns \nothing;
     ensures aside: set_aside(P, D, job, n, N);
     ensures spare: spare(P, D, W, job, n, N) == 0;
  @/
  static void only_hopeless_jobs_are_left_out(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N,
                                              const int32_t *job, int64_t n)
  {
    /@ loop invariant range: 0 <= c <= n;
       loop invariant placed: \forall integer k; 0 <= k < c ==> 0 <= place(job, c, job[k]);
       loop assigns c;
       loop variant n - c;
    @/
    for (int64_t c = 0; c < n; c++);
    /@ assert placed: \forall integer j; 0 <= j < N ==> P[j] <= D[j] ==> 0 <= place(job, n, j); @/
    /@ loop invariant range: 0 <= j <= N;
       loop invariant spare: spare(P, D, W, job, n, j) == 0;
       loop assigns j;
       loop variant N - j;
    @/
    for (int64_t j = 0; j < N; j++);
  }

  void sorted_copy_theorem(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N, int64_t m,
                           const int32_t *job, const int64_t *p, const int64_t *d, const int64_t *w, int64_t n)
  {
    copy_has_the_same_selections(P, D, W, m, job, p, d, w, n);
    only_hopeless_jobs_are_left_out(P, D, W, N, job, n);
    /@ assert rising: \forall integer k, l; 0 <= k <= l < n ==> D[job[k]] == d[k] <= d[l] == D[job[l]]; @/
    listing_theorem(P, D, W, N, m, job, n);
    ordering_theorem(P, D, W, N, m, job, n);
    /@ assert upper: \forall integer v; attainable(p, d, w, n, m, v) ==> achievable(P, D, W, N, m, total(W, N) - v); @/
    /@ assert listed: \forall integer v; ceiling(p, d, w, n, m, v) ==> listed_ceiling(P, D, W, job, n, m, v); @/
  }
*/
