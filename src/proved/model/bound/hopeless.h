/* The bound that needs no order of the jobs: one that is longer than its due date is always tardy. */
#ifndef PROVED_MODEL_BOUND_HOPELESS_H
#define PROVED_MODEL_BOUND_HOPELESS_H
#include "proved/model/cost.h"

/*@ logic integer hopeless(int64_t *p, int64_t *d, int64_t *w, integer n) =
      n <= 0 ? 0 : hopeless(p, d, w, n - 1) + (p[n - 1] > d[n - 1] ? w[n - 1] : 0);
*/

/*@ requires 0 <= in.count && readable_jobs(in) && within_limits(in);
    terminates \true;
    assigns \nothing;
    ensures sum: 0 <= \result == hopeless(in.length, in.due, in.weight, in.count);
    ensures bound: costs_at_least(in, \result);
*/
int64_t hopeless_weight(struct jobs in);

#endif
