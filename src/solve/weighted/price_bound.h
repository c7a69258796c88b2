/* Weak duality on one machine, in O(n) time. Give the time between each due date and the one before
   it a price, which does not rise with time. Then no selection gains more than all the time is
   worth, plus what each job's weight exceeds the price of its length by. */
#ifndef SOLVE_WEIGHTED_PRICE_BOUND_H
#define SOLVE_WEIGHTED_PRICE_BOUND_H
#include "model/workspace.h"

/*@ logic integer product(integer a, integer b) = a * b;

    logic integer due_before(int64_t *d, integer j) = j <= 0 ? 0 : d[j - 1];

    // What a job adds to that sum, in units of 1 / scale. It is due `wait` after the job before it.
    logic integer dual_term(integer scale, integer price, integer wait, integer length, integer weight) =
      product(price, wait) + \max(0, product(scale, weight) - product(price, length));

    logic integer dual_value(struct jobs in, uint64_t *price, integer scale, integer n) =
      n <= 0 ? 0 : dual_value(in, price, scale, n - 1) +
        dual_term(scale, price[n - 1], in.due[n - 1] - due_before(in.due, n - 1), in.length[n - 1], in.weight[n - 1]);

    // The prices do not rise, and no number on the way reaches MAX_TOTAL.
    predicate usable_prices(struct jobs in, uint64_t *price, integer scale) =
      1 <= scale <= MAX_TOTAL && \forall integer j; 0 <= j < in.count ==>
        price[j] <= (j == 0 ? MAX_TOTAL : price[j - 1]) &&
        product(scale, in.weight[j]) < MAX_TOTAL && dual_value(in, price, scale, j + 1) < MAX_TOTAL;
*/

/* w.u64 holds a price for each job, and then the scale. Returns -1 if they are not usable. */
/*@ requires valid: solvable(in) && usable(w, in) && in.machines == 1;
    terminates \true;
    assigns \nothing;
    ensures bound: 0 <= \result ==> ceiling(in.length, in.due, in.weight, in.count, 1, \result);
    ensures answers: in.count < w.size.u64 && usable_prices(in, w.u64, w.u64[in.count]) ==>
      0 <= \result == dual_value(in, w.u64, w.u64[in.count], in.count) / w.u64[in.count];
*/
int64_t price_bound(struct jobs in, struct workspace w);

#endif
