/* Selections from a list of some of the jobs, in the list's order. Two theorems tie them to the
   problem: any list can only do worse than the optimum, and the list that is ordered by due date,
   with the hopeless and the empty jobs set aside, does as well. */
#ifndef SPEC_LISTING_H
#define SPEC_LISTING_H
#include "spec/selection.h"

/*@ predicate distinct(int32_t *job, integer c, integer n) =
      0 <= c && (\forall integer k; 0 <= k < c ==> 0 <= job[k] < n) &&
      (\forall integer k, l; 0 <= k < l < c ==> job[k] != job[l]);

    // Where j stands among job[0 .. c - 1], or -1.
    logic integer place(int32_t *job, integer c, integer j) =
      c <= 0 ? -1 : job[c - 1] == j ? c - 1 : place(job, c - 1, j);

    // As load, gain and feasible, but \nth(x, k) is the machine of job[k].
    logic integer listed_load(int64_t *p, int32_t *job, \list<integer> x, integer c, integer i) =
      c <= 0 ? 0 : listed_load(p, job, x, c - 1, i) + (\nth(x, c - 1) == i ? p[job[c - 1]] : 0);

    logic integer listed_gain(int64_t *w, int32_t *job, \list<integer> x, integer c) =
      c <= 0 ? 0 : listed_gain(w, job, x, c - 1) + (\nth(x, c - 1) != 0 ? w[job[c - 1]] : 0);

    predicate listed_feasible(int64_t *p, int64_t *d, int32_t *job, \list<integer> x, integer c, integer m) =
      \forall integer k; 0 <= k < c ==> 0 <= \nth(x, k) <= m &&
        (\nth(x, k) != 0 ==> listed_load(p, job, x, k, \nth(x, k)) + p[job[k]] <= d[job[k]]);

    predicate listed_ceiling(int64_t *p, int64_t *d, int64_t *w, int32_t *job, integer c, integer m, integer v) =
      \forall \list<integer> x; listed_feasible(p, d, job, x, c, m) ==> listed_gain(w, job, x, c) <= v;

    // The weight of the unlisted jobs j < n that are on time for nothing, since they take no time.
    logic integer spare(int64_t *p, int64_t *d, int64_t *w, int32_t *job, integer c, integer n) =
      n <= 0 ? 0 : spare(p, d, w, job, c, n - 1) +
                   (place(job, c, n - 1) < 0 && p[n - 1] == 0 && 0 <= d[n - 1] ? w[n - 1] : 0);

    predicate due_dates_rise(int64_t *d, int32_t *job, integer c) =
      \forall integer k, l; 0 <= k <= l < c ==> d[job[k]] <= d[job[l]];

    predicate by_due_date(int64_t *p, int64_t *d, int32_t *job, integer c) =
      (\forall integer k; 0 <= k < c ==> 1 <= p[job[k]] <= d[job[k]]) &&
      (\forall integer k, l; 0 <= k <= l < c ==> d[job[k]] <= d[job[l]]);

    predicate set_aside(int64_t *p, int64_t *d, int32_t *job, integer c, integer n) =
      \forall integer j; 0 <= j < n ==> place(job, c, j) < 0 ==> p[j] == 0 || p[j] > d[j];
*/

/*@ ghost
  /@ requires jobs(p, w, n) && 1 <= m && distinct(job, c, n);
     terminates \true;
     assigns \nothing;
     ensures spare: 0 <= spare(p, d, w, job, c, n);
     ensures runs: \forall \list<integer> x; listed_feasible(p, d, job, x, c, m) ==>
       achievable(p, d, w, n, m, total(w, n) - spare(p, d, w, job, c, n) - listed_gain(w, job, x, c));
  @/
  void listing_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                       const int32_t *job, int64_t c);

  /@ requires jobs(p, w, n) && 1 <= m && distinct(job, c, n);
     requires due_dates_rise(d, job, c) && set_aside(p, d, job, c, n);
     terminates \true;
     assigns \nothing;
     ensures \forall integer v; listed_ceiling(p, d, w, job, c, m, v) ==>
       unavoidable(p, d, w, n, m, total(w, n) - spare(p, d, w, job, c, n) - v);
  @/
  void ordering_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                        const int32_t *job, int64_t c);
*/
#endif
