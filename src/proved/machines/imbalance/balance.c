/* Among the selections of one gain, take the one whose jobs' start times come first in
   lexicographic order, a tardy job starting at -1. It allows no trade, and so it is balanced: if
   machine a is more than pmax squared ahead of b, then a's last jobs and b's next ones hold two
   equally long runs, or b has so few jobs left that it can take one of a's.

   Proved: some optimum is balanced. After every job its loads differ by at most pmax^2, and if a
   load is above pmax^2, less than that much of the later volume is tardy. */
#include "proved/machines/imbalance/balance.h"

#include "proved/machines/imbalance/trade.h"

/*@ predicate has_earliest(int64_t *p, int64_t *d, integer n, integer m, integer g, integer k) =
      \exists \list<integer> y; earliest(p, d, n, m, y, k) && gain(p, y, n) == g;

    // Before job j, machine a has so much more than b, or the tardy jobs from j on are so many,
    // that balanced_at fails.
    predicate ahead(int64_t *p, integer n, integer m, \list<integer> x, integer a, integer b, integer j, integer width) =
      1 <= a <= m && 0 <= b <= m && width < load(p, x, j, a) &&
      (b == 0 ? width <= run_volume(p, x, 0, j, n) : load(p, x, j, b) + width < load(p, x, j, a));

    // a's jobs from `first` up to j take nearly `width`. So do b's from j up to `last`, unless b runs out.
    predicate framed(int64_t *p, integer n, integer m, \list<integer> x, integer a, integer b,
                     integer first, integer j, integer last, integer pmax, integer width) =
      ahead(p, n, m, x, a, b, j, width) && 0 <= first < j <= last <= n && \nth(x, first) == a &&
      width - pmax < run_volume(p, x, a, first, j) <= width && run_volume(p, x, a, first, first + 1) <= pmax &&
      run_volume(p, x, b, j, last) <= width && (last == n || width - pmax < run_volume(p, x, b, j, last));
*/

/*@ ghost
  /@ requires jobs: ordered(p, d, n) && 0 <= k < n;
     assigns \nothing;
     ensures bounded: \forall \list<integer> x; feasible(p, d, x, n, m) ==> -1 <= start_time(p, x, k) <= MAX_TOTAL;
  @/
  static void starts_are_bounded(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t k)
  {
    /@ assert job: 0 <= p[k] && d[k] <= MAX_TOTAL; @/
    loads_grow(p, n);
  }

  /@ assigns \nothing;
     ensures earliest: \forall \list<integer> x, y; earliest(p, d, n, m, x, k) ==> precedes(p, d, n, m, y, x, k) ==>
       earliest(p, d, n, m, y, k);
  @/
  static void order_is_transitive(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t k)
  {
    /@ assert transitive: \forall \list<integer> x, y, z, integer i; precedes(p, d, n, m, y, x, k) ==> 0 <= i < k ==>
         precedes(p, d, n, m, z, y, i) ==> precedes(p, d, n, m, z, x, i); @/
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= k < n;
     assigns \nothing;
     ensures next: \forall integer g; has_earliest(p, d, n, m, g, k) ==> has_earliest(p, d, n, m, g, k + 1);
  @/
  static void earliest_for_one_more_job(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t k)
  {
    /@ assert next: \forall \list<integer> x; earliest(p, d, n, m, x, k) ==>
         earliest(p, d, n, m, x, k + 1) || \exists \list<integer> y; precedes(p, d, n, m, y, x, k); @/
    starts_are_bounded(p, d, n, m, k);
    order_is_transitive(p, d, n, m, k);
    /@ loop invariant range: -1 <= v <= MAX_TOTAL + 1;
       loop invariant found: \forall \list<integer> x; earliest(p, d, n, m, x, k) ==> start_time(p, x, k) < v ==>
         has_earliest(p, d, n, m, gain(p, x, n), k + 1);
       loop assigns v;
       loop variant MAX_TOTAL - v;
    @/
    for (int64_t v = -1; v <= MAX_TOTAL; v++);
  }

  /@ requires jobs: ordered(p, d, n);
     assigns \nothing;
     ensures exists: \forall \list<integer> x; feasible(p, d, x, n, m) ==> has_earliest(p, d, n, m, gain(p, x, n), n);
  @/
  static void earliest_exists(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ assert start: \forall \list<integer> x; feasible(p, d, x, n, m) ==> earliest(p, d, n, m, x, 0); @/
    /@ loop invariant range: 0 <= k <= n;
       loop invariant found: \forall \list<integer> x; feasible(p, d, x, n, m) ==> has_earliest(p, d, n, m, gain(p, x, n), k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++)
      earliest_for_one_more_job(p, d, n, m, k);
  }

  /@ requires range: 0 <= j <= n && lengths_up_to(p, n, pmax) && pmax <= width;
     assigns \nothing;
     ensures frames: \forall \list<integer> x, integer a, b; ahead(p, n, m, x, a, b, j, width) ==>
       \exists integer first, last; framed(p, n, m, x, a, b, first, j, last, pmax, width);
  @/
  static void frames_exist(const int64_t *p, int64_t n, int64_t m, int64_t j, int64_t pmax, int64_t width)
  {
    loads_grow(p, n);
    /@ assert first: \forall \list<integer> x, integer a, s; cut_at(p, n, x, a, load(p, x, j, a) - width + pmax - 1, s) ==>
         0 <= s < j && \nth(x, s) == a && width - pmax < run_volume(p, x, a, s, j) <= width &&
         run_volume(p, x, a, s, s + 1) <= pmax; @/
    /@ assert last: \forall \list<integer> x, integer b, t; cut_at(p, n, x, b, load(p, x, j, b) + width, t) ==>
         j <= t <= n && run_volume(p, x, b, j, t) <= width && (t == n || width - pmax < run_volume(p, x, b, j, t)); @/
    cut_theorem(p, n);
    /@ assert both: \forall \list<integer> x, integer a, b; ahead(p, n, m, x, a, b, j, width) ==>
         framed(p, n, m, x, a, b, cut(p, x, n, a, load(p, x, j, a) - width + pmax - 1), j,
                cut(p, x, n, b, load(p, x, j, b) + width), pmax, width); @/
  }

  /@ requires jobs: ordered(p, d, n) && 1 <= pmax <= width;
     assigns \nothing;
     ensures moves: \forall \list<integer> x, integer a, b, first, last; framed(p, n, m, x, a, b, first, j, last, pmax, width) ==>
       !long_runs(p, x, a, b, first, j, last, pmax, width) ==> !earliest(p, d, n, m, x, n);
  @/
  static void a_job_can_move(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j, int64_t pmax, int64_t width)
  {
    /@ assert tradable: \forall \list<integer> x, integer a, b, first, last; framed(p, n, m, x, a, b, first, j, last, pmax, width) ==>
         !long_runs(p, x, a, b, first, j, last, pmax, width) ==> tradable(p, n, m, x, a, b, first, first + 1, j, n, n); @/
    trade_theorem(p, d, n, m);
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= width;
     assigns \nothing;
     ensures swaps: \forall \list<integer> x, integer a, b, first, last; framed(p, n, m, x, a, b, first, j, last, pmax, width) ==>
       has_equal_runs(p, x, a, b, first, j, last) ==> !earliest(p, d, n, m, x, n);
  @/
  static void runs_can_swap(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j, int64_t pmax, int64_t width)
  {
    loads_grow(p, n);
    /@ assert each_pair: \forall \list<integer> x, integer a, b, first, last, s, s2, t, t2;
         framed(p, n, m, x, a, b, first, j, last, pmax, width) ==> first <= s < s2 <= j <= t <= t2 <= last ==>
         \nth(x, s) == a ==> run_volume(p, x, a, s, s2) == run_volume(p, x, b, t, t2) ==>
         tradable(p, n, m, x, a, b, s, s2, j, t, t2); @/
    /@ assert some_pair: \forall \list<integer> x, integer a, b, first, last; framed(p, n, m, x, a, b, first, j, last, pmax, width) ==>
         has_equal_runs(p, x, a, b, first, j, last) ==> \exists integer s, s2, t, t2; tradable(p, n, m, x, a, b, s, s2, j, t, t2); @/
    trade_theorem(p, d, n, m);
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= j <= n && lengths_up_to(p, n, pmax) && pmax * pmax <= width;
     assigns \nothing;
     ensures never: \forall \list<integer> x, integer a, b; ahead(p, n, m, x, a, b, j, width) ==> !earliest(p, d, n, m, x, n);
  @/
  static void no_machine_is_ahead(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j, int64_t pmax, int64_t width)
  {
    /@ assert width: 1 <= pmax <= width; @/
    a_job_can_move(p, d, n, m, j, pmax, width);
    runs_can_swap(p, d, n, m, j, pmax, width);
    runs_theorem(p, n, j, pmax, width);
    frames_exist(p, n, m, j, pmax, width);
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= j <= n;
     assigns \nothing;
     ensures never: \forall \list<integer> x, integer a, b; ahead(p, n, m, x, a, b, j, MAX_TOTAL) ==> !earliest(p, d, n, m, x, n);
  @/
  static void loads_are_bounded(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j)
  {
    /@ assert due: 0 < j ==> d[j - 1] <= MAX_TOTAL; @/
    loads_are_on_time(p, d, n, m);
    /@ assert bounded: \forall \list<integer> x, integer a; loads_on_time(p, d, x, n, m) ==> 1 <= a <= m ==> load(p, x, j, a) <= MAX_TOTAL; @/
  }

  /@ requires range: 0 <= j <= n && nonnegative(p, n);
     assigns \nothing;
     ensures lead: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) || \exists integer a, b; ahead(p, n, m, x, a, b, j, width);
  @/
  static void imbalance_is_a_lead(const int64_t *p, int64_t n, int64_t m, int64_t j, int64_t width)
  {
    loads_grow(p, n);
    /@ assert machines: \forall \list<integer> x, integer a, b; 1 <= a <= m && 1 <= b <= m ==>
         load(p, x, j, b) + width < load(p, x, j, a) ==> ahead(p, n, m, x, a, b, j, width); @/
    /@ assert tardy: \forall \list<integer> x, integer a; 1 <= a <= m && width < load(p, x, j, a) ==>
         width <= run_volume(p, x, 0, j, n) ==> ahead(p, n, m, x, a, 0, j, width); @/
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= j <= n && lengths_up_to(p, n, pmax);
     requires wide: pmax * pmax <= width || width == MAX_TOTAL;
     assigns \nothing;
     ensures balanced: \forall \list<integer> x; earliest(p, d, n, m, x, n) ==> balanced_at(p, x, n, m, width, j);
  @/
  static void earliest_is_balanced(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j, int64_t pmax, int64_t width)
  {
    if (width == MAX_TOTAL)
      loads_are_bounded(p, d, n, m, j);
    else
      no_machine_is_ahead(p, d, n, m, j, pmax, width);
    /@ assert none: \forall \list<integer> x, integer a, b; earliest(p, d, n, m, x, n) ==> !ahead(p, n, m, x, a, b, j, width); @/
    imbalance_is_a_lead(p, n, m, j, width);
  }

  void balance_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t pmax, int64_t width)
  {
    /@ loop invariant range: 0 <= j <= n + 1;
       loop invariant balanced: \forall \list<integer> x, integer k; earliest(p, d, n, m, x, n) ==> 0 <= k < j ==>
         balanced_at(p, x, n, m, width, k);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j <= n; j++)
      earliest_is_balanced(p, d, n, m, j, pmax, width);
    /@ assert balanced: \forall \list<integer> x; earliest(p, d, n, m, x, n) ==> balanced(p, d, x, n, m, width); @/
    earliest_exists(p, d, n, m);
  }
*/
