/* The time prices, and the lists that they prune, as the gate runs them. Each returns a gain that is at
   least `known`, and that no selection beats; or -1. */
#ifndef PROVED_LISTS_GAIN_BOUND_H
#define PROVED_LISTS_GAIN_BOUND_H
#include "proved/model/workspace.h"

/* The evidence is a struct time_prices (proved/lists/price_bound.h). w.i64 holds its numbers at these
   places, then `price` and then `dropped`. w.i32 holds the margins. For the lists, w.i64 may go on
   with a struct levels (proved/lists/state_bound.h): `price` and then `level`. */
enum { AT_WEIGHT, AT_FEE, AT_SCALE, AT_UNIT, AT_STEP, AT_LEVELS_SCALE, AT_PRICES };

/* Where the other arrays start for n jobs, and where the last one ends. */
#define AT_DROPPED(n) (AT_PRICES + (n))
#define AT_LEVEL_PRICES(n) (AT_PRICES + 2 * (n))
#define AT_LEVELS(n) (AT_PRICES + 3 * (n) + 1)
#define AT_LEVELS_END(n) (AT_PRICES + 4 * (n) + 2)

/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns \nothing;
    ensures bound: 0 <= \result ==> ceiling(in.length, in.due, in.weight, in.count, 1, \result);
*/
int64_t time_price_bound(struct jobs in, int64_t known, struct workspace w);

/* The states have their losses in w.u32. w.u64 has twice as many entries, after those in which the function
   leaves the split (proved/lists/lists.h). Without usable prices, no job is decided and no state
   is pruned. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w);
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, 1, \result);
*/
int64_t lists_gain_bound(struct jobs in, int64_t known, struct workspace w, struct budget *budget);

#endif
