/* The proof of spec/reduction.h: dividing and capping change no selection's feasibility.

   Proved: dividing by a common divisor, and capping due dates at the total length, keep the
   optimum. */
#include "spec/reduction.h"

/*@ // Feasible against the due dates that are divided, but not yet capped.
    predicate uncapped(int64_t *D, int32_t *job, int64_t *p, \list<integer> x, integer n, integer m, integer g) =
      \forall integer k; 0 <= k < n ==> 0 <= \nth(x, k) <= m &&
        (\nth(x, k) != 0 ==> load(p, x, k, \nth(x, k)) + p[k] <= D[job[k]] / g);
*/

/*@ ghost
  // The provers are weak on products, so each fact about one is a lemma with nothing else in it.
  /@ requires multiple(big, g, small);
     assigns \nothing;
     ensures \forall integer a, b; multiple(a, g, b) ==> multiple(a + big, g, b + small);
  @/
  static void multiples_add(int64_t big, int64_t g, int64_t small) {}

  /@ requires 1 <= g && 0 <= due;
     assigns \nothing;
     ensures \forall integer a, b; multiple(a, g, b) ==> (a <= due <==> b <= due / g);
  @/
  static void rounding_down(int64_t due, int64_t g)
  {
    /@ assert g * (due / g) <= due < g * (due / g) + g; @/
  }

  /@ requires 1 <= g;
     assigns \nothing;
     ensures \forall integer a, b, c, v; multiple(a, g, b) ==> multiple(c, g, v) ==> b <= v ==> a <= c;
  @/
  static void multiples_keep_order(int64_t g) {}

  /@ requires 0 <= n && divided(W, job, w, n, unit) && listable(W, job, n) && \valid_read(w + (0 .. n - 1));
     assigns \nothing;
     ensures gain: \forall \list<integer> x; multiple(listed_gain(W, job, x, n), unit, gain(w, x, n));
     ensures load: \forall \list<integer> x, integer k, i; 0 <= k < n ==>
       multiple(listed_load(W, job, x, k, i) + W[job[k]], unit, load(w, x, k, i) + w[k]);
  @/
  static void sums_divide(const int64_t *W, const int32_t *job, const int64_t *w, int64_t n, int64_t unit)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant gain: \forall \list<integer> x; multiple(listed_gain(W, job, x, j), unit, gain(w, x, j));
       loop invariant load: \forall \list<integer> x, integer i;
         multiple(listed_load(W, job, x, j, i), unit, load(w, x, j, i));
       loop invariant past: \forall \list<integer> x, integer k, i; 0 <= k < j ==>
         multiple(listed_load(W, job, x, k, i) + W[job[k]], unit, load(w, x, k, i) + w[k]);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      multiples_add(W[job[j]], unit, w[j]);
  }
  /@ requires 0 <= n && 1 <= g && by_due_date(P, D, job, n) && divided(P, job, p, n, g);
     requires listable(P, job, n) && listable(D, job, n) && \valid_read(p + (0 .. n - 1));
     assigns \nothing;
     ensures \forall \list<integer> x;
       listed_feasible(P, D, job, x, n, m) <==> uncapped(D, job, p, x, n, m, g);
  @/
  static void dividing_theorem(const int64_t *P, const int64_t *D, const int32_t *job, const int64_t *p,
                               int64_t n, int64_t m, int64_t g)
  {
    sums_divide(P, job, p, n, g);
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, integer k, i; 0 <= k < j ==>
         (listed_load(P, job, x, k, i) + P[job[k]] <= D[job[k]] <==> load(p, x, k, i) + p[k] <= D[job[k]] / g);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      rounding_down(D[job[j]], g);
  }

  /@ requires 1 <= unit;
     requires \forall \list<integer> x; listed_feasible(P, D, job, x, n, m) <==> feasible(p, d, x, n, m);
     requires \forall \list<integer> x; multiple(listed_gain(W, job, x, n), unit, gain(w, x, n));
     assigns \nothing;
     ensures lower: \forall integer v, c; multiple(c, unit, v) ==> ceiling(p, d, w, n, m, v) ==>
       listed_ceiling(P, D, W, job, n, m, c);
     ensures upper: \forall integer v, c; multiple(c, unit, v) ==> attainable(p, d, w, n, m, v) ==>
       \exists \list<integer> x; listed_feasible(P, D, job, x, n, m) && listed_gain(W, job, x, n) == c;
  @/
  static void gains_scale(const int64_t *P, const int64_t *D, const int64_t *W, int64_t m, const int32_t *job,
                          const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t unit)
  {
    multiples_keep_order(unit);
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
    gains_scale(P, D, W, m, job, p, d, w, n, unit);
    ordering_theorem(P, D, W, N, m, job, n);
    listing_theorem(P, D, W, N, m, job, n);
  }
*/
