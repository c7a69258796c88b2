/* A bound on the on-time volume of m machines. */
#ifndef PROVED_MODEL_BOUND_MACHINES_H
#define PROVED_MODEL_BOUND_MACHINES_H
#include "spec/lemmas/times.h"
#include "spec/selection.h"
#include "spec/steps.h"

/*@ // The sum of the m latest due dates of the jobs before j.
    logic integer latest_dates(int64_t *d, integer j, integer m) = total(d, j) - (j < m ? 0 : total(d, j - m));

    // The gain is at most m times each due date, plus the lengths after that job.
    predicate within_due_dates(int64_t *p, int64_t *d, integer n, integer m, integer gain) =
      \forall integer k; 0 <= k < n ==> gain <= times(d[k], m) + total(p, n) - total(p, k + 1);
*/

/*@ ghost
  /@ requires readable(p, d, n) && ordered(p, d, n) && 1 <= m <= j <= n;
     terminates \true;
     assigns \nothing;
     ensures \forall \list<integer> x; feasible(p, d, x, n, m) ==>
       gain(p, x, j) <= total(d, j) - total(d, j - m);
  @/
  void latest_dates_theorem(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int64_t j);
*/

/* The least, over all j, of the m latest due dates up to job j plus the lengths after it: each
   machine is done with the jobs up to j when the last of its own is due. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && summable(p, n) && 1 <= m <= MAX_JOBS;
    terminates \true;
    assigns steps;
    ensures range: 0 <= \result <= total(p, n);
    ensures bound: ceiling(p, d, p, n, m, \result);
    ensures tight: within_due_dates(p, d, n, m, \result);
    ensures time: SPENT <= n;
*/
int64_t bound_machines(const int64_t *p, const int64_t *d, int64_t n, int64_t m);

#endif
