/* If one load is high before job j, then all are, and nearly every later job is on time. Yet the
   machines hold no more than m d[k] by job k.

   Proved: each load is within the bound that the paper takes from the later due dates. */
#include "proved/machines/imbalance/load_bound.h"

#include "spec/lemmas/times.h"

/*@ ghost
  /@ requires range: 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures bound: \forall integer load, due, volume; times(load - width, m) <= times(due, m) - volume ==>
       within_load_bound(load, due, volume, m, width);
  @/
  static void repeating_is_multiplying(int64_t m, int64_t width)
  {
    times_is_a_product(m);
  }

  /@ requires range: 0 <= j <= k < n && 1 <= a <= m;
     terminates \true;
     assigns \nothing;
     ensures before: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) ==>
       times(load(p, x, j, a) - width, m) + width <= load_sum(p, x, j, m);
     ensures after: \forall \list<integer> x; loads_on_time(p, d, x, n, m) ==> load_sum(p, x, k + 1, m) <= times(d[k], m);
  @/
  static void summing_the_loads(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t width, int64_t a, int64_t j, int64_t k)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant before: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) ==>
         times(load(p, x, j, a) - width, i) + (a <= i ? width : 0) <= load_sum(p, x, j, i);
       loop invariant after: \forall \list<integer> x; loads_on_time(p, d, x, n, m) ==>
         load_sum(p, x, k + 1, i) <= times(d[k], i);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert close: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) ==>
           load(p, x, j, a) <= load(p, x, j, i + 1) + width; @/
      /@ assert on_time: \forall \list<integer> x; loads_on_time(p, d, x, n, m) ==> load(p, x, k + 1, i + 1) <= d[k]; @/
    }
  }

  /@ requires range: ordered(p, d, n) && 0 <= j <= n && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures volume: \forall \list<integer> x; feasible(p, d, x, n, m) ==> load_sum(p, x, j, m) + load(p, x, j, 0) == total(p, j);
  @/
  static void loads_and_tardy_jobs_add_up(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j)
  {
    /@ assert prefix: \forall \list<integer> x; feasible(p, d, x, n, m) ==> feasible(p, d, x, j, m); @/
    loads_add_up(p, d, j, m);
    the_rest_is_tardy(p, j);
  }

  /@ requires range: ordered(p, d, n) && 0 <= j <= k < n && 1 <= a <= m;
     terminates \true;
     assigns \nothing;
     ensures tardy: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) ==> width < load(p, x, j, a) ==>
       load(p, x, k + 1, 0) < load(p, x, j, 0) + width;
  @/
  static void little_is_tardy(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t width, int64_t a, int64_t j, int64_t k)
  {
    loads_grow(p, n);
  }

  void load_bound_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t width, int64_t a, int64_t j, int64_t k)
  {
    loads_are_on_time(p, d, n, m);
    /@ assert parts: \forall \list<integer> x; balanced(p, d, x, n, m, width) ==>
         feasible(p, d, x, n, m) && balanced_at(p, x, n, m, width, j) && loads_on_time(p, d, x, n, m); @/
    little_is_tardy(p, d, n, m, width, a, j, k);
    loads_and_tardy_jobs_add_up(p, d, n, m, j);
    loads_and_tardy_jobs_add_up(p, d, n, m, k + 1);
    summing_the_loads(p, d, n, m, width, a, j, k);
    /@ assert linear: \forall \list<integer> x; balanced(p, d, x, n, m, width) ==> load(p, x, j, a) <= width ||
         times(load(p, x, j, a) - width, m) <= times(d[k], m) - (total(p, k + 1) - total(p, j)); @/
    repeating_is_multiplying(m, width);
  }
*/
