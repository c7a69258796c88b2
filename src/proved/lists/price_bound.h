/* Weak duality on one machine, in O(n) time. Give the time between each due date and the one before
   it a price, which does not rise with time. Then no selection gains more than all the time is
   worth, plus what each job's weight exceeds the price of its length by. It falls short of that
   by its loss (proved/lists/stage.h), if those differences are the margins.

   The counting bound charges a fee for each job that is on time, and gives it back for as many as
   can be. A negative fee is taken back for as many as it takes to beat the best gain known. Martello
   and Toth, "Upper bounds and algorithms for hard 0-1 knapsack problems". */
#ifndef PROVED_LISTS_PRICE_BOUND_H
#define PROVED_LISTS_PRICE_BOUND_H
#include "proved/lists/state_bound.h"
#include "spec/window/exchange.h"

/* Any evidence gives a true bound. Prices and the fee are in units of 1 / scale. */
struct time_prices {
  const int64_t *price;   /* for each job, of each `unit` of time before it is due */
  const int32_t *margin;  /* for each job, in units of step / scale */
  const int64_t *dropped; /* for most_jobs, if the fee is positive */
  int64_t weight;         /* for fewest_jobs, if it is negative */
  int64_t fee, scale, unit, step;
};

/*@ predicate readable_prices(struct time_prices e, integer n) = \valid_read(e.price + (0 .. n - 1)) &&
      \valid_read(e.margin + (0 .. n - 1)) && \valid_read(e.dropped + (0 .. n - 1));

    predicate affords(integer scale, integer g, integer step, integer l, integer sum) = scale * g + step * l <= sum;
*/

/* The bound times the scale, for the selections that gain more than `known`. It is -1 if the prices
   rise, or a number on the way reaches 2^60. */
/*@ requires valid: solvable(in) && readable_prices(e, in.count);
    terminates \true;
    assigns \nothing;
    ensures units: 0 <= \result ==> 1 <= e.scale && 1 <= e.step;
    ensures bound: 0 <= \result ==> \forall \list<integer> x; feasible(in.length, in.due, x, in.count, 1) ==>
      known < gain(in.weight, x, in.count) ==>
      affords(e.scale, gain(in.weight, x, in.count), e.step, loss(e.margin, x, in.count), \result);
*/
int64_t price_sum(struct jobs in, struct time_prices e, int64_t known);

/* Whether each level exceeds the one before it by what the job between them could add. */
/*@ requires valid: solvable(in) && valid_levels(v, in.count) && 1 <= v.scale;
    terminates \true;
    assigns \nothing;
    ensures grow: \result ==> \forall \list<integer> x, integer i, j; within_dates(in.length, in.due, x, in.count) ==>
      0 <= i <= j <= in.count ==> shortfall(in, v, x, i) <= shortfall(in, v, x, j);
*/
bool levels_hold(struct jobs in, struct levels v);

#endif
