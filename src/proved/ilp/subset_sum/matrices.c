/* The proof of matrices.h: first row by row, then block by block.

   Proved: a vector solves the filled matrices exactly if it meets those constraints. */
#include "proved/ilp/subset_sum/matrices.h"

/*@ // A product with a coefficient from -2 to 2, in linear terms.
    logic integer times(integer k, integer v) =
      k == 0 ? 0 : k == 1 ? v : k == -1 ? -v : k == 2 ? 2 * v : -2 * v;

    logic integer signed_sum(\list<integer> x, integer r, integer n) =
      r < GADGET_ROWS ? row_sum(x, r, n) : -row_sum(x, r - GADGET_ROWS, n);

    // Row r of A, or of B, holds in block i.
    predicate a_meets(struct subset_sum in, integer bits, \list<integer> x, integer r, integer i) =
      right_side_at(in, bits, r, i) == ONTIME_UNBOUNDED ||
      signed_sum(x, r, i + 1) <= right_side_at(in, bits, r, i);

    predicate b_meets(struct subset_sum in, integer bits, \list<integer> x, integer r, integer i) =
      r == free_column_at(in, bits, i) || entry(x, i, r) <= 0;

    predicate a_row_meets(struct subset_sum in, integer bits, \list<integer> x, integer r, integer n) =
      \forall integer i; 0 <= i < n ==> a_meets(in, bits, x, r, i);

    predicate b_row_meets(struct subset_sum in, integer bits, \list<integer> x, integer r, integer n) =
      \forall integer i; 0 <= i < n ==> b_meets(in, bits, x, r, i);

    predicate a_rows_meet(struct subset_sum in, integer bits, \list<integer> x, integer rows, integer n) =
      \forall integer r, i; 0 <= r < rows ==> 0 <= i < n ==> a_meets(in, bits, x, r, i);

    predicate b_rows_meet(struct subset_sum in, integer bits, \list<integer> x, integer rows, integer n) =
      \forall integer r, i; 0 <= r < rows ==> 0 <= i < n ==> b_meets(in, bits, x, r, i);

    predicate a_block_meets(struct subset_sum in, integer bits, \list<integer> x, integer i) =
      a_meets(in, bits, x, 0, i) && a_meets(in, bits, x, 1, i) && a_meets(in, bits, x, 2, i) &&
      a_meets(in, bits, x, 3, i) && a_meets(in, bits, x, 4, i) && a_meets(in, bits, x, 5, i);

    predicate b_block_meets(struct subset_sum in, integer bits, \list<integer> x, integer i) =
      b_meets(in, bits, x, 0, i) && b_meets(in, bits, x, 1, i) && b_meets(in, bits, x, 2, i) &&
      b_meets(in, bits, x, 3, i) && b_meets(in, bits, x, 4, i);

    predicate a_blocks_meet(struct subset_sum in, integer bits, \list<integer> x, integer n) =
      \forall integer i; 0 <= i < n ==> a_block_meets(in, bits, x, i);

    predicate b_blocks_meet(struct subset_sum in, integer bits, \list<integer> x, integer n) =
      \forall integer i; 0 <= i < n ==> b_block_meets(in, bits, x, i);

    predicate block_in_orthant(\list<integer> x, integer i) =
      0 <= entry(x, i, 0) && 0 <= entry(x, i, 1) && 0 <= entry(x, i, 2) && 0 <= entry(x, i, 3) &&
      0 <= entry(x, i, 4);

    predicate is_a_row(int64_t *row, integer r, integer blocks) =
      \forall integer v; 0 <= v < 5 * blocks ==> row[v] == coefficient(r, v % 5);

    predicate is_b_row(int64_t *row, integer r, integer blocks) =
      \forall integer v; 0 <= v < 5 * blocks ==> row[v] == (r == v % 5 ? 1 : 0);
*/

/*@ ghost
  /@ requires small: origin <= v && -2 <= row[v] <= 2;
     assigns \nothing;
     ensures sum: \forall \list<integer> x;
       dot(row, x, origin, v + 1) == dot(row, x, origin, v) + times(row[v], \nth(x, v));
  @/
  static void one_term(const int64_t *row, int64_t origin, int64_t v) {}

  /@ requires range: 0 <= origin <= 5 * i <= MAX_SIDE;
     requires first_three: -2 <= row[5 * i] <= 2 && -2 <= row[5 * i + 1] <= 2 && -2 <= row[5 * i + 2] <= 2;
     requires last_two: -2 <= row[5 * i + 3] <= 2 && -2 <= row[5 * i + 4] <= 2;
     assigns \nothing;
     ensures sum: \forall \list<integer> x; dot(row, x, origin, 5 * i + 5) == dot(row, x, origin, 5 * i) +
       times(row[5 * i], entry(x, i, 0)) + times(row[5 * i + 1], entry(x, i, 1)) +
       times(row[5 * i + 2], entry(x, i, 2)) + times(row[5 * i + 3], entry(x, i, 3)) +
       times(row[5 * i + 4], entry(x, i, 4));
  @/
  static void five_terms(const int64_t *row, int64_t origin, int64_t i)
  {
    one_term(row, origin, 5 * i);
    one_term(row, origin, 5 * i + 1);
    one_term(row, origin, 5 * i + 2);
    one_term(row, origin, 5 * i + 3);
    one_term(row, origin, 5 * i + 4);
  }

  /@ assigns \nothing;
     ensures columns: 0 <= i ==> (5 * i) % 5 == 0 && (5 * i + 1) % 5 == 1 && (5 * i + 2) % 5 == 2 &&
       (5 * i + 3) % 5 == 3 && (5 * i + 4) % 5 == 4;
  @/
  static void five_columns(int64_t i) {}

  /@ requires range: 0 <= r < 2 * GADGET_ROWS && 0 <= i;
     assigns \nothing;
     ensures small: \forall integer c; -2 <= coefficient(r, c) <= 2;
     ensures sum: \forall \list<integer> x; signed_sum(x, r, i + 1) == signed_sum(x, r, i) +
       times(coefficient(r, 0), entry(x, i, 0)) + times(coefficient(r, 1), entry(x, i, 1)) +
       times(coefficient(r, 2), entry(x, i, 2)) + times(coefficient(r, 3), entry(x, i, 3)) +
       times(coefficient(r, 4), entry(x, i, 4));
  @/
  static void signed_sum_step(int64_t r, int64_t i) {}

  /@ requires row: 0 <= r < 2 * GADGET_ROWS && 0 <= i < blocks && 5 * blocks <= MAX_SIDE &&
       is_a_row(row, r, blocks);
     assigns \nothing;
     ensures sum: \forall \list<integer> x; dot(row, x, 0, 5 * i) == signed_sum(x, r, i) ==>
       dot(row, x, 0, 5 * i + 5) == signed_sum(x, r, i + 1);
  @/
  static void a_block(const int64_t *row, int64_t r, int64_t i, int64_t blocks)
  {
    five_columns(i);
    /@ assert entries: row[5 * i] == coefficient(r, 0) && row[5 * i + 1] == coefficient(r, 1) &&
         row[5 * i + 2] == coefficient(r, 2) && row[5 * i + 3] == coefficient(r, 3) &&
         row[5 * i + 4] == coefficient(r, 4); @/
    signed_sum_step(r, i);
    five_terms(row, 0, i);
  }

  /@ requires row: 0 <= r < GADGET_COLUMNS && 0 <= i < blocks && 5 * blocks <= MAX_SIDE &&
       is_b_row(row, r, blocks);
     assigns \nothing;
     ensures sum: \forall \list<integer> x; dot(row, x, 5 * i, 5 * i + 5) == entry(x, i, r);
  @/
  static void b_block(const int64_t *row, int64_t r, int64_t i, int64_t blocks)
  {
    five_columns(i);
    /@ assert entries: row[5 * i] == (r == 0 ? 1 : 0) && row[5 * i + 1] == (r == 1 ? 1 : 0) &&
         row[5 * i + 2] == (r == 2 ? 1 : 0) && row[5 * i + 3] == (r == 3 ? 1 : 0) &&
         row[5 * i + 4] == (r == 4 ? 1 : 0); @/
    /@ assert empty: \forall \list<integer> x; dot(row, x, 5 * i, 5 * i) == 0; @/
    five_terms(row, 5 * i, i);
  }

  /@ requires row: 0 <= r < 2 * GADGET_ROWS && 0 <= 5 * blocks <= MAX_SIDE && is_a_row(row, r, blocks);
     requires bound: \forall integer i; 0 <= i < blocks ==> bound[i] == right_side_at(in, bits, r, i);
     assigns \nothing;
     ensures same: \forall \list<integer> x; row_holds(row, bound, x, blocks, 5, 1) <==>
       a_row_meets(in, bits, x, r, blocks);
  @/
  static void a_row(struct subset_sum in, int64_t bits, int64_t blocks, int64_t r, const int64_t *row,
                    const int64_t *bound)
  {
    /@ loop invariant range: 0 <= i <= blocks;
       loop invariant sum: \forall \list<integer> x; dot(row, x, 0, 5 * i) == signed_sum(x, r, i);
       loop invariant same: \forall \list<integer> x, integer k; 0 <= k < i ==>
         (meets(row, x, 5, 1, k, bound[k]) <==> a_meets(in, bits, x, r, k));
       loop assigns i;
       loop variant blocks - i;
    @/
    for (int64_t i = 0; i < blocks; i++) {
      a_block(row, r, i, blocks);
      /@ assert sum: \forall \list<integer> x; dot(row, x, 0, 5 * i + 5) == signed_sum(x, r, i + 1); @/
      /@ assert meets: \forall \list<integer> x; meets(row, x, 5, 1, i, bound[i]) <==>
           a_meets(in, bits, x, r, i); @/
    }
  }

  /@ requires row: 0 <= r < GADGET_COLUMNS && 0 <= 5 * blocks <= MAX_SIDE && is_b_row(row, r, blocks);
     requires bound: \forall integer i; 0 <= i < blocks ==>
       bound[i] == (r == free_column_at(in, bits, i) ? ONTIME_UNBOUNDED : 0);
     assigns \nothing;
     ensures same: \forall \list<integer> x; row_holds(row, bound, x, blocks, 5, 0) <==>
       b_row_meets(in, bits, x, r, blocks);
  @/
  static void b_row(struct subset_sum in, int64_t bits, int64_t blocks, int64_t r, const int64_t *row,
                    const int64_t *bound)
  {
    /@ loop invariant range: 0 <= i <= blocks;
       loop invariant same: \forall \list<integer> x, integer k; 0 <= k < i ==>
         (meets(row, x, 5, 0, k, bound[k]) <==> b_meets(in, bits, x, r, k));
       loop assigns i;
       loop variant blocks - i;
    @/
    for (int64_t i = 0; i < blocks; i++) {
      b_block(row, r, i, blocks);
      /@ assert meets: \forall \list<integer> x; meets(row, x, 5, 0, i, bound[i]) <==>
           b_meets(in, bits, x, r, i); @/
    }
  }

  /@ requires form: reduction_shape(ilp, in, bits) && reduction_matrices(ilp, in, bits) &&
       0 <= r < 2 * GADGET_ROWS;
     assigns \nothing;
     ensures same: \forall \list<integer> x;
       row_at_holds(ilp, ilp.a, ilp.a_bound, r, x, 1) <==> a_row_meets(in, bits, x, r, ilp.blocks);
  @/
  static void a_row_at(ontime_ilp ilp, struct subset_sum in, int64_t bits, int64_t r)
  {
    int64_t blocks = ilp.blocks, width = 5 * blocks;
    row_theorem(r, 6, width);
    row_theorem(r, 6, blocks);
    int64_t first = r * width, first_bound = r * blocks;
    /@ assert width: variables(ilp) == width; @/
    /@ assert row: \forall integer v; 0 <= v < width ==> (ilp.a + first)[v] == coefficient(r, v % 5); @/
    offsets_theorem(ilp, ilp.a, ilp.a_bound, r, first, first_bound, 1);
    a_row(in, bits, blocks, r, ilp.a + first, ilp.a_bound + first_bound);
  }

  /@ requires form: reduction_shape(ilp, in, bits) && reduction_matrices(ilp, in, bits) &&
       0 <= r < GADGET_COLUMNS;
     assigns \nothing;
     ensures same: \forall \list<integer> x;
       row_at_holds(ilp, ilp.b, ilp.b_bound, r, x, 0) <==> b_row_meets(in, bits, x, r, ilp.blocks);
  @/
  static void b_row_at(ontime_ilp ilp, struct subset_sum in, int64_t bits, int64_t r)
  {
    int64_t blocks = ilp.blocks, width = 5 * blocks;
    row_theorem(r, 5, width);
    row_theorem(r, 5, blocks);
    int64_t first = r * width, first_bound = r * blocks;
    /@ assert width: variables(ilp) == width; @/
    /@ assert row: \forall integer v; 0 <= v < width ==> (ilp.b + first)[v] == (r == v % 5 ? 1 : 0); @/
    offsets_theorem(ilp, ilp.b, ilp.b_bound, r, first, first_bound, 0);
    b_row(in, bits, blocks, r, ilp.b + first, ilp.b_bound + first_bound);
  }

  /@ requires range: 0 <= r;
     assigns \nothing;
     ensures a: \forall \list<integer> x; a_rows_meet(in, bits, x, r + 1, n) <==>
       a_rows_meet(in, bits, x, r, n) && a_row_meets(in, bits, x, r, n);
     ensures b: \forall \list<integer> x; b_rows_meet(in, bits, x, r + 1, n) <==>
       b_rows_meet(in, bits, x, r, n) && b_row_meets(in, bits, x, r, n);
  @/
  static void one_more_row(struct subset_sum in, int64_t bits, int64_t r, int64_t n) {}

  /@ requires form: reduction_shape(ilp, in, bits) && reduction_matrices(ilp, in, bits);
     assigns \nothing;
     ensures same: \forall \list<integer> x;
       rows_hold(ilp, ilp.a, ilp.a_bound, 6, x, 1) <==> a_rows_meet(in, bits, x, 6, ilp.blocks);
  @/
  static void a_rows(ontime_ilp ilp, struct subset_sum in, int64_t bits)
  {
    /@ loop invariant range: 0 <= r <= 6;
       loop invariant same: \forall \list<integer> x;
         rows_hold(ilp, ilp.a, ilp.a_bound, r, x, 1) <==> a_rows_meet(in, bits, x, r, ilp.blocks);
       loop assigns r;
       loop variant 6 - r;
    @/
    for (int64_t r = 0; r != 6; r++) {
      last_row_theorem(ilp, ilp.a, ilp.a_bound, r, 1);
      one_more_row(in, bits, r, ilp.blocks);
      a_row_at(ilp, in, bits, r);
    }
  }

  /@ requires form: reduction_shape(ilp, in, bits) && reduction_matrices(ilp, in, bits);
     assigns \nothing;
     ensures same: \forall \list<integer> x;
       rows_hold(ilp, ilp.b, ilp.b_bound, 5, x, 0) <==> b_rows_meet(in, bits, x, 5, ilp.blocks);
  @/
  static void b_rows(ontime_ilp ilp, struct subset_sum in, int64_t bits)
  {
    /@ loop invariant range: 0 <= r <= 5;
       loop invariant same: \forall \list<integer> x;
         rows_hold(ilp, ilp.b, ilp.b_bound, r, x, 0) <==> b_rows_meet(in, bits, x, r, ilp.blocks);
       loop assigns r;
       loop variant 5 - r;
    @/
    for (int64_t r = 0; r != 5; r++) {
      last_row_theorem(ilp, ilp.b, ilp.b_bound, r, 0);
      one_more_row(in, bits, r, ilp.blocks);
      b_row_at(ilp, in, bits, r);
    }
  }

  /@ assigns \nothing;
     ensures a: \forall \list<integer> x; a_rows_meet(in, bits, x, 6, n) <==> a_blocks_meet(in, bits, x, n);
     ensures b: \forall \list<integer> x; b_rows_meet(in, bits, x, 5, n) <==> b_blocks_meet(in, bits, x, n);
  @/
  static void rows_to_blocks(struct subset_sum in, int64_t bits, int64_t n)
  {
    /@ assert a: \forall \list<integer> x, integer r, i; a_block_meets(in, bits, x, i) ==> 0 <= r < 6 ==>
         a_meets(in, bits, x, r, i); @/
    /@ assert b: \forall \list<integer> x, integer r, i; b_block_meets(in, bits, x, i) ==> 0 <= r < 5 ==>
         b_meets(in, bits, x, r, i); @/
    /@ assert a_all: \forall \list<integer> x, integer r, i; a_blocks_meet(in, bits, x, n) ==> 0 <= r < 6 ==>
         0 <= i < n ==> a_block_meets(in, bits, x, i) && a_meets(in, bits, x, r, i); @/
    /@ assert b_all: \forall \list<integer> x, integer r, i; b_blocks_meet(in, bits, x, n) ==> 0 <= r < 5 ==>
         0 <= i < n ==> b_block_meets(in, bits, x, i) && b_meets(in, bits, x, r, i); @/
  }

  /@ requires range: has_blocks(in, bits, blocks) && 0 <= i < blocks;
     assigns \nothing;
     ensures range: 0 <= position_of(bits, i);
     ensures last: i == blocks - 1 <==> in_target(in, bits, i) != 0 && position_of(bits, i) == 2 * bits + 2;
  @/
  static void last_block(struct subset_sum in, int64_t bits, int64_t blocks, int64_t i)
  {
    int64_t size = 2 * bits + 3;
    /@ assert size: 0 <= in.count * size && blocks == in.count * size + size; @/
    table_theorem(in.count, size);
    row_theorem(in.count, in.count + 1, size);
  }

  /@ requires range: 0 <= bits && 0 <= position_of(bits, i);
     assigns \nothing;
     ensures same: \forall \list<integer> x; a_block_meets(in, bits, x, i) <==>
       row_binds(x, i, in_target(in, bits, i), position_of(bits, i)) &&
       (in_target(in, bits, i) != 0 && position_of(bits, i) == 2 * bits + 2 ==>
        row_sum(x, ROW_SUM, i + 1) == 0);
  @/
  static void binding_rows(struct subset_sum in, int64_t bits, int64_t i)
  {
    /@ assert parity: position_of(bits, i) % 2 == 0 || position_of(bits, i) % 2 == 1; @/
    /@ assert rows: 0 % 3 == 0 && 1 % 3 == 1 && 2 % 3 == 2 && 3 % 3 == 0 && 4 % 3 == 1 && 5 % 3 == 2; @/
  }

  /@ assigns \nothing;
     ensures variable: \forall \list<integer> x; block_in_orthant(x, i) && b_block_meets(in, bits, x, i) <==>
       one_variable(x, i, free_column_at(in, bits, i));
  @/
  static void free_variable(struct subset_sum in, int64_t bits, int64_t i)
  {
    /@ assert column: 0 <= free_column_at(in, bits, i) < GADGET_COLUMNS; @/
  }

  /@ assigns \nothing;
     ensures step: \forall \list<integer> x;
       0 <= i ==> (in_orthant(x, 5 * i + 5) <==> in_orthant(x, 5 * i) && block_in_orthant(x, i));
  @/
  static void orthant_step(int64_t i) {}

  /@ requires shape: has_blocks(in, bits, blocks);
     assigns \nothing;
     ensures same: \forall \list<integer> x; solves_system(in, bits, x, blocks) <==>
       in_orthant(x, 5 * blocks) && a_blocks_meet(in, bits, x, blocks) && b_blocks_meet(in, bits, x, blocks);
  @/
  static void all_blocks(struct subset_sum in, int64_t bits, int64_t blocks)
  {
    /@ loop invariant range: 0 <= i <= blocks;
       loop invariant same: \forall \list<integer> x;
         blocks_hold(in, bits, x, i) && (i == blocks ==> row_sum(x, ROW_SUM, blocks) == 0) <==>
         in_orthant(x, 5 * i) && a_blocks_meet(in, bits, x, i) && b_blocks_meet(in, bits, x, i);
       loop assigns i;
       loop variant blocks - i;
    @/
    for (int64_t i = 0; i < blocks; i++) {
      /@ assert a: \forall \list<integer> x; a_blocks_meet(in, bits, x, i + 1) <==>
           a_blocks_meet(in, bits, x, i) && a_block_meets(in, bits, x, i); @/
      /@ assert b: \forall \list<integer> x; b_blocks_meet(in, bits, x, i + 1) <==>
           b_blocks_meet(in, bits, x, i) && b_block_meets(in, bits, x, i); @/
      /@ assert system: \forall \list<integer> x; blocks_hold(in, bits, x, i + 1) <==>
           blocks_hold(in, bits, x, i) && block_holds(in, bits, x, i); @/
      last_block(in, bits, blocks, i);
      binding_rows(in, bits, i);
      free_variable(in, bits, i);
      orthant_step(i);
    }
  }

  void matrices_theorem(ontime_ilp ilp, struct subset_sum in, int64_t bits)
  {
    /@ assert width: variables(ilp) == 5 * ilp.blocks; @/
    a_rows(ilp, in, bits);
    b_rows(ilp, in, bits);
    rows_to_blocks(in, bits, ilp.blocks);
    all_blocks(in, bits, ilp.blocks);
  }
*/
