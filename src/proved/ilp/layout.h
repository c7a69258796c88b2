/* How a program lies in memory: each of its arrays is a table, stored row by row. */
#ifndef PROVED_ILP_LAYOUT_H
#define PROVED_ILP_LAYOUT_H
#include "proved/ilp/definition.h"

#define MAX_SIDE 0x7fffffff /* of the number of variables, and of rows in a block */

/* Nanoseconds to work out and write one entry, for the budget. Chosen, not measured. */
#define ENTRY_WORK 10

struct table_index {
  int64_t row, column;
};

/* The number of entries in each of a program's arrays. */
struct program_size {
  int64_t a, b, a_bound, b_bound, objective;
};

/* All of a program's arrays, for `assigns` clauses. */
/* clang-format off */
#define PROGRAM(ilp, size)                                                                         \
  (ilp).a[0 .. (size).a - 1], (ilp).b[0 .. (size).b - 1], (ilp).a_bound[0 .. (size).a_bound - 1],  \
  (ilp).b_bound[0 .. (size).b_bound - 1], (ilp).objective[0 .. (size).objective - 1]
/* clang-format on */

/*@ // u % width and u / width. They are defined by counting, which keeps products out of the proofs.
    logic integer column_of(integer u, integer width) =
      u <= 0 ? 0 : column_of(u - 1, width) + 1 < width ? column_of(u - 1, width) + 1 : 0;

    logic integer row_of(integer u, integer width) =
      u <= 0 ? 0 : row_of(u - 1, width) + (column_of(u, width) == 0 ? 1 : 0);

    // Row r starts at entry `first`.
    predicate row_starts(integer r, integer width, integer first) =
      \forall integer u; first <= u < first + width ==>
        row_of(u, width) == r && column_of(u, width) == u - first;

    // The entries below `size` lie in the first `rows` rows.
    predicate within_rows(integer size, integer rows, integer width) =
      \forall integer u; 0 <= u < size ==>
        0 <= row_of(u, width) < rows && 0 <= column_of(u, width) < width;

    predicate shaped(ontime_ilp ilp) =
      0 <= ilp.blocks <= MAX_SIDE && 0 <= ilp.columns <= MAX_SIDE &&
      0 <= variables(ilp) <= MAX_SIDE;

    predicate sized(ontime_ilp ilp, struct program_size size) =
      size.objective == variables(ilp) &&
      size.a == ilp.a_rows * size.objective && size.a_bound == ilp.a_rows * ilp.blocks &&
      size.b == ilp.b_rows * size.objective && size.b_bound == ilp.b_rows * ilp.blocks;

    predicate writable(ontime_ilp ilp, struct program_size size) =
      \valid(ilp.a + (0 .. size.a - 1)) && \valid(ilp.a_bound + (0 .. size.a_bound - 1)) &&
      \valid(ilp.b + (0 .. size.b - 1)) && \valid(ilp.b_bound + (0 .. size.b_bound - 1)) &&
      \valid(ilp.objective + (0 .. size.objective - 1));

    // No two of the program's arrays overlap, and none overlaps v.
    predicate program_apart(ontime_ilp ilp, struct program_size size, int64_t *v, integer n) =
      \separated(v + (0 .. n - 1), ilp.a + (0 .. size.a - 1), ilp.b + (0 .. size.b - 1),
                 ilp.a_bound + (0 .. size.a_bound - 1), ilp.b_bound + (0 .. size.b_bound - 1),
                 ilp.objective + (0 .. size.objective - 1));

    // C needs this too, although the prover keeps arrays of different types apart by itself.
    predicate program_apart_from_list(ontime_ilp ilp, struct program_size size) =
      \separated(ilp.job + (0 .. ilp.blocks - 1),
                 \union(ilp.a + (0 .. size.a - 1), ilp.b + (0 .. size.b - 1),
                        ilp.a_bound + (0 .. size.a_bound - 1), ilp.b_bound + (0 .. size.b_bound - 1),
                        ilp.objective + (0 .. size.objective - 1)));

    predicate same_values{K, L}(int64_t *v, integer n) =
      \forall integer j; 0 <= j < n ==> \at(v[j], K) == \at(v[j], L);
*/

/*@ requires shape: shaped(ilp) && 0 <= ilp.a_rows <= MAX_SIDE && 0 <= ilp.b_rows <= MAX_SIDE;
    terminates \true;
    assigns \nothing;
    ensures exact: sized(ilp, \result);
*/
struct program_size array_sizes(ontime_ilp ilp);

/*@ requires range: 0 <= u && 1 <= width;
    terminates \true;
    assigns \nothing;
    ensures row: \result.row == row_of(u, width) && 0 <= \result.row;
    ensures column: \result.column == column_of(u, width) && 0 <= \result.column < width;
*/
struct table_index split_index(int64_t u, int64_t width);

/*@ ghost
  /@ requires range: 0 <= rows <= MAX_SIDE && 0 <= width <= MAX_SIDE;
     terminates \true;
     assigns \nothing;
     ensures size: 0 <= rows * width <= MAX_SIDE * MAX_SIDE;
     ensures within: within_rows(rows * width, rows, width);
  @/
  void table_theorem(int64_t rows, int64_t width);

  /@ requires range: 0 <= r < rows <= MAX_SIDE && 0 <= width <= MAX_SIDE;
     terminates \true;
     assigns \nothing;
     ensures inside: 0 <= r * width && r * width + width <= rows * width <= MAX_SIDE * MAX_SIDE;
     ensures starts: row_starts(r, width, r * width);
  @/
  void row_theorem(int64_t r, int64_t rows, int64_t width);

  // Two definitions of definition.h, unfolded where no other fact distracts the provers.
  /@ requires offsets: first == r * variables(ilp) && first_bound == r * ilp.blocks;
     terminates \true;
     assigns \nothing;
     ensures same: \forall \list<integer> x; row_at_holds(ilp, matrix, bound, r, x, shared) <==>
       row_holds(matrix + first, bound + first_bound, x, ilp.blocks, ilp.columns, shared);
  @/
  void offsets_theorem(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound, int64_t r,
                       int64_t first, int64_t first_bound, int shared);

  /@ requires range: 0 <= r;
     terminates \true;
     assigns \nothing;
     ensures step: \forall \list<integer> x; rows_hold(ilp, matrix, bound, r + 1, x, shared) <==>
       rows_hold(ilp, matrix, bound, r, x, shared) && row_at_holds(ilp, matrix, bound, r, x, shared);
  @/
  void last_row_theorem(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound, int64_t r, int shared);
*/
#endif
