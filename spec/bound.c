/* The proofs of spec/bound.h.

   Proved: the total bounds the gain on any number of machines, and with a machine for each job some
   selection gains the total. */
#include "spec/bound.h"

/*@ // Puts each job j < n on machine j + 1.
    logic \list<integer> spread(integer n) = n <= 0 ? \Nil : (spread(n - 1) ^ [| n |]);

    predicate spreads(\list<integer> x, integer n) =
      \length(x) == n && \forall integer j; 0 <= j < n ==> \nth(x, j) == j + 1;
*/

/*@ ghost
  void spare_machines_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n && spreads(spread(j), j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert snoc: \forall \list<integer> x; spreads(x, j) ==> spreads(x ^ [| j + 1 |], j + 1); @/
    }
    /@ loop invariant 0 <= j <= n;
       loop invariant gain: \forall \list<integer> x; spreads(x, n) ==> gain(w, x, j) == total(w, j);
       loop invariant empty: \forall \list<integer> x, integer i; spreads(x, n) ==> j < i ==> load(p, x, j, i) == 0;
       loop invariant on_time: \forall \list<integer> x; spreads(x, n) ==> feasible(p, d, x, j, m);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert \forall \list<integer> x; spreads(x, n) ==> \nth(x, j) == j + 1 && load(p, x, j, j + 1) == 0; @/
    }
  }

  void everything_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x; gain(w, x, j) <= total(w, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  void bound_theorem(const int64_t *p, const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= k <= n;
       loop invariant load: \forall \list<integer> x; feasible(p, d, x, n, 1) ==>
         gain(p, x, k) == load(p, x, k, 1) && (k < n ==> gain(p, x, k) <= d[k]);
       loop invariant bound: \forall \list<integer> x, integer j; feasible(p, d, x, n, 1) ==> 0 <= j < k ==>
         gain(p, x, k) <= d[j] + total(p, k) - total(p, j + 1);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert due: \forall \list<integer> x; feasible(p, d, x, n, 1) ==> gain(p, x, k + 1) <= d[k]; @/
      /@ assert next: 1 <= p[k] && (k + 1 < n ==> d[k] <= d[k + 1]); @/
    }
  }
*/
