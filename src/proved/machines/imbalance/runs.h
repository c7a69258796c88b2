/* The pigeonhole theorem of spec/window/exchange.h, for the jobs of two machines. */
#ifndef PROVED_MACHINES_IMBALANCE_RUNS_H
#define PROVED_MACHINES_IMBALANCE_RUNS_H
#include "proved/model/lengths.h"
#include "spec/lemmas/loads.h"

/*@ // The volume of machine i's jobs from s up to, but not including, e.
    logic integer run_volume(int64_t *p, \list<integer> x, integer i, integer s, integer e) =
      load(p, x, e, i) - load(p, x, s, i);

    // The part of run_volume that comes from jobs before k.
    logic integer run_before(int64_t *p, \list<integer> x, integer i, integer s, integer e, integer k) =
      k <= s ? 0 : load(p, x, k <= e ? k : e, i) - load(p, x, s, i);

    // Job s is the last that starts at time v or before on machine i, or s is n and all end by then.
    predicate cut_at(int64_t *p, integer n, \list<integer> x, integer i, integer v, integer s) =
      0 <= s <= n && load(p, x, s, i) <= v &&
      (s < n ==> \nth(x, s) == i && v < load(p, x, s + 1, i) == load(p, x, s, i) + p[s]);

    logic integer cut(int64_t *p, \list<integer> x, integer n, integer i, integer v) =
      n <= 0 ? 0 : load(p, x, n, i) <= v ? n : cut(p, x, n - 1, i, v);

    // A run of machine a's jobs in first .. j - 1 is as long as one of b's in j .. last - 1.
    predicate has_equal_runs(int64_t *p, \list<integer> x, integer a, integer b,
                             integer first, integer j, integer last) =
      \exists integer s, s2, t, t2; first <= s < s2 <= j <= t <= t2 <= last && \nth(x, s) == a &&
        run_volume(p, x, a, s, s2) == run_volume(p, x, b, t, t2);

    // Each of the two machines has between `square` - pmax and `square` there.
    predicate long_runs(int64_t *p, \list<integer> x, integer a, integer b,
                        integer first, integer j, integer last, integer pmax, integer square) =
      square - pmax < run_volume(p, x, a, first, j) <= square &&
      square - pmax < run_volume(p, x, b, j, last) <= square;
*/

/*@ ghost
  /@ requires range: 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures cut: \forall \list<integer> x, integer i, v; 0 <= v ==> cut_at(p, n, x, i, v, cut(p, x, n, i, v));
  @/
  void cut_theorem(const int64_t *p, int64_t n);

  /@ requires range: 0 <= k;
     terminates \true;
     assigns \nothing;
     ensures step: \forall \list<integer> x, integer i, s, e; s <= e ==> run_before(p, x, i, s, e, k + 1) ==
       run_before(p, x, i, s, e, k) + (s <= k < e && \nth(x, k) == i ? p[k] : 0);
  @/
  void run_step(const int64_t *p, int64_t k);

  /@ requires range: 0 <= j <= n && lengths_up_to(p, n, pmax) && pmax * pmax <= square;
     terminates \true;
     assigns \nothing;
     ensures runs: \forall \list<integer> x, integer a, b, first, last; 0 <= first <= j <= last <= n ==>
       long_runs(p, x, a, b, first, j, last, pmax, square) ==> has_equal_runs(p, x, a, b, first, j, last);
  @/
  void runs_theorem(const int64_t *p, int64_t n, int64_t j, int64_t pmax, int64_t square);
*/
#endif
