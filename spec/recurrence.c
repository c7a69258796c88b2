/* The recurrence describes exactly the loads of feasible selections. */
#include "spec/recurrence.h"

/*@ predicate agree(\list<integer> x, \list<integer> y, integer n) =
      \forall integer j; 0 <= j < n ==> \nth(x, j) == \nth(y, j);

    predicate takes(int64_t *p, int64_t *d, \list<integer> x, integer n, integer t) =
      \length(x) == n && feasible(p, d, x, n, 1) && load(p, x, n, 1) == t;
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures same: \forall \list<integer> x;
       feasible(p, d, x, n, 1) ==> gain(p, x, n) == load(p, x, n, 1);
     ensures reach: \forall \list<integer> x;
       feasible(p, d, x, n, 1) ==> reachable(p, d, n, load(p, x, n, 1));
  @/
  static void feasible_is_reachable(const int64_t *p, const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant same: \forall \list<integer> x;
         feasible(p, d, x, n, 1) ==> gain(p, x, j) == load(p, x, j, 1);
       loop invariant reach: \forall \list<integer> x;
         feasible(p, d, x, n, 1) ==> reachable(p, d, j, load(p, x, j, 1));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> x, y, integer k;
       0 <= k <= n ==> agree(x, y, n) ==> load(p, x, k, 1) == load(p, y, k, 1);
  @/
  static void load_agrees(const int64_t *p, int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, y, integer k;
         0 <= k <= j ==> agree(x, y, n) ==> load(p, x, k, 1) == load(p, y, k, 1);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall integer t; reachable(p, d, n, t) ==> \exists \list<integer> x; takes(p, d, x, n, t);
  @/
  static void reachable_is_taken(const int64_t *p, const int64_t *d, int64_t n)
  {
    /@ assert empty: takes(p, d, \Nil, 0, 0); @/
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall integer t;
         reachable(p, d, j, t) ==> \exists \list<integer> x; takes(p, d, x, j, t);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      load_agrees(p, j);
      /@ assert snoc: \forall \list<integer> x, integer b; \length(x) == j ==>
           agree(x, x ^ [| b |], j) && \nth(x ^ [| b |], j) == b; @/
      /@ assert skip: \forall \list<integer> x, integer t;
           takes(p, d, x, j, t) ==> takes(p, d, x ^ [| 0 |], j + 1, t); @/
      /@ assert take: \forall \list<integer> x, integer t;
           takes(p, d, x, j, t) ==> t + p[j] <= d[j] ==> takes(p, d, x ^ [| 1 |], j + 1, t + p[j]); @/
    }
  }

  void recurrence_theorem(const int64_t *p, const int64_t *d, int64_t n)
  {
    feasible_is_reachable(p, d, n);
    reachable_is_taken(p, d, n);
  }
*/
