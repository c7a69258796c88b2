/* The reduction's constraints, block by block and free of matrices, and the heart of Theorem 5: they
   have a solution exactly if a subset has the target sum. */
#ifndef PROVED_ILP_SUBSET_SUM_SYSTEM_H
#define PROVED_ILP_SUBSET_SUM_SYSTEM_H
#include "proved/ilp/layout.h"
#include "proved/ilp/subset_sum/problem.h"

/*@ // The super-blocks are those of the numbers, and then the target's.
    predicate has_blocks(struct subset_sum in, integer bits, integer blocks) =
      0 <= in.count < blocks && 0 <= bits && 2 * bits + 3 <= blocks <= MAX_SIDE &&
      blocks == (in.count + 1) * (2 * bits + 3);

    logic integer item_of(integer bits, integer i) = row_of(i, 2 * bits + 3);
    logic integer position_of(integer bits, integer i) = column_of(i, 2 * bits + 3);

    logic integer in_target(struct subset_sum in, integer bits, integer i) =
      item_of(bits, i) < in.count ? 0 : 1;

    logic integer number_of(struct subset_sum in, integer item) =
      item < in.count ? in.numbers[item] : in.target;

    logic integer free_column_at(struct subset_sum in, integer bits, integer i) =
      free_column(number_of(in, item_of(bits, i)), in_target(in, bits, i), bits, position_of(bits, i));

    logic integer entry(\list<integer> x, integer i, integer column) = \nth(x, 5 * i + column);

    // What block i adds to one of the first three rows of A, and what the blocks below n do.
    logic integer block_sum(\list<integer> x, integer row, integer i) =
      \let z = entry(x, i, COLUMN_P) + entry(x, i, COLUMN_Q) + entry(x, i, COLUMN_R);
      row == ROW_DOUBLE ? entry(x, i, COLUMN_Y) - 2 * z + entry(x, i, COLUMN_W) :
      row == ROW_COPY ? entry(x, i, COLUMN_Y) - z : entry(x, i, COLUMN_Q) - entry(x, i, COLUMN_R);

    logic integer row_sum(\list<integer> x, integer row, integer n) =
      n <= 0 ? 0 : row_sum(x, row, n - 1) + block_sum(x, row, n - 1);

    // Block i has that value in that column, and zeros in the others.
    predicate holds_only(\list<integer> x, integer i, integer column, integer value) =
      entry(x, i, COLUMN_Y) == (column == COLUMN_Y ? value : 0) &&
      entry(x, i, COLUMN_P) == (column == COLUMN_P ? value : 0) &&
      entry(x, i, COLUMN_Q) == (column == COLUMN_Q ? value : 0) &&
      entry(x, i, COLUMN_R) == (column == COLUMN_R ? value : 0) &&
      entry(x, i, COLUMN_W) == (column == COLUMN_W ? value : 0);

    predicate one_variable(\list<integer> x, integer i, integer column) =
      0 <= entry(x, i, column) && holds_only(x, i, column, entry(x, i, column));

    // The one row that binds in block i, the sum of q - r aside.
    predicate row_binds(\list<integer> x, integer i, integer is_target, integer position) =
      (position == 0 ==> is_target <= row_sum(x, ROW_DOUBLE, i + 1) <= 1) &&
      (position != 0 && position % 2 == 0 ==> row_sum(x, ROW_DOUBLE, i + 1) == 0) &&
      (position % 2 != 0 ==> row_sum(x, ROW_COPY, i + 1) == 0);

    predicate block_holds(struct subset_sum in, integer bits, \list<integer> x, integer i) =
      one_variable(x, i, free_column_at(in, bits, i)) &&
      row_binds(x, i, in_target(in, bits, i), position_of(bits, i));

    predicate blocks_hold(struct subset_sum in, integer bits, \list<integer> x, integer n) =
      \forall integer i; 0 <= i < n ==> block_holds(in, bits, x, i);

    predicate solves_system(struct subset_sum in, integer bits, \list<integer> x, integer blocks) =
      blocks_hold(in, bits, x, blocks) && row_sum(x, ROW_SUM, blocks) == 0;
*/

/*@ ghost
  /@ requires numbers: has_blocks(in, bits, blocks) && fits_in_bits(in, bits);
     requires valid: \valid_read(in.numbers + (0 .. in.count - 1));
     terminates \true;
     assigns \nothing;
     ensures only_if: \forall \list<integer> x; solves_system(in, bits, x, blocks) ==> has_subset(in);
     ensures if_subset: has_subset(in) ==> \exists \list<integer> x; solves_system(in, bits, x, blocks);
  @/
  void system_theorem(struct subset_sum in, int64_t bits, int64_t blocks);
*/
#endif
