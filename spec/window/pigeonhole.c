/* Match each initial run of the taken prefix jobs with the longest initial run of the dropped suffix jobs that
   does not exceed it. What is left over is below `suffix_max`, so among more than `suffix_max` different
   prefixes two leave the same, and the runs between them are equally long.

   Proved: a selection that is wider than the window takes a run of jobs up to the break job, and
   drops a run of equal length after it. */
#include "spec/window/exchange.h"

/*@ // The last initial run of the suffix jobs, up to b, that drops at most v.
    logic integer match(int64_t *p, integer h, \list<integer> x, integer b, integer v) =
      b <= h ? h : dropped(p, h, x, b) <= v ? b : match(p, h, x, b - 1, v);

    logic integer residue(int64_t *p, integer n, integer h, \list<integer> x, integer a) =
      gain(p, x, a) - dropped(p, h, x, match(p, h, x, n, gain(p, x, a)));

    predicate residues_below(int64_t *p, integer n, integer h, \list<integer> x, integer suffix_max) =
      \forall integer a; 0 <= a <= h ==> 0 <= residue(p, n, h, x, a) < suffix_max;

    predicate no_collision(int64_t *p, integer n, integer h, \list<integer> x) =
      \forall integer a, a2; 0 <= a <= a2 <= h ==> gain(p, x, a) < gain(p, x, a2) ==>
        residue(p, n, h, x, a) != residue(p, n, h, x, a2);

    // How many prefixes before a have residue c.
    logic integer pigeons(int64_t *p, integer n, integer h, \list<integer> x, integer a, integer c) =
      a <= 0 ? 0 : pigeons(p, n, h, x, a - 1, c) + (residue(p, n, h, x, a - 1) == c ? 1 : 0);

    // `size` for each of the holes below c that has a pigeon.
    logic integer filled(int64_t *p, integer n, integer h, \list<integer> x, integer a, integer c, integer size) =
      c <= 0 ? 0 : filled(p, n, h, x, a, c - 1, size) + (pigeons(p, n, h, x, a, c - 1) > 0 ? size : 0);
*/

/*@ ghost
  void sums_grow(const int64_t *p, int64_t n, int64_t h)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x, integer a, a2; 0 <= a <= a2 <= j ==> 0 <= gain(p, x, a) <= gain(p, x, a2);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert \forall \list<integer> x; 0 <= gain(p, x, j) <= gain(p, x, j + 1); @/
    }
    /@ loop invariant h <= j <= n;
       loop invariant \forall \list<integer> x, integer b, b2; h <= b <= b2 <= j ==>
         0 <= dropped(p, h, x, b) <= dropped(p, h, x, b2);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = h; j < n; j++) {
      /@ assert \forall \list<integer> x; 0 <= dropped(p, h, x, j) <= dropped(p, h, x, j + 1); @/
    }
  }

  /@ requires 0 <= h <= n && 0 < suffix_max && \forall integer j; h <= j < n ==> p[j] <= suffix_max;
     assigns \nothing;
     ensures range: \forall \list<integer> x, integer v; h <= match(p, h, x, n, v) <= n;
     ensures close: \forall \list<integer> x, integer v; 0 <= v < dropped(p, h, x, n) + suffix_max ==>
       0 <= v - dropped(p, h, x, match(p, h, x, n, v)) < suffix_max;
  @/
  static void matches_are_close(const int64_t *p, int64_t n, int64_t h, int64_t suffix_max)
  {
    /@ loop invariant h <= b <= n;
       loop invariant range: \forall \list<integer> x, integer v; h <= match(p, h, x, b, v) <= b;
       loop invariant close: \forall \list<integer> x, integer v; 0 <= v < dropped(p, h, x, b) + suffix_max ==>
         0 <= v - dropped(p, h, x, match(p, h, x, b, v)) < suffix_max;
       loop assigns b;
       loop variant n - b;
    @/
    for (int64_t b = h; b < n; b++) {
      /@ assert \forall \list<integer> x; dropped(p, h, x, b + 1) <= dropped(p, h, x, b) + suffix_max; @/
    }
  }

  /@ requires 0 <= a && 0 <= suffix_max && 0 <= size;
     requires \forall \list<integer> x, integer c; 0 <= pigeons(p, n, h, x, a, c);
     assigns \nothing;
     ensures \forall \list<integer> x; filled(p, n, h, x, a + 1, suffix_max, size) == filled(p, n, h, x, a, suffix_max, size) +
       (0 <= residue(p, n, h, x, a) < suffix_max && pigeons(p, n, h, x, a, residue(p, n, h, x, a)) == 0 ? size : 0);
  @/
  static void one_more_pigeon(const int64_t *p, int64_t n, int64_t h, int64_t a, int64_t suffix_max, int64_t size)
  {
    /@ loop invariant 0 <= c <= suffix_max;
       loop invariant \forall \list<integer> x; filled(p, n, h, x, a + 1, c, size) == filled(p, n, h, x, a, c, size) +
         (0 <= residue(p, n, h, x, a) < c && pigeons(p, n, h, x, a, residue(p, n, h, x, a)) == 0 ? size : 0);
       loop assigns c;
       loop variant suffix_max - c;
    @/
    for (int64_t c = 0; c < suffix_max; c++) {
      /@ assert \forall \list<integer> x; pigeons(p, n, h, x, a + 1, c) ==
           pigeons(p, n, h, x, a, c) + (residue(p, n, h, x, a) == c ? 1 : 0); @/
    }
  }

  /@ requires 0 <= suffix_max && 0 <= size;
     assigns \nothing;
     ensures \forall \list<integer> x, integer a; 0 <= filled(p, n, h, x, a, suffix_max, size) <= suffix_max * size;
  @/
  static void holes_are_few(const int64_t *p, int64_t n, int64_t h, int64_t suffix_max, int64_t size)
  {
    /@ loop invariant 0 <= c <= suffix_max;
       loop invariant \forall \list<integer> x, integer a; 0 <= filled(p, n, h, x, a, c, size) <= c * size;
       loop assigns c;
       loop variant suffix_max - c;
    @/
    for (int64_t c = 0; c < suffix_max; c++);
  }

  /@ requires 0 <= a <= h <= n;
     requires \forall \list<integer> x, integer i; 0 <= i < a ==> gain(p, x, i) <= gain(p, x, a - 1);
     assigns \nothing;
     ensures sign: \forall \list<integer> x, integer c; 0 <= pigeons(p, n, h, x, a, c);
     ensures empty: \forall \list<integer> x; no_collision(p, n, h, x) ==>
       a == 0 || gain(p, x, a - 1) < gain(p, x, a) ==> pigeons(p, n, h, x, a, residue(p, n, h, x, a)) == 0;
  @/
  static void a_longer_prefix_finds_an_empty_hole(const int64_t *p, int64_t n, int64_t h, int64_t a)
  {
    /@ loop invariant 0 <= i <= a;
       loop invariant sign: \forall \list<integer> x, integer c; 0 <= pigeons(p, n, h, x, i, c);
       loop invariant empty: \forall \list<integer> x; no_collision(p, n, h, x) ==>
         a == 0 || gain(p, x, a - 1) < gain(p, x, a) ==> pigeons(p, n, h, x, i, residue(p, n, h, x, a)) == 0;
       loop assigns i;
       loop variant a - i;
    @/
    for (int64_t i = 0; i < a; i++) {
      /@ assert \forall \list<integer> x; no_collision(p, n, h, x) ==> gain(p, x, a - 1) < gain(p, x, a) ==>
           residue(p, n, h, x, i) != residue(p, n, h, x, a); @/
    }
  }

  /@ requires 0 <= a <= h <= n && 0 <= suffix_max && 0 <= prefix_max && nonnegative(p, n);
     assigns \nothing;
     ensures more: \forall \list<integer> x;
       filled(p, n, h, x, a, suffix_max, prefix_max) <= filled(p, n, h, x, a + 1, suffix_max, prefix_max);
     ensures new: \forall \list<integer> x; no_collision(p, n, h, x) ==> residues_below(p, n, h, x, suffix_max) ==>
       a == 0 || gain(p, x, a - 1) < gain(p, x, a) ==>
       filled(p, n, h, x, a, suffix_max, prefix_max) + prefix_max <= filled(p, n, h, x, a + 1, suffix_max, prefix_max);
  @/
  static void a_longer_prefix_fills_a_hole(const int64_t *p, int64_t n, int64_t h, int64_t a, int64_t suffix_max, int64_t prefix_max)
  {
    sums_grow(p, n, h);
    a_longer_prefix_finds_an_empty_hole(p, n, h, a);
    one_more_pigeon(p, n, h, a, suffix_max, prefix_max);
  }

  /@ requires 0 <= h <= n && 0 <= suffix_max && 0 <= prefix_max && nonnegative(p, n);
     requires \forall integer j; 0 <= j < h ==> p[j] <= prefix_max;
     assigns \nothing;
     ensures \forall \list<integer> x; no_collision(p, n, h, x) ==> residues_below(p, n, h, x, suffix_max) ==>
       gain(p, x, h) + prefix_max <= suffix_max * prefix_max;
  @/
  static void without_collisions_little_is_taken(const int64_t *p, int64_t n, int64_t h, int64_t suffix_max, int64_t prefix_max)
  {
    holes_are_few(p, n, h, suffix_max, prefix_max);
    a_longer_prefix_fills_a_hole(p, n, h, 0, suffix_max, prefix_max);
    /@ loop invariant 0 <= a <= h;
       loop invariant \forall \list<integer> x; no_collision(p, n, h, x) ==> residues_below(p, n, h, x, suffix_max) ==>
         gain(p, x, a) + prefix_max <= filled(p, n, h, x, a + 1, suffix_max, prefix_max);
       loop assigns a;
       loop variant h - a;
    @/
    for (int64_t a = 0; a < h; a++) {
      /@ assert \forall \list<integer> x; gain(p, x, a + 1) <= gain(p, x, a) + prefix_max; @/
      a_longer_prefix_fills_a_hole(p, n, h, a + 1, suffix_max, prefix_max);
    }
  }

  /@ requires 0 <= h <= n && nonnegative(p, n) && 0 <= gap < suffix_max;
     requires \forall integer j; h <= j < n ==> p[j] <= suffix_max;
     assigns \nothing;
     ensures small: \forall \list<integer> x; gain(p, x, h) <= dropped(p, h, x, n) + gap ==>
       residues_below(p, n, h, x, suffix_max);
     ensures runs: \forall \list<integer> x; !no_collision(p, n, h, x) ==>
       \exists integer a, a2, b, b2; equal_runs(p, n, h, x, a, a2, b, b2);
  @/
  static void collisions_are_equal_runs(const int64_t *p, int64_t n, int64_t h, int64_t gap, int64_t suffix_max)
  {
    sums_grow(p, n, h);
    matches_are_close(p, n, h, suffix_max);
    /@ assert small: \forall \list<integer> x, integer a; gain(p, x, h) <= dropped(p, h, x, n) + gap ==>
         0 <= a <= h ==> 0 <= residue(p, n, h, x, a) < suffix_max; @/
    /@ assert runs: \forall \list<integer> x, integer a, a2; 0 <= a <= a2 <= h ==> gain(p, x, a) < gain(p, x, a2) ==>
         residue(p, n, h, x, a) == residue(p, n, h, x, a2) ==>
         equal_runs(p, n, h, x, a, a2, match(p, h, x, n, gain(p, x, a)), match(p, h, x, n, gain(p, x, a2))); @/
  }

  void pigeonhole_theorem(const int64_t *p, int64_t n, int64_t h, int64_t gap, int64_t prefix_max, int64_t suffix_max)
  {
    collisions_are_equal_runs(p, n, h, gap, suffix_max);
    without_collisions_little_is_taken(p, n, h, suffix_max, prefix_max);
    /@ assert prefix_max * (suffix_max - 1) == suffix_max * prefix_max - prefix_max; @/
    /@ assert \forall \list<integer> x; prefix_max * (suffix_max - 1) < gain(p, x, h) <= dropped(p, h, x, n) + gap ==>
         residues_below(p, n, h, x, suffix_max) && !no_collision(p, n, h, x); @/
  }
*/
