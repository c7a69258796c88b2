/* The entries of the reduction's matrices, and that they state the constraints of system.h. */
#ifndef PROVED_ILP_SUBSET_SUM_MATRICES_H
#define PROVED_ILP_SUBSET_SUM_MATRICES_H
#include "proved/ilp/subset_sum/system.h"

/*@ predicate reduction_shape(ontime_ilp ilp, struct subset_sum in, integer bits) =
      has_blocks(in, bits, ilp.blocks) && 5 * ilp.blocks <= MAX_SIDE &&
      ilp.columns == GADGET_COLUMNS && ilp.a_rows == 2 * GADGET_ROWS && ilp.b_rows == GADGET_COLUMNS;

    logic integer right_side_at(struct subset_sum in, integer bits, integer row, integer i) =
      right_side(row, in_target(in, bits, i), bits, position_of(bits, i));

    // Entry u of each array. Every A_i is the same, and every B_i is the identity.
    logic integer reduction_a(integer blocks, integer u) =
      coefficient(row_of(u, 5 * blocks), column_of(u, 5 * blocks) % 5);

    logic integer reduction_b(integer blocks, integer u) =
      row_of(u, 5 * blocks) == column_of(u, 5 * blocks) % 5 ? 1 : 0;

    logic integer reduction_a_bound(struct subset_sum in, integer bits, integer blocks, integer u) =
      right_side_at(in, bits, row_of(u, blocks), column_of(u, blocks));

    logic integer reduction_b_bound(struct subset_sum in, integer bits, integer blocks, integer u) =
      row_of(u, blocks) == free_column_at(in, bits, column_of(u, blocks)) ? ONTIME_UNBOUNDED : 0;

    predicate reduction_matrices(ontime_ilp ilp, struct subset_sum in, integer bits) =
      (\forall integer u; 0 <= u < 30 * ilp.blocks ==> ilp.a[u] == reduction_a(ilp.blocks, u)) &&
      (\forall integer u; 0 <= u < 25 * ilp.blocks ==> ilp.b[u] == reduction_b(ilp.blocks, u)) &&
      (\forall integer u; 0 <= u < 6 * ilp.blocks ==>
         ilp.a_bound[u] == reduction_a_bound(in, bits, ilp.blocks, u)) &&
      (\forall integer u; 0 <= u < 5 * ilp.blocks ==>
         ilp.b_bound[u] == reduction_b_bound(in, bits, ilp.blocks, u));
*/

/*@ ghost
  /@ requires form: reduction_shape(ilp, in, bits) && reduction_matrices(ilp, in, bits);
     terminates \true;
     assigns \nothing;
     ensures same: \forall \list<integer> x; solves(ilp, x) <==> solves_system(in, bits, x, ilp.blocks);
  @/
  void matrices_theorem(ontime_ilp ilp, struct subset_sum in, int64_t bits);
*/
#endif
