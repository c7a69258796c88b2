/* The window lemma. A selection that takes more prefix work than the width allows an exchange that
   takes less and gains the same; by induction on that work, the window holds its offset.

   Proved: the window lemma, that a width of pmax (pmax - 1) holds an optimum. */
#include "spec/window/exchange.h"

/*@ // The window has the offsets of the good selections that take at most v of the prefix jobs.
    predicate covered(int64_t *p, int64_t *d, integer n, integer h, integer width, integer v) =
      \forall \list<integer> x; feasible(p, d, x, n, 1) ==> suffix_length(p, h, n) <= gain(p, x, n) ==>
        gain(p, x, h) <= v ==> offset(p, d, h, width, n, gain(p, x, n) - suffix_length(p, h, n));
*/

/*@ ghost
  /@ requires ordered(p, d, n) && 0 <= h <= n;
     assigns \nothing;
     ensures covered(p, d, n, h, width, width);
  @/
  static void narrow_selections_are_covered(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width)
  {
    feasible_is_within_dates(p, d, n);
    /@ loop invariant 0 <= j <= h;
       loop invariant \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, j) <= width ==>
         offset(p, d, h, width, j, gain(p, x, j));
       loop assigns j;
       loop variant h - j;
    @/
    for (int64_t j = 0; j < h; j++) {
      /@ assert \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, j) <= gain(p, x, j + 1) <= d[j]; @/
    }
    /@ loop invariant h <= j <= n;
       loop invariant \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, h) <= width ==>
         suffix_length(p, h, j) <= gain(p, x, j) ==> offset(p, d, h, width, j, gain(p, x, j) - suffix_length(p, h, j));
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = h; j < n; j++) {
      /@ assert 0 <= p[j] && suffix_length(p, h, j + 1) == suffix_length(p, h, j) + p[j]; @/
      /@ assert \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, j + 1) <= d[j]; @/
    }
  }

  /@ requires 0 <= h <= n;
     assigns \nothing;
     ensures \forall \list<integer> x; gain(p, x, n) == gain(p, x, h) + suffix_length(p, h, n) - dropped(p, h, x, n);
  @/
  static void gain_splits(const int64_t *p, int64_t n, int64_t h)
  {
    /@ loop invariant h <= j <= n;
       loop invariant \forall \list<integer> x; gain(p, x, j) == gain(p, x, h) + suffix_length(p, h, j) - dropped(p, h, x, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = h; j < n; j++);
  }

  /@ requires ordered(p, d, n) && is_break(p, d, n, h, gap) && lengths_within(p, n, h, gap, prefix_max, suffix_max);
     requires prefix_max * (suffix_max - 1) <= v && covered(p, d, n, h, width, v);
     assigns \nothing;
     ensures covered(p, d, n, h, width, v + 1);
  @/
  static void one_more_is_covered(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                                  int64_t prefix_max, int64_t suffix_max, int64_t width, int64_t v)
  {
    gain_splits(p, n, h);
    /@ assert balance: \forall \list<integer> x; feasible(p, d, x, n, 1) ==> gain(p, x, h) <= dropped(p, h, x, n) + gap; @/
    pigeonhole_theorem(p, n, h, gap, prefix_max, suffix_max);
    exchange_theorem(p, d, n, h);
    /@ assert better: \forall \list<integer> x; feasible(p, d, x, n, 1) ==> v < gain(p, x, h) ==> \exists \list<integer> y;
         feasible(p, d, y, n, 1) && gain(p, y, n) == gain(p, x, n) && gain(p, y, h) < gain(p, x, h); @/
  }

  /@ requires ordered(p, d, n) && 0 <= h <= n && (h == 0 ? 0 : d[h - 1]) <= v && covered(p, d, n, h, width, v);
     assigns \nothing;
     ensures wide(p, d, n, h, width);
  @/
  static void covered_to_the_due_date(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t width, int64_t v)
  {
    feasible_is_within_dates(p, d, n);
    /@ assert \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, h) <= v; @/
  }

  void window_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                      int64_t prefix_max, int64_t suffix_max, int64_t width)
  {
    narrow_selections_are_covered(p, d, n, h, width);
    int64_t v = width, most = h == 0 ? 0 : d[h - 1];
    /@ loop invariant width <= v && covered(p, d, n, h, width, v);
       loop assigns v;
       loop variant most - v;
    @/
    for (; v < most; v++)
      one_more_is_covered(p, d, n, h, gap, prefix_max, suffix_max, width, v);
    covered_to_the_due_date(p, d, n, h, width, v);
  }
*/
