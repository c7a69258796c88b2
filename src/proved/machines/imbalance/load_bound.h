/* The second half of Lemma 11 in the paper's own form. The solver does not need it, since it bounds
   the sum of the loads instead (window.h). */
#ifndef PROVED_MACHINES_IMBALANCE_LOAD_BOUND_H
#define PROVED_MACHINES_IMBALANCE_LOAD_BOUND_H
#include "proved/machines/imbalance/balance.h"

/*@ // load <= max(0, due - volume / m) + width, with no division.
    predicate within_load_bound(integer load, integer due, integer volume, integer m, integer width) =
      load <= width || m * (load - width) <= m * due - volume;
*/

/*@ ghost
  /@ requires range: ordered(p, d, n) && 0 <= j <= k < n && 1 <= a <= m;
     terminates \true;
     assigns \nothing;
     ensures bound: \forall \list<integer> x; balanced(p, d, x, n, m, width) ==>
       within_load_bound(load(p, x, j, a), d[k], total(p, k + 1) - total(p, j), m, width);
  @/
  void load_bound_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t width, int64_t a, int64_t j, int64_t k);
*/
#endif
