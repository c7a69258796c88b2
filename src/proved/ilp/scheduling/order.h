/* The order of the scheduling program's blocks: every job once, by due date. */
#ifndef PROVED_ILP_SCHEDULING_ORDER_H
#define PROVED_ILP_SCHEDULING_ORDER_H
#include "spec/listing.h"

#include <stdbool.h>

/*@ predicate precedes(int64_t *d, integer i, integer j) = d[i] < d[j] || (d[i] == d[j] && i < j);

    predicate in_due_order(int64_t *d, int32_t *job, integer n) =
      (\forall integer k; 0 <= k < n ==> 0 <= job[k] < n) &&
      (\forall integer k, l; 0 <= k < l < n ==> precedes(d, job[k], job[l]));

    predicate loads_within(int64_t *p, int32_t *job, integer n, integer most) =
      \forall \list<integer> z, integer k, i; 0 <= k <= n ==> 0 <= listed_load(p, job, z, k, i) <= most;
*/

/*@ requires valid: 0 <= n && \valid_read(due + (0 .. n - 1)) && \valid_read(job + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures exact: \result <==> in_due_order(due, job, n);
*/
bool is_in_due_order(const int64_t *due, const int32_t *job, int64_t n);

/*@ ghost
  /@ requires jobs: 0 <= n && nonnegative(p, n) && in_due_order(d, job, n);
     terminates \true;
     assigns \nothing;
     ensures order: distinct(job, n, n) && due_dates_rise(d, job, n);
     ensures all_listed: \forall integer j; 0 <= j < n ==> 0 <= place(job, n, j);
     ensures loads: loads_within(p, job, n, total(p, n));
  @/
  void order_theorem(const int64_t *p, const int64_t *d, const int32_t *job, int64_t n);
*/
#endif
