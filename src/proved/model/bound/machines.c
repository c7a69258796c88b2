/* Bounds the on-time volume of m machines, in O(n) time.

   The proof raises every load to a level, the m-th latest due date up to job j. Jobs that are due by
   then cannot lift a machine above it, and each of the others lifts one by at most the time from
   the level to its own due date.

   Proved: no selection has more on-time volume than the result, which is no more than any
   due date allows. */
#include "proved/model/bound/machines.h"

#include "spec/lemmas/product.h"

/*@ // The loads of the first m machines from the jobs before j, each raised to at least `level`.
    logic integer raised(int64_t *p, \list<integer> x, integer j, integer level, integer m) =
      m <= 0 ? 0 : raised(p, x, j, level, m - 1) + \max(level, load(p, x, j, m));

    logic integer loads(int64_t *p, \list<integer> x, integer j, integer m) =
      m <= 0 ? 0 : loads(p, x, j, m - 1) + load(p, x, j, m);
*/

/*@ ghost
  /@ requires 0 <= j < n && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
       loads(p, x, j + 1, m) == loads(p, x, j, m) + (\nth(x, j) != 0 ? p[j] : 0);
     ensures lift: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
       raised(p, x, j + 1, level, m) <= raised(p, x, j, level, m) + \max(0, d[j] - level);
  @/
  static void one_job(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j,
                      int64_t level)
  {
    /@ loop invariant 0 <= i <= m;
       loop invariant sum: \forall \list<integer> x;
         loads(p, x, j + 1, i) == loads(p, x, j, i) + (1 <= \nth(x, j) <= i ? p[j] : 0);
       loop invariant lift: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         raised(p, x, j + 1, level, i) <=
         raised(p, x, j, level, i) + (1 <= \nth(x, j) <= i ? \max(0, d[j] - level) : 0);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert \forall \list<integer> x;
           load(p, x, j + 1, i + 1) == load(p, x, j, i + 1) + (\nth(x, j) == i + 1 ? p[j] : 0); @/
    }
  }

  /@ requires 0 <= level && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures empty: \forall \list<integer> x;
       loads(p, x, 0, m) == 0 && raised(p, x, 0, level, m) == times(level, m);
     ensures above: \forall \list<integer> x; loads(p, x, j, m) <= raised(p, x, j, level, m);
  @/
  static void all_machines(const int64_t *p, int64_t m, int64_t j, int64_t level)
  {
    /@ loop invariant 0 <= i <= m;
       loop invariant none: \forall \list<integer> x; loads(p, x, 0, i) == 0;
       loop invariant flat: \forall \list<integer> x; raised(p, x, 0, level, i) == times(level, i);
       loop invariant above: \forall \list<integer> x; loads(p, x, j, i) <= raised(p, x, j, level, i);
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++);
  }

  void latest_dates_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j)
  {
    int64_t level = d[j - m];
    all_machines(p, m, j, level);
    /@ loop invariant 0 <= k <= j - m;
       loop invariant sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         gain(p, x, k) == loads(p, x, k, m);
       loop invariant flat: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         raised(p, x, k, level, m) <= times(level, m);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = 0; k < j - m; k++)
      one_job(p, d, n, m, k, level);
    /@ loop invariant j - m <= k <= j;
       loop invariant sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         gain(p, x, k) == loads(p, x, k, m);
       loop invariant lifted: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         raised(p, x, k, level, m) <= total(d, k) - total(d, j - m) + times(level, j - k);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = j - m; k < j; k++) {
      /@ assert level <= d[k] && total(d, k + 1) == total(d, k) + d[k]; @/
      one_job(p, d, n, m, k, level);
    }
    /@ assert sum: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         gain(p, x, j) == loads(p, x, j, m); @/
    /@ assert lifted: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         raised(p, x, j, level, m) <= total(d, j) - total(d, j - m); @/
    /@ assert below: \forall \list<integer> x; feasible(p, d, x, n, m) ==>
         loads(p, x, j, m) <= total(d, j) - total(d, j - m); @/
  }

  /@ requires readable(p, d, n) && ordered(p, d, n) && 1 <= m && 0 <= j < n;
     terminates \true;
     assigns \nothing;
     ensures sum: total(d, j + 1) - (j + 1 < m ? 0 : total(d, j + 1 - m)) <= times(d[j], m);
  @/
  static void the_last_date_is_latest(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j)
  {
    int64_t count = j + 1 < m ? j + 1 : m;
    /@ loop invariant sum: 0 <= i <= count && total(d, j + 1) - total(d, j + 1 - i) <= times(d[j], i);
       loop assigns i;
       loop variant count - i;
    @/
    for (int64_t i = 0; i < count; i++)
      /@ assert earlier: d[j - i] <= d[j] && total(d, j + 1 - i) == total(d, j - i) + d[j - i]; @/;
    times_grow(count, m);
  }

  /@ requires date <= later && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures times(date, m) <= times(later, m);
  @/
  static void later_dates_allow_more(int64_t date, int64_t later, int64_t m)
  {
    /@ assert scales(date, later, m); @/
    times_is_a_product(m);
  }

  /@ requires 0 <= j && within_due_dates(p, d, j, m, before);
     requires after <= before + p[j] && after <= times(d[j], m);
     terminates \true;
     assigns \nothing;
     ensures within_due_dates(p, d, j + 1, m, after);
  @/
  static void one_more_due_date(const int64_t *p, const int64_t *d, int64_t m, int64_t j, int64_t before, int64_t after)
  {
    /@ assert total(p, j + 1) == total(p, j) + p[j]; @/
  }
*/

int64_t bound_machines(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
{
  int64_t bound = 0; /* for the jobs before j */
  int64_t dates = 0; /* the sum of their m latest due dates, while that is below MAX_TOTAL */
  /*@ loop invariant 0 <= j <= n && 0 <= bound <= total(p, j);
      loop invariant sum: dates >= MAX_TOTAL ||
        0 <= dates == total(d, j) - (j < m ? 0 : total(d, j - m));
      loop invariant bound: \forall \list<integer> x;
        feasible(p, d, x, n, m) ==> gain(p, x, j) <= bound;
      loop invariant below: bound <= dates;
      loop invariant dates: dates <= (0 < j ? times(d[j - 1], m) : 0);
      loop invariant tight: within_due_dates(p, d, j, m, bound);
      loop invariant time: SPENT <= j;
      loop assigns j, bound, dates, steps;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    tick();
    //@ ghost int64_t before = bound;
    //@ assert total(p, j) + p[j] == total(p, j + 1) <= MAX_TOTAL && 1 <= p[j] <= d[j];
    //@ assert total(d, j) + d[j] == total(d, j + 1) && 1 <= d[j] <= MAX_TOTAL;
    //@ assert j >= m ==> total(d, j - m) + d[j - m] == total(d, j + 1 - m) && 1 <= d[j - m] <= d[j];
    bound += p[j];
    if (dates < MAX_TOTAL)
      dates += j < m ? d[j] : d[j] - d[j - m];
    //@ ghost the_last_date_is_latest(p, d, n, m, j);
    //@ ghost if (0 < j) later_dates_allow_more(d[j - 1], d[j], m);
    //@ assert dates: dates <= times(d[j], m);
    if (j + 1 >= m && dates < bound) {
      //@ ghost latest_dates_theorem(p, d, n, m, j + 1);
      bound = dates;
    }
    //@ ghost one_more_due_date(p, d, m, j, before, bound);
  }
  return bound;
}
