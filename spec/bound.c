/* The proofs of spec/bound.h. */
#include "spec/bound.h"

/*@ ghost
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
