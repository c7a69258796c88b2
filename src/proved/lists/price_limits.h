/* What the time prices in a workspace (proved/lists/gain_bound.h) say of beating a known gain. */
#ifndef PROVED_LISTS_PRICE_LIMITS_H
#define PROVED_LISTS_PRICE_LIMITS_H
#include "proved/lists/gain_bound.h"
#include "proved/lists/state_bound.h"

struct price_limits {
  int64_t gain_bound; /* at least the known gain, or -1 if the prices are not usable */
  int64_t allowance;  /* no selection that beats the known gain loses more */
};

/*@ // Each selection that beats `known` loses at most `allowance`.
    predicate allows(struct jobs in, int32_t *margin, integer known, integer allowance) =
      \forall \list<integer> x; feasible(in.length, in.due, x, in.count, 1) ==> known < gain(in.weight, x, in.count) ==>
        loss(margin, x, in.count) <= allowance;
*/

/*@ requires valid: solvable(in) && valid_workspace(w);
    terminates \true;
    assigns \nothing;
    ensures bound: 0 <= \result.gain_bound ==> ceiling(in.length, in.due, in.weight, in.count, 1, \result.gain_bound);
    ensures allowance: 0 <= \result.gain_bound ==> 0 <= \result.allowance && allows(in, w.i32, known, \result.allowance);
*/
struct price_limits limits_from_prices(struct jobs in, int64_t known, struct workspace w);

/*@ predicate levels_placed(struct levels v, struct workspace w, integer n) = 0 < v.scale ==>
      v.price == w.i64 + AT_LEVEL_PRICES(n) && v.level == w.i64 + AT_LEVELS(n) && AT_LEVELS_END(n) <= w.size.i64;
*/

/* The levels in the workspace, with no target; or none. They are not checked. */
/*@ requires valid: 0 <= n <= MAX_JOBS && valid_workspace(w);
    terminates \true;
    assigns \nothing;
    ensures valid: valid_levels(\result, n);
    ensures placed: levels_placed(\result, w, n);
*/
struct levels levels_in(struct workspace w, int64_t n);

/* The levels v, with the target of a selection that gains more than `known`; or none. */
/*@ requires valid: 0 <= v.scale;
    terminates \true;
    assigns \nothing;
    ensures same: \result.price == v.price && \result.level == v.level && 0 <= \result.target <= PRICE_LIMIT;
    ensures target: \result.scale == 0 || (\result.scale == v.scale && \result.target == -net_cost(0, v.scale, 0, known + 1));
*/
struct levels aimed_above(struct levels v, int64_t known);

#endif
