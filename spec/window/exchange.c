/* Leaving out a run of prefix jobs, and putting back an equally long run of suffix ones, keeps the
   gain and raises the load at no job.

   Proved: undoing both runs keeps a selection feasible and as good, and makes it narrower. */
#include "spec/window/exchange.h"

/*@ logic integer swap(\list<integer> x, integer a, integer a2, integer b, integer b2, integer j) =
      a <= j < a2 ? 0 : b <= j < b2 ? 1 : \nth(x, j);

    logic \list<integer> swapped(\list<integer> x, integer a, integer a2, integer b, integer b2, integer n) =
      n <= 0 ? \Nil : (swapped(x, a, a2, b, b2, n - 1) ^ [| swap(x, a, a2, b, b2, n - 1) |]);

    predicate swaps(\list<integer> x, integer a, integer a2, integer b, integer b2, \list<integer> y, integer n) =
      \length(y) == n && \forall integer j; 0 <= j < n ==> \nth(y, j) == swap(x, a, a2, b, b2, j);

    predicate exchanges(int64_t *p, integer n, integer h, \list<integer> x,
                        integer a, integer a2, integer b, integer b2, \list<integer> y) =
      equal_runs(p, n, h, x, a, a2, b, b2) && swaps(x, a, a2, b, b2, y, n);

    // How much less the jobs j < k gain after the exchange.
    logic integer relief(int64_t *p, integer h, \list<integer> x,
                         integer a, integer a2, integer b, integer b2, integer k) =
      k <= a ? 0
      : k <= a2 ? gain(p, x, k) - gain(p, x, a)
      : k <= b ? gain(p, x, a2) - gain(p, x, a)
      : k <= b2 ? dropped(p, h, x, b2) - dropped(p, h, x, k) : 0;
*/

/*@ ghost
  void feasible_is_within_dates(const int64_t *p, const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= k <= n;
       loop invariant same: \forall \list<integer> x, integer j; 0 <= j <= k ==>
         feasible(p, d, x, n, 1) || within_dates(p, d, x, n) ==> load(p, x, j, 1) == gain(p, x, j);
       loop invariant due: \forall \list<integer> x, integer j; feasible(p, d, x, n, 1) ==>
         0 <= j < k ==> gain(p, x, j + 1) <= d[j];
       loop invariant next: \forall \list<integer> x; feasible(p, d, x, n, 1) ==> k < n ==> gain(p, x, k) <= d[k];
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert k + 1 < n ==> d[k] <= d[k + 1]; @/
      /@ assert same: \forall \list<integer> x; feasible(p, d, x, n, 1) || within_dates(p, d, x, n) ==>
           load(p, x, k + 1, 1) == gain(p, x, k + 1); @/
      /@ assert due: \forall \list<integer> x; feasible(p, d, x, n, 1) ==> gain(p, x, k + 1) <= d[k]; @/
    }
    /@ assert back: \forall \list<integer> x, integer j; within_dates(p, d, x, n) ==> 0 <= j < n ==>
         \nth(x, j) != 0 ==> \nth(x, j) == 1 && load(p, x, j, 1) + p[j] <= d[j]; @/
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> x, integer a, a2, b, b2; swaps(x, a, a2, b, b2, swapped(x, a, a2, b, b2, n), n);
  @/
  static void swapped_exists(int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, integer a, a2, b, b2;
         swaps(x, a, a2, b, b2, swapped(x, a, a2, b, b2, j), j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert snoc: \forall \list<integer> x, y, integer a, a2, b, b2; swaps(x, a, a2, b, b2, y, j) ==>
           swaps(x, a, a2, b, b2, y ^ [| swap(x, a, a2, b, b2, j) |], j + 1); @/
    }
  }

  /@ requires 0 <= h && 0 <= k < n;
     assigns \nothing;
     ensures \forall \list<integer> x, y, integer a, a2, b, b2; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
       gain(p, y, k) == gain(p, x, k) - relief(p, h, x, a, a2, b, b2, k) ==>
       gain(p, y, k + 1) == gain(p, x, k + 1) - relief(p, h, x, a, a2, b, b2, k + 1);
  @/
  static void relief_step(const int64_t *p, int64_t n, int64_t h, int64_t k)
  {
    /@ assert \forall \list<integer> x, y, integer a, a2, b, b2; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
         \nth(y, k) == swap(x, a, a2, b, b2, k); @/
  }

  /@ requires 0 <= h <= n;
     assigns \nothing;
     ensures \forall \list<integer> x, y, integer a, a2, b, b2, k; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
       0 <= k <= n ==> gain(p, y, k) == gain(p, x, k) - relief(p, h, x, a, a2, b, b2, k);
  @/
  static void exchange_gives_relief(const int64_t *p, int64_t n, int64_t h)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, y, integer a, a2, b, b2, k; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
         0 <= k <= j ==> gain(p, y, k) == gain(p, x, k) - relief(p, h, x, a, a2, b, b2, k);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++)
      relief_step(p, n, h, j);
  }

  /@ requires 0 <= h <= n && nonnegative(p, n);
     assigns \nothing;
     ensures sign: \forall \list<integer> x, integer a, a2, b, b2, k; equal_runs(p, n, h, x, a, a2, b, b2) ==>
       0 <= relief(p, h, x, a, a2, b, b2, k);
     ensures ends: \forall \list<integer> x, integer a, a2, b, b2; equal_runs(p, n, h, x, a, a2, b, b2) ==>
       0 < relief(p, h, x, a, a2, b, b2, h) && relief(p, h, x, a, a2, b, b2, n) == 0;
  @/
  static void relief_is_not_negative(const int64_t *p, int64_t n, int64_t h)
  {
    sums_grow(p, n, h);
  }

  /@ requires 0 <= h <= n && nonnegative(p, n);
     assigns \nothing;
     ensures dates: \forall \list<integer> x, y, integer a, a2, b, b2; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
       within_dates(p, d, x, n) ==> within_dates(p, d, y, n);
     ensures gains: \forall \list<integer> x, y, integer a, a2, b, b2; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
       gain(p, y, n) == gain(p, x, n) && gain(p, y, h) < gain(p, x, h);
  @/
  static void exchange_is_no_worse(const int64_t *p, const int64_t *d, int64_t n, int64_t h)
  {
    exchange_gives_relief(p, n, h);
    relief_is_not_negative(p, n, h);
    /@ assert lower: \forall \list<integer> x, y, integer a, a2, b, b2, k; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
         0 <= k <= n ==> gain(p, y, k) <= gain(p, x, k); @/
    /@ assert each: \forall \list<integer> x, y, integer a, a2, b, b2, j; exchanges(p, n, h, x, a, a2, b, b2, y) ==>
         within_dates(p, d, x, n) ==> 0 <= j < n ==> 0 <= \nth(y, j) <= 1 && gain(p, x, j + 1) <= d[j]; @/
  }

  void exchange_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h)
  {
    swapped_exists(n);
    /@ assert witness: \forall \list<integer> x, integer a, a2, b, b2; equal_runs(p, n, h, x, a, a2, b, b2) ==>
         exchanges(p, n, h, x, a, a2, b, b2, swapped(x, a, a2, b, b2, n)); @/
    feasible_is_within_dates(p, d, n);
    exchange_is_no_worse(p, d, n, h);
    /@ assert feasible: \forall \list<integer> x, integer a, a2, b, b2; feasible(p, d, x, n, 1) ==>
         equal_runs(p, n, h, x, a, a2, b, b2) ==> feasible(p, d, swapped(x, a, a2, b, b2, n), n, 1); @/
  }
*/
