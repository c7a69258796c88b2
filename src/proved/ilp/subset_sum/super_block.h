/* A super-block has two solutions: all zeros, and y = z = (1, 1, 2, 4, ...) with w their sum. Both
   leave the first two rows at 0. The second adds the number to the third, or takes the target off. */
#ifndef PROVED_ILP_SUBSET_SUM_SUPER_BLOCK_H
#define PROVED_ILP_SUBSET_SUM_SUPER_BLOCK_H
#include "proved/ilp/subset_sum/system.h"

/*@ // After the blocks below n, the three rows stand at 0, 0 and sum.
    predicate settled(\list<integer> x, integer n, integer sum) =
      row_sum(x, ROW_DOUBLE, n) == 0 && row_sum(x, ROW_COPY, n) == 0 && row_sum(x, ROW_SUM, n) == sum;

    logic integer contribution(struct subset_sum in, integer item, integer chosen) =
      chosen == 0 ? 0 : item < in.count ? in.numbers[item] : -in.target;

    logic integer is_chosen(struct subset_sum in, \list<integer> s, integer item) =
      item >= in.count || \nth(s, item) != 0 ? 1 : 0;

    logic integer value_at(integer chosen, integer position) =
      chosen != 0 ? power_of_two(position / 2 - 1) : 0;

    // x has the powers of two for the target and for the numbers in s, and zeros for the others.
    predicate block_encodes(struct subset_sum in, integer bits, \list<integer> s, \list<integer> x, integer i) =
      holds_only(x, i, free_column_at(in, bits, i),
                 value_at(is_chosen(in, s, item_of(bits, i)), position_of(bits, i)));

    predicate encodes_subset(struct subset_sum in, integer bits, \list<integer> s, \list<integer> x,
                             integer n) =
      \forall integer i; 0 <= i < n ==> block_encodes(in, bits, s, x, i);
*/

/*@ ghost
  /@ requires range: 0 <= item <= in.count && 0 <= bits <= MAX_SIDE && 0 <= first;
     requires place: next == first + 2 * bits + 3 <= blocks && row_starts(item, 2 * bits + 3, first);
     requires number: number == number_of(in, item) && 0 <= number < power_of_two(bits);
     terminates \true;
     assigns \nothing;
     ensures forced: \forall \list<integer> x, integer sum; blocks_hold(in, bits, x, blocks) ==>
       settled(x, first, sum) ==> (item == in.count ==> entry(x, first, COLUMN_Y) != 0) &&
       settled(x, next, sum + contribution(in, item, entry(x, first, COLUMN_Y)));
     ensures allowed: \forall \list<integer> s, x, integer sum; encodes_subset(in, bits, s, x, blocks) ==>
       settled(x, first, sum) ==> blocks_hold(in, bits, x, first) ==> blocks_hold(in, bits, x, next) &&
       settled(x, next, sum + contribution(in, item, is_chosen(in, s, item)));
  @/
  void super_block_theorem(struct subset_sum in, int64_t bits, int64_t blocks, int64_t item,
                           int64_t number, int64_t first, int64_t next);
*/
#endif
