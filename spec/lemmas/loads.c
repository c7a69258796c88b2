/* Proved: the loads never fall, stay within the due dates, and add up to the on-time volume. */
#include "spec/lemmas/loads.h"

/*@ ghost
  void loads_grow(const int64_t *p, int64_t n)
  {
    /@ loop invariant range: 0 <= u <= n;
       loop invariant grow: \forall \list<integer> x, integer i, j, k; 0 <= j <= k <= u ==>
         0 <= load(p, x, j, i) <= load(p, x, k, i);
       loop assigns u;
       loop variant n - u;
    @/
    for (int64_t u = 0; u < n; u++) {
      /@ assert step: \forall \list<integer> x, integer i; 0 <= load(p, x, u, i) <= load(p, x, u + 1, i); @/
    }
  }

  void loads_are_on_time(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant on_time: \forall \list<integer> x, integer j, i; feasible(p, d, x, n, m) ==>
         0 < j <= k ==> 1 <= i <= m ==> load(p, x, j, i) <= d[j - 1];
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert dates: 0 <= d[k] && (0 < k ==> d[k - 1] <= d[k]); @/
      /@ assert step: \forall \list<integer> x, integer i; feasible(p, d, x, n, m) ==> 1 <= i <= m ==>
           load(p, x, k + 1, i) <= d[k]; @/
    }
  }

  /@ requires range: 0 <= j && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures first: \forall \list<integer> x; load_sum(p, x, 0, m) == 0;
     ensures next: \forall \list<integer> x;
       load_sum(p, x, j + 1, m) == load_sum(p, x, j, m) + (1 <= \nth(x, j) <= m ? p[j] : 0);
  @/
  static void load_sum_step(const int64_t *p, int64_t j, int64_t m)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant first: \forall \list<integer> x; load_sum(p, x, 0, i) == 0;
       loop invariant next: \forall \list<integer> x;
         load_sum(p, x, j + 1, i) == load_sum(p, x, j, i) + (1 <= \nth(x, j) <= i ? p[j] : 0);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x;
           load(p, x, j + 1, i + 1) == load(p, x, j, i + 1) + (\nth(x, j) == i + 1 ? p[j] : 0); @/
    }
  }

  void weights_add_up(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    load_sum_step(w, 0, m);
    /@ loop invariant range: 0 <= j <= n;
       loop invariant sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         load_sum(w, x, j, m) == gain(w, x, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      load_sum_step(w, j, m);
  }

  void loads_add_up(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    weights_add_up(p, d, p, n, m);
  }

  void the_rest_is_tardy(const int64_t *p, int64_t n)
  {
    /@ loop invariant range: 0 <= j <= n;
       loop invariant rest: \forall \list<integer> x; gain(p, x, j) + load(p, x, j, 0) == total(p, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }
*/
