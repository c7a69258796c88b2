/* The two halves of the window lemma's proof: pigeonhole.c finds a run of taken prefix jobs and a
   run of dropped suffix jobs that are equally long, and exchange.c undoes both. */
#ifndef SPEC_WINDOW_EXCHANGE_H
#define SPEC_WINDOW_EXCHANGE_H
#include "spec/window/window.h"

/*@ // On one machine and in due-date order, this says the same as `feasible`.
    predicate within_dates(int64_t *p, int64_t *d, \list<integer> x, integer n) =
      \forall integer j; 0 <= j < n ==> 0 <= \nth(x, j) <= 1 && gain(p, x, j + 1) <= d[j];

    // The length of the suffix jobs j < b that x leaves out.
    logic integer dropped(int64_t *p, integer h, \list<integer> x, integer b) =
      b <= h ? 0 : dropped(p, h, x, b - 1) + (\nth(x, b - 1) == 0 ? p[b - 1] : 0);

    // The prefix jobs a .. a2 - 1 that x takes are as long as the suffix jobs b .. b2 - 1 that it drops.
    predicate equal_runs(int64_t *p, integer n, integer h, \list<integer> x,
                         integer a, integer a2, integer b, integer b2) =
      0 <= a <= a2 <= h <= b <= b2 <= n &&
      0 < gain(p, x, a2) - gain(p, x, a) == dropped(p, h, x, b2) - dropped(p, h, x, b);
*/

/*@ ghost
  /@ requires 0 <= h <= n && nonnegative(p, n);
     terminates \true;
     assigns \nothing;
     ensures taken: \forall \list<integer> x, integer a, a2; 0 <= a <= a2 <= n ==> 0 <= gain(p, x, a) <= gain(p, x, a2);
     ensures dropped: \forall \list<integer> x, integer b, b2; h <= b <= b2 <= n ==>
       0 <= dropped(p, h, x, b) <= dropped(p, h, x, b2);
  @/
  void sums_grow(const int64_t *p, int64_t n, int64_t h);

  /@ requires 0 <= h <= n && nonnegative(p, n) && 0 <= gap && lengths_within(p, n, h, gap, prefix_max, suffix_max);
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> x;
       prefix_max * (suffix_max - 1) < gain(p, x, h) <= dropped(p, h, x, n) + gap ==>
       \exists integer a, a2, b, b2; equal_runs(p, n, h, x, a, a2, b, b2);
  @/
  void pigeonhole_theorem(const int64_t *p, int64_t n, int64_t h, int64_t gap, int64_t prefix_max, int64_t suffix_max);

  /@ requires ordered(p, d, n) && 0 <= h <= n;
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> x, integer a, a2, b, b2;
       feasible(p, d, x, n, 1) ==> equal_runs(p, n, h, x, a, a2, b, b2) ==> \exists \list<integer> y;
       feasible(p, d, y, n, 1) && gain(p, y, n) == gain(p, x, n) && gain(p, y, h) < gain(p, x, h);
  @/
  void exchange_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h);

  /@ requires ordered(p, d, n);
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> x; feasible(p, d, x, n, 1) <==> within_dates(p, d, x, n);
  @/
  void feasible_is_within_dates(const int64_t *p, const int64_t *d, int64_t n);
*/
#endif
