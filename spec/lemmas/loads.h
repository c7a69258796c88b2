/* What holds of the machines' loads under any selection. The tardy jobs count as machine 0. */
#ifndef SPEC_LEMMAS_LOADS_H
#define SPEC_LEMMAS_LOADS_H
#include "spec/selection.h"

/*@ // The sum of the loads of machines 1 to m, from the jobs before j.
    logic integer load_sum(int64_t *p, \list<integer> x, integer j, integer m) =
      m <= 0 ? 0 : load_sum(p, x, j, m - 1) + load(p, x, j, m);

    // No machine's load is ever past the due date of the job that was decided last.
    predicate loads_on_time(int64_t *p, int64_t *d, \list<integer> x, integer n, integer m) =
      \forall integer j, i; 0 < j <= n ==> 1 <= i <= m ==> load(p, x, j, i) <= d[j - 1];
*/

/*@ ghost
  /@ requires jobs: 0 <= n && nonnegative(p, n);
     terminates \true;
     assigns \nothing;
     ensures grow: \forall \list<integer> x, integer i, j, k; 0 <= j <= k <= n ==>
       0 <= load(p, x, j, i) <= load(p, x, k, i);
  @/
  void loads_grow(const int64_t *p, int64_t n);

  /@ requires jobs: ordered(p, d, n);
     terminates \true;
     assigns \nothing;
     ensures on_time: \forall \list<integer> x; feasible(p, d, x, n, m) ==> loads_on_time(p, d, x, n, m);
  @/
  void loads_are_on_time(const int64_t *p, const int64_t *d, int64_t n, int64_t m);

  /@ requires range: 0 <= n && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==> load_sum(w, x, n, m) == gain(w, x, n);
  @/
  void weights_add_up(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m);

  /@ requires range: 0 <= n && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==> load_sum(p, x, n, m) == gain(p, x, n);
  @/
  void loads_add_up(const int64_t *p, const int64_t *d, int64_t n, int64_t m);

  /@ requires range: 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures rest: \forall \list<integer> x; gain(p, x, n) + load(p, x, n, 0) == total(p, n);
  @/
  void the_rest_is_tardy(const int64_t *p, int64_t n);
*/
#endif
