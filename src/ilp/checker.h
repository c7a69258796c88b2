/* What it means to solve a triangle-fold program, and the checker of that. */
#ifndef ILP_CHECKER_H
#define ILP_CHECKER_H
#include "ontime.h"

#define MAX_SIDE 0x7fffffff /* of the number of variables, and of rows in a block */

enum ilp_verdict { ILP_FEASIBLE, ILP_VIOLATED, ILP_OVERFLOW };

struct ilp_outcome {
  enum ilp_verdict verdict;
  int64_t value;
};

/*@ logic integer dot(int64_t *row, int64_t *x, integer from, integer n) =
      n <= from ? 0 : dot(row, x, from, n - 1) + row[n - 1] * x[n - 1];

    // In block i, a row of A counts the blocks up to i, and a row of B only that one.
    predicate meets(int64_t *row, int64_t *x, integer columns, integer shared, integer i,
                    integer bound) =
      bound == ONTIME_UNBOUNDED ||
      dot(row, x, shared != 0 ? 0 : i * columns, i * columns + columns) <= bound;

    predicate row_holds(int64_t *row, int64_t *bound, int64_t *x, integer blocks, integer columns,
                        integer shared) =
      \forall integer i; 0 <= i < blocks ==> meets(row, x, columns, shared, i, bound[i]);

    logic integer variables(ontime_ilp ilp) = ilp.blocks * ilp.columns;

    predicate row_at_holds(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer r, int64_t *x,
                           integer shared) =
      row_holds(matrix + r * variables(ilp), bound + r * ilp.blocks, x, ilp.blocks, ilp.columns,
                shared);

    predicate rows_hold(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer rows, int64_t *x,
                        integer shared) =
      \forall integer r; 0 <= r < rows ==> row_at_holds(ilp, matrix, bound, r, x, shared);

    predicate in_orthant(int64_t *x, integer n) = \forall integer v; 0 <= v < n ==> 0 <= x[v];

    predicate solves(ontime_ilp ilp, int64_t *x) =
      in_orthant(x, variables(ilp)) && rows_hold(ilp, ilp.a, ilp.a_bound, ilp.a_rows, x, 1) &&
      rows_hold(ilp, ilp.b, ilp.b_bound, ilp.b_rows, x, 0);

    predicate shaped(ontime_ilp ilp) =
      0 <= ilp.blocks <= MAX_SIDE && 0 <= ilp.columns <= MAX_SIDE &&
      0 <= variables(ilp) <= MAX_SIDE;

    predicate has_rows(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer rows) =
      0 <= rows <= MAX_SIDE && \valid_read(matrix + (0 .. rows * variables(ilp) - 1)) &&
      \valid_read(bound + (0 .. rows * ilp.blocks - 1));
*/

/*@ requires shaped(ilp) && \valid_read(x + (0 .. variables(ilp) - 1));
    requires \valid_read(ilp.objective + (0 .. variables(ilp) - 1));
    requires has_rows(ilp, ilp.a, ilp.a_bound, ilp.a_rows);
    requires has_rows(ilp, ilp.b, ilp.b_bound, ilp.b_rows);
    terminates \true;
    assigns \nothing;
    ensures accepts: \result.verdict == ILP_FEASIBLE ==>
      solves(ilp, x) && \result.value == dot(ilp.objective, x, 0, variables(ilp));
    ensures rejects: \result.verdict == ILP_VIOLATED ==> !solves(ilp, x);
*/
struct ilp_outcome check_triangle_fold(ontime_ilp ilp, const int64_t *x);

#endif
