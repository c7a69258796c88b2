/* After a trade no load is above one that machine a or b had at the same job, so all stay on time.
   The first job that changes machines starts earlier than it did, or is tardy.

   Proved: if machine a is ahead, the selection stays feasible and as good, and some job starts
   earlier or becomes tardy. */
#include "proved/machines/imbalance/trade.h"

/*@ logic integer new_machine(\list<integer> x, integer a, integer b, integer s, integer s2,
                              integer t, integer t2, integer k) =
      s <= k < s2 && \nth(x, k) == a ? b : t <= k < t2 && \nth(x, k) == b ? a : \nth(x, k);

    logic \list<integer> traded(\list<integer> x, integer a, integer b, integer s, integer s2,
                                integer t, integer t2, integer n) =
      n <= 0 ? \Nil
             : (traded(x, a, b, s, s2, t, t2, n - 1) ^ [| new_machine(x, a, b, s, s2, t, t2, n - 1) |]);

    predicate is_traded(\list<integer> x, integer a, integer b, integer s, integer s2, integer t,
                        integer t2, \list<integer> y, integer n) =
      \length(y) == n && \forall integer k; 0 <= k < n ==> \nth(y, k) == new_machine(x, a, b, s, s2, t, t2, k);

    predicate trades(int64_t *p, integer n, integer m, \list<integer> x, integer a, integer b,
                     integer s, integer s2, integer j, integer t, integer t2, \list<integer> y) =
      tradable(p, n, m, x, a, b, s, s2, j, t, t2) && is_traded(x, a, b, s, s2, t, t2, y, n);

    // The volume that has passed from a to b among the jobs before k.
    logic integer passed(int64_t *p, \list<integer> x, integer a, integer b, integer s, integer s2,
                         integer t, integer t2, integer k) =
      run_before(p, x, a, s, s2, k) - run_before(p, x, b, t, t2, k);

    // Before job k, y has the loads of x but for a volume v that has passed from a to b.
    predicate shifted(int64_t *p, \list<integer> x, \list<integer> y, integer a, integer b,
                      integer k, integer v) =
      \forall integer i; load(p, y, k, i) == load(p, x, k, i) + (i == b ? v : i == a ? -v : 0);
*/

/*@ ghost
  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures exists: \forall \list<integer> x, integer a, b, s, s2, t, t2;
       is_traded(x, a, b, s, s2, t, t2, traded(x, a, b, s, s2, t, t2, n), n);
  @/
  static void traded_exists(int64_t n)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant traded: \forall \list<integer> x, integer a, b, s, s2, t, t2;
         is_traded(x, a, b, s, s2, t, t2, traded(x, a, b, s, s2, t, t2, k), k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert step: \forall \list<integer> x, y, integer a, b, s, s2, t, t2; is_traded(x, a, b, s, s2, t, t2, y, k) ==>
           is_traded(x, a, b, s, s2, t, t2, y ^ [| new_machine(x, a, b, s, s2, t, t2, k) |], k + 1); @/
    }
  }

  /@ requires range: 0 <= k < n;
     assigns \nothing;
     ensures step: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       shifted(p, x, y, a, b, k, passed(p, x, a, b, s, s2, t, t2, k)) ==>
       shifted(p, x, y, a, b, k + 1, passed(p, x, a, b, s, s2, t, t2, k + 1));
  @/
  static void one_more_job_shifts(const int64_t *p, int64_t n, int64_t m, int64_t k)
  {
    /@ assert loads: \forall \list<integer> x, y, integer a, b, v, v2; shifted(p, x, y, a, b, k, v) ==> a != b ==>
         (\nth(y, k) == \nth(x, k) && v2 == v) || (\nth(x, k) == a && \nth(y, k) == b && v2 == v + p[k]) ||
         (\nth(x, k) == b && \nth(y, k) == a && v2 == v - p[k]) ==> shifted(p, x, y, a, b, k + 1, v2); @/
    run_step(p, k);
    /@ assert job: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2;
         trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==> \nth(y, k) == new_machine(x, a, b, s, s2, t, t2, k); @/
  }

  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures shifted: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2, k; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       0 <= k <= n ==> shifted(p, x, y, a, b, k, passed(p, x, a, b, s, s2, t, t2, k));
  @/
  static void trades_shift_loads(const int64_t *p, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= u <= n;
       loop invariant shifted: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2, k;
         trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         0 <= k <= u ==> shifted(p, x, y, a, b, k, passed(p, x, a, b, s, s2, t, t2, k));
       loop assigns u;
       loop variant n - u;
    @/
    for (int64_t u = 0; u < n; u++)
      one_more_job_shifts(p, n, m, u);
  }

  /@ requires range: 0 <= k <= n && nonnegative(p, n);
     assigns \nothing;
     ensures sign: \forall \list<integer> x, integer a, b, s, s2, j, t, t2; tradable(p, n, m, x, a, b, s, s2, j, t, t2) ==>
       0 <= passed(p, x, a, b, s, s2, t, t2, k);
     ensures below: \forall \list<integer> x, integer a, b, s, s2, j, t, t2; tradable(p, n, m, x, a, b, s, s2, j, t, t2) ==>
       0 < b ==> 0 < passed(p, x, a, b, s, s2, t, t2, k) ==>
       load(p, x, k, b) + passed(p, x, a, b, s, s2, t, t2, k) <= load(p, x, k, a);
  @/
  static void little_passes(const int64_t *p, int64_t n, int64_t m, int64_t k)
  {
    loads_grow(p, n);
  }

  /@ requires jobs: ordered(p, d, n) && 0 <= k < n;
     assigns \nothing;
     ensures on_time: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       feasible(p, d, x, n, m) ==> 0 <= \nth(y, k) <= m && (\nth(y, k) != 0 ==> load(p, y, k, \nth(y, k)) + p[k] <= d[k]);
  @/
  static void each_job_stays_on_time(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t k)
  {
    /@ assert machine: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2;
         trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==> feasible(p, d, x, n, m) ==> 0 <= \nth(y, k) <= m; @/
    /@ assert shift: \forall \list<integer> x, y, integer a, b, v; shifted(p, x, y, a, b, k + 1, v) ==>
         loads_on_time(p, d, x, n, m) ==> 1 <= a <= m && 1 <= \nth(y, k) <= m && 0 <= v ==>
         (0 < b && 0 < v ==> load(p, x, k + 1, b) + v <= load(p, x, k + 1, a)) ==>
         load(p, y, k, \nth(y, k)) + p[k] == load(p, y, k + 1, \nth(y, k)) <= d[k]; @/
    loads_are_on_time(p, d, n, m);
    little_passes(p, n, m, k + 1);
    trades_shift_loads(p, n, m);
    /@ assert here: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         shifted(p, x, y, a, b, k + 1, passed(p, x, a, b, s, s2, t, t2, k + 1)); @/
  }

  /@ requires jobs: ordered(p, d, n);
     assigns \nothing;
     ensures feasible: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       feasible(p, d, x, n, m) ==> feasible(p, d, y, n, m);
  @/
  static void trades_are_feasible(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant feasible: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2;
         trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==> feasible(p, d, x, n, m) ==> feasible(p, d, y, k, m);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++)
      each_job_stays_on_time(p, d, n, m, k);
  }

  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures gain: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       gain(p, y, n) == gain(p, x, n);
  @/
  static void trades_keep_the_gain(const int64_t *p, int64_t n, int64_t m)
  {
    /@ assert nothing_passes: \forall \list<integer> x, integer a, s, s2, j, t, t2; tradable(p, n, m, x, a, 0, s, s2, j, t, t2) ==>
         passed(p, x, a, 0, s, s2, t, t2, n) == 0; @/
    trades_shift_loads(p, n, m);
    /@ assert shifted: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         shifted(p, x, y, a, b, n, passed(p, x, a, b, s, s2, t, t2, n)); @/
    /@ assert tardy: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         load(p, y, n, 0) == load(p, x, n, 0); @/
    the_rest_is_tardy(p, n);
  }

  /@ requires jobs: 0 <= n && nonnegative(p, n);
     assigns \nothing;
     ensures same: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       same_starts(p, x, y, s);
     ensures earlier: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
       start_time(p, y, s) < start_time(p, x, s);
  @/
  static void trades_start_earlier(const int64_t *p, int64_t n, int64_t m)
  {
    /@ assert jobs: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2, k; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         0 <= k <= s ==> \nth(y, k) == (k < s ? \nth(x, k) : b); @/
    /@ assert nothing: \forall \list<integer> x, integer a, b, s, s2, t, t2, k; k <= s <= t ==>
         passed(p, x, a, b, s, s2, t, t2, k) == 0; @/
    trades_shift_loads(p, n, m);
    /@ assert loads: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2, k, i; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         0 <= k <= s ==> shifted(p, x, y, a, b, k, passed(p, x, a, b, s, s2, t, t2, k)) && load(p, y, k, i) == load(p, x, k, i); @/
    loads_grow(p, n);
  }

  void trade_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    trades_are_feasible(p, d, n, m);
    trades_keep_the_gain(p, n, m);
    trades_start_earlier(p, n, m);
    /@ assert better: \forall \list<integer> x, y, integer a, b, s, s2, j, t, t2; trades(p, n, m, x, a, b, s, s2, j, t, t2, y) ==>
         feasible(p, d, x, n, m) ==> precedes(p, d, n, m, y, x, s) && 0 <= s < n; @/
    traded_exists(n);
    /@ assert witness: \forall \list<integer> x, integer a, b, s, s2, j, t, t2; tradable(p, n, m, x, a, b, s, s2, j, t, t2) ==>
         trades(p, n, m, x, a, b, s, s2, j, t, t2, traded(x, a, b, s, s2, t, t2, n)); @/
  }
*/
