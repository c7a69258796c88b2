/* The lemma on imbalance and load: Lemma 11 of Klein, Polak and Rohwedder. */
#ifndef PROVED_MACHINES_IMBALANCE_BALANCE_H
#define PROVED_MACHINES_IMBALANCE_BALANCE_H
#include "proved/machines/imbalance/runs.h"

/*@ // Before job j the loads differ by at most `width`. If one is above `width`, then less than
    // `width` of the volume from j on is tardy, which bounds the loads by the later due dates.
    predicate balanced_at(int64_t *p, \list<integer> x, integer n, integer m, integer width, integer j) =
      (\forall integer a, b; 1 <= a <= m && 1 <= b <= m ==> load(p, x, j, a) <= load(p, x, j, b) + width) &&
      (\forall integer a; 1 <= a <= m && width < load(p, x, j, a) ==> run_volume(p, x, 0, j, n) < width);

    predicate balanced(int64_t *p, int64_t *d, \list<integer> x, integer n, integer m, integer width) =
      feasible(p, d, x, n, m) && \forall integer j; 0 <= j <= n ==> balanced_at(p, x, n, m, width, j);
*/

/*@ ghost
  // Whatever gain can be attained, a selection that is balanced within pmax squared attains it.
  /@ requires jobs: ordered(p, d, n) && lengths_up_to(p, n, pmax);
     requires wide: pmax * pmax <= width || width == MAX_TOTAL;
     terminates \true;
     assigns \nothing;
     ensures balanced: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
       \exists \list<integer> y; balanced(p, d, y, n, m, width) && gain(p, y, n) == gain(p, x, n);
  @/
  void balance_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t pmax, int64_t width);
*/
#endif
