/* The proof of spec/reduction.h: dividing and capping change no selection's feasibility. */
#include "spec/reduction.h"

/*@ lemma rounding_down: \forall integer g, v, D; 1 <= g ==> 0 <= D ==> (g * v <= D <==> v <= D / g);

    // Feasible against the due dates that are divided, but not yet capped.
    predicate uncapped(int64_t *D, int32_t *job, int64_t *p, \list<integer> x, integer n, integer m, integer g) =
      \forall integer k; 0 <= k < n ==> 0 <= \nth(x, k) <= m &&
        (\nth(x, k) != 0 ==> load(p, x, k, \nth(x, k)) + p[k] <= D[job[k]] / g);
*/

/*@ ghost
  /@ requires 0 <= n && divided(W, job, w, n, unit);
     assigns \nothing;
     ensures gain: \forall \list<integer> x; listed_gain(W, job, x, n) == unit * gain(w, x, n);
     ensures load: \forall \list<integer> x, integer k, i; 0 <= k <= n ==>
       listed_load(W, job, x, k, i) == unit * load(w, x, k, i);
  @/
  static void sums_divide(const int64_t *W, const int32_t *job, const int64_t *w, int64_t n, int64_t unit)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant gain: \forall \list<integer> x; listed_gain(W, job, x, j) == unit * gain(w, x, j);
       loop invariant load: \forall \list<integer> x, integer k, i; 0 <= k <= j ==>
         listed_load(W, job, x, k, i) == unit * load(w, x, k, i);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert W[job[j]] == unit * w[j]; @/
      /@ assert \forall \list<integer> x, integer i;
           listed_load(W, job, x, j + 1, i) == unit * load(w, x, j + 1, i); @/
    }
  }

  /@ requires 0 <= n && 1 <= g && by_due_date(P, D, job, n) && divided(P, job, p, n, g);
     assigns \nothing;
     ensures \forall \list<integer> x;
       listed_feasible(P, D, job, x, n, m) <==> uncapped(D, job, p, x, n, m, g);
  @/
  static void dividing_theorem(const int64_t *P, const int64_t *D, const int32_t *job, const int64_t *p,
                               int64_t n, int64_t m, int64_t g)
  {
    sums_divide(P, job, p, n, g);
    /@ assert scale: \forall \list<integer> x, integer k, i; 0 <= k < n ==>
         listed_load(P, job, x, k, i) + P[job[k]] == g * (load(p, x, k, i) + p[k]); @/
    /@ assert round: \forall \list<integer> x, integer k, i; 0 <= k < n ==>
         (listed_load(P, job, x, k, i) + P[job[k]] <= D[job[k]] <==>
          load(p, x, k, i) + p[k] <= D[job[k]] / g); @/
  }

  /@ requires 0 <= n && summable(p, n) && total(p, n) <= cap && capped(D, job, d, n, g, cap);
     assigns \nothing;
     ensures \forall \list<integer> x; uncapped(D, job, p, x, n, m, g) <==> feasible(p, d, x, n, m);
  @/
  static void capping_theorem(const int64_t *D, const int32_t *job, const int64_t *p, const int64_t *d,
                              int64_t n, int64_t m, int64_t g, int64_t cap)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, integer i; load(p, x, j, i) <= total(p, j);
       loop invariant \forall \list<integer> x, integer k, i; 0 <= k < j ==>
         load(p, x, k, i) + p[k] <= total(p, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  void reduction_theorem(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N, int64_t m,
                         const int32_t *job, const int64_t *p, const int64_t *d, const int64_t *w,
                         int64_t n, int64_t g, int64_t unit, int64_t cap)
  {
    dividing_theorem(P, D, job, p, n, m, g);
    capping_theorem(D, job, p, d, n, m, g, cap);
    /@ assert same: \forall \list<integer> x; listed_feasible(P, D, job, x, n, m) <==> feasible(p, d, x, n, m); @/
    sums_divide(W, job, w, n, unit);
    /@ assert scaled: \forall integer v; ceiling(p, d, w, n, m, v) ==> listed_ceiling(P, D, W, job, n, m, unit * v); @/
    ordering_theorem(P, D, W, N, m, job, n);
    /@ assert lower: \forall integer v; ceiling(p, d, w, n, m, v) ==>
         unavoidable(P, D, W, N, m, total(W, N) - spare(P, D, W, job, n, N) - unit * v); @/
    listing_theorem(P, D, W, N, m, job, n);
    /@ assert upper: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         achievable(P, D, W, N, m, total(W, N) - spare(P, D, W, job, n, N) - unit * gain(w, x, n)); @/
  }
*/
