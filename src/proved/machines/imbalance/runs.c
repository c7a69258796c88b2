/* The pigeonhole theorem speaks of one machine, which takes jobs before j and drops jobs from j on.
   So it is given a selection z that takes the jobs of machine a, and drops those of machine b.

   Proved: if each machine has about pmax^2 of volume, the two have runs of jobs of equal length. */
#include "proved/machines/imbalance/runs.h"

#include "spec/window/exchange.h"

/*@ logic integer mark(\list<integer> x, integer a, integer b, integer first, integer j, integer last,
                       integer k) =
      k < j ? (first <= k && \nth(x, k) == a ? 1 : 0) : (k < last && \nth(x, k) == b ? 0 : 1);

    logic \list<integer> marked(\list<integer> x, integer a, integer b, integer first, integer j,
                                integer last, integer n) =
      n <= 0 ? \Nil : (marked(x, a, b, first, j, last, n - 1) ^ [| mark(x, a, b, first, j, last, n - 1) |]);

    predicate marks(\list<integer> x, integer a, integer b, integer first, integer j, integer last,
                    \list<integer> z, integer n) =
      \length(z) == n && \forall integer k; 0 <= k < n ==> \nth(z, k) == mark(x, a, b, first, j, last, k);

    predicate mirrors(int64_t *p, \list<integer> x, integer a, integer b, integer first, integer j,
                      integer last, \list<integer> z, integer n) =
      0 <= first <= j <= last <= n &&
      (\forall integer k; 0 <= k <= j ==> gain(p, z, k) == run_before(p, x, a, first, j, k)) &&
      (\forall integer k; j <= k <= n ==> dropped(p, j, z, k) == run_before(p, x, b, j, last, k));

    // The same as has_equal_runs, but that the first run need not begin with a job of machine a.
    predicate loose_runs(int64_t *p, \list<integer> x, integer a, integer b, integer first, integer j,
                         integer last, integer s, integer s2, integer t, integer t2) =
      0 <= first <= s <= s2 <= j <= t <= t2 <= last &&
      0 < run_volume(p, x, a, s, s2) == run_volume(p, x, b, t, t2);
*/

/*@ ghost
  void cut_theorem(const int64_t *p, int64_t n)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant cut: \forall \list<integer> x, integer i, v; 0 <= v ==> cut_at(p, k, x, i, v, cut(p, x, k, i, v));
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert step: \forall \list<integer> x, integer i, v, s; cut_at(p, k, x, i, v, s) ==>
           v < load(p, x, k + 1, i) ==> cut_at(p, k + 1, x, i, v, s); @/
    }
  }

  void run_step(const int64_t *p, int64_t k) {}

  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures exists: \forall \list<integer> x, integer a, b, first, last;
       marks(x, a, b, first, j, last, marked(x, a, b, first, j, last, n), n);
  @/
  static void marked_exists(int64_t n, int64_t j)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant marks: \forall \list<integer> x, integer a, b, first, last;
         marks(x, a, b, first, j, last, marked(x, a, b, first, j, last, k), k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert step: \forall \list<integer> x, z, integer a, b, first, last; marks(x, a, b, first, j, last, z, k) ==>
           marks(x, a, b, first, j, last, z ^ [| mark(x, a, b, first, j, last, k) |], k + 1); @/
    }
  }

  /@ requires range: 0 <= j <= n;
     assigns \nothing;
     ensures taken: \forall \list<integer> x, z, integer a, b, first, last, k; marks(x, a, b, first, j, last, z, n) ==>
       0 <= first <= j ==> 0 <= k <= j ==> gain(p, z, k) == run_before(p, x, a, first, j, k);
  @/
  static void marks_take(const int64_t *p, int64_t n, int64_t j)
  {
    /@ loop invariant range: 0 <= u <= j;
       loop invariant taken: \forall \list<integer> x, z, integer a, b, first, last, k; marks(x, a, b, first, j, last, z, n) ==>
         0 <= first <= j ==> 0 <= k <= u ==> gain(p, z, k) == run_before(p, x, a, first, j, k);
       loop assigns u;
       loop variant j - u;
    @/
    for (int64_t u = 0; u < j; u++) {
      run_step(p, u);
      /@ assert step: \forall \list<integer> x, z, integer a, b, first, last; marks(x, a, b, first, j, last, z, n) ==>
           gain(p, z, u + 1) == gain(p, z, u) + (first <= u && \nth(x, u) == a ? p[u] : 0); @/
    }
  }

  /@ requires range: 0 <= j <= n;
     assigns \nothing;
     ensures dropped: \forall \list<integer> x, z, integer a, b, first, last, k; marks(x, a, b, first, j, last, z, n) ==>
       j <= last ==> j <= k <= n ==> dropped(p, j, z, k) == run_before(p, x, b, j, last, k);
  @/
  static void marks_drop(const int64_t *p, int64_t n, int64_t j)
  {
    /@ loop invariant range: j <= u <= n;
       loop invariant dropped: \forall \list<integer> x, z, integer a, b, first, last, k; marks(x, a, b, first, j, last, z, n) ==>
         j <= last ==> j <= k <= u ==> dropped(p, j, z, k) == run_before(p, x, b, j, last, k);
       loop assigns u;
       loop variant n - u;
    @/
    for (int64_t u = j; u < n; u++) {
      run_step(p, u);
      /@ assert step: \forall \list<integer> x, z, integer a, b, first, last; marks(x, a, b, first, j, last, z, n) ==>
           dropped(p, j, z, u + 1) == dropped(p, j, z, u) + (u < last && \nth(x, u) == b ? p[u] : 0); @/
    }
  }

  /@ requires range: 0 <= j <= n;
     assigns \nothing;
     ensures mirrors: \forall \list<integer> x, integer a, b, first, last; 0 <= first <= j <= last <= n ==>
       long_runs(p, x, a, b, first, j, last, pmax, square) ==>
       mirrors(p, x, a, b, first, j, last, marked(x, a, b, first, j, last, n), n);
  @/
  static void marked_mirrors(const int64_t *p, int64_t n, int64_t j, int64_t pmax, int64_t square)
  {
    marked_exists(n, j);
    marks_take(p, n, j);
    marks_drop(p, n, j);
    /@ assert mirrors: \forall \list<integer> x, z, integer a, b, first, last; marks(x, a, b, first, j, last, z, n) ==>
         0 <= first <= j <= last <= n ==> mirrors(p, x, a, b, first, j, last, z, n); @/
  }

  /@ requires range: 0 <= j <= n && nonnegative(p, n);
     assigns \nothing;
     ensures runs: \forall \list<integer> x, integer a, b, first, last, s, s2, t, t2; last <= n ==>
       loose_runs(p, x, a, b, first, j, last, s, s2, t, t2) ==> has_equal_runs(p, x, a, b, first, j, last);
  @/
  static void runs_begin_with_a_job(const int64_t *p, int64_t n, int64_t j)
  {
    loads_grow(p, n);
    /@ assert same: \forall \list<integer> x, integer a, b, first, last, s, s2, t, t2, c; last <= n ==>
         loose_runs(p, x, a, b, first, j, last, s, s2, t, t2) ==> cut_at(p, n, x, a, load(p, x, s, a), c) ==>
         s <= c < s2 && \nth(x, c) == a && run_volume(p, x, a, c, s2) == run_volume(p, x, b, t, t2); @/
    cut_theorem(p, n);
    /@ assert cut: \forall \list<integer> x, integer a, b, first, last, s, s2, t, t2; last <= n ==>
         loose_runs(p, x, a, b, first, j, last, s, s2, t, t2) ==>
         cut_at(p, n, x, a, load(p, x, s, a), cut(p, x, n, a, load(p, x, s, a))); @/
  }

  /@ requires range: 0 <= j <= n && nonnegative(p, n);
     assigns \nothing;
     ensures runs: \forall \list<integer> x, z, integer a, b, first, last, s, s2, t, t2;
       mirrors(p, x, a, b, first, j, last, z, n) ==> equal_runs(p, n, j, z, s, s2, t, t2) ==>
       has_equal_runs(p, x, a, b, first, j, last);
  @/
  static void runs_carry_over(const int64_t *p, int64_t n, int64_t j)
  {
    /@ assert loose: \forall \list<integer> x, z, integer a, b, first, last, s, s2, t, t2;
         mirrors(p, x, a, b, first, j, last, z, n) ==> equal_runs(p, n, j, z, s, s2, t, t2) ==>
         loose_runs(p, x, a, b, first, j, last, \max(first, s), s2, t, \min(last, t2)); @/
    runs_begin_with_a_job(p, n, j);
  }

  /@ requires range: 0 <= j <= n && lengths_up_to(p, n, pmax) && pmax * pmax <= square;
     assigns \nothing;
     ensures runs: \forall \list<integer> x, z, integer a, b, first, last;
       mirrors(p, x, a, b, first, j, last, z, n) ==> long_runs(p, x, a, b, first, j, last, pmax, square) ==>
       \exists integer s, s2, t, t2; equal_runs(p, n, j, z, s, s2, t, t2);
  @/
  static void mirror_has_runs(const int64_t *p, int64_t n, int64_t j, int64_t pmax, int64_t square)
  {
    /@ assert volumes: \forall \list<integer> x, z, integer a, b, first, last;
         mirrors(p, x, a, b, first, j, last, z, n) ==> long_runs(p, x, a, b, first, j, last, pmax, square) ==>
         square - pmax < gain(p, z, j) < dropped(p, j, z, n) + pmax; @/
    /@ assert square: pmax * (pmax - 1) <= square - pmax; @/
    pigeonhole_theorem(p, n, j, pmax - 1, pmax, pmax);
  }

  void runs_theorem(const int64_t *p, int64_t n, int64_t j, int64_t pmax, int64_t square)
  {
    runs_carry_over(p, n, j);
    mirror_has_runs(p, n, j, pmax, square);
    marked_mirrors(p, n, j, pmax, square);
  }
*/
