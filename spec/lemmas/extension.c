/* Proved: how one more job changes the loads, the gain and feasibility, and that leaving every job
   tardy is feasible. */
#include "spec/lemmas/extension.h"

/*@ ghost
  void extension_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t j, int64_t m)
  {
    /@ assert last: \forall \list<integer> x, integer b; \length(x) == j ==>
         \nth(x ^ [| b |], j) == b; @/
    /@ assert others: \forall \list<integer> x, integer b, k; 0 <= k < \length(x) ==>
         \nth(extended(x, b), k) == \nth(x, k); @/
    /@ loop invariant 0 <= k <= j;
       loop invariant loads: \forall \list<integer> x, integer b, u, i;
         \length(x) == j && 0 <= u <= k ==> load(p, extended(x, b), u, i) == load(p, x, u, i);
       loop invariant gains: \forall \list<integer> x, integer b;
         \length(x) == j ==> gain(w, extended(x, b), k) == gain(w, x, k);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = 0; k < j; k++);
  }

  void zero_is_attainable(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ assert empty: partial(p, d, \Nil, 0, m) && gain(w, \Nil, 0) == 0; @/
    /@ loop invariant range: 0 <= j <= n;
       loop invariant tardy: \exists \list<integer> x; partial(p, d, x, j, m) && gain(w, x, j) == 0;
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      extension_theorem(p, d, w, j, m);
      /@ assert next: \forall \list<integer> x; partial(p, d, x, j, m) ==>
           partial(p, d, extended(x, 0), j + 1, m) && gain(w, extended(x, 0), j + 1) == gain(w, x, j); @/
    }
  }
*/
