/* What deciding one more job does to a selection. Every search that builds selections job by job
   rests on this. */
#ifndef SPEC_LEMMAS_EXTENSION_H
#define SPEC_LEMMAS_EXTENSION_H
#include "spec/selection.h"

/*@ // x decides the jobs before j and no others.
    predicate partial(int64_t *p, int64_t *d, \list<integer> x, integer j, integer m) =
      \length(x) == j && feasible(p, d, x, j, m);

    // x with its next job on machine b, or tardy if b is 0.
    logic \list<integer> extended(\list<integer> x, integer b) = x ^ [| b |];
*/

/*@ ghost
  /@ requires 0 <= j;
     terminates \true;
     assigns \nothing;
     ensures loads: \forall \list<integer> x, integer b, i; \length(x) == j ==>
       load(p, extended(x, b), j + 1, i) == load(p, x, j, i) + (b == i ? p[j] : 0);
     ensures gains: \forall \list<integer> x, integer b; \length(x) == j ==>
       gain(w, extended(x, b), j + 1) == gain(w, x, j) + (b != 0 ? w[j] : 0);
     ensures on_time: \forall \list<integer> x, integer b; partial(p, d, x, j, m) && 0 <= b <= m &&
       (b != 0 ==> load(p, x, j, b) + p[j] <= d[j]) ==> partial(p, d, extended(x, b), j + 1, m);
  @/
  void extension_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t j, int64_t m);

  /@ requires range: 0 <= n && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures zero: attainable(p, d, w, n, m, 0);
  @/
  void zero_is_attainable(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);
*/
#endif
