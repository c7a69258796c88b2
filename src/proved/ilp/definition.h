/* What it means to solve a triangle-fold program. A vector x is a list of integers of any size, so
   that "for all x" is not limited to what memory holds. */
#ifndef PROVED_ILP_DEFINITION_H
#define PROVED_ILP_DEFINITION_H
#include "ontime.h"

/*@ logic integer dot(int64_t *row, \list<integer> x, integer from, integer n) =
      n <= from ? 0 : dot(row, x, from, n - 1) + row[n - 1] * \nth(x, n - 1);

    // In block i, a row of A (shared) counts the blocks up to i, and a row of B only that one.
    predicate meets(int64_t *row, \list<integer> x, integer columns, integer shared, integer i,
                    integer bound) =
      bound == ONTIME_UNBOUNDED ||
      dot(row, x, shared != 0 ? 0 : i * columns, i * columns + columns) <= bound;

    predicate row_holds(int64_t *row, int64_t *bound, \list<integer> x, integer blocks,
                        integer columns, integer shared) =
      \forall integer i; 0 <= i < blocks ==> meets(row, x, columns, shared, i, bound[i]);

    logic integer variables(ontime_ilp ilp) = ilp.blocks * ilp.columns;

    predicate row_at_holds(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer r,
                           \list<integer> x, integer shared) =
      row_holds(matrix + r * variables(ilp), bound + r * ilp.blocks, x, ilp.blocks, ilp.columns,
                shared);

    predicate rows_hold(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer rows,
                        \list<integer> x, integer shared) =
      \forall integer r; 0 <= r < rows ==> row_at_holds(ilp, matrix, bound, r, x, shared);

    predicate in_orthant(\list<integer> x, integer n) =
      \forall integer v; 0 <= v < n ==> 0 <= \nth(x, v);

    predicate solves(ontime_ilp ilp, \list<integer> x) =
      in_orthant(x, variables(ilp)) && rows_hold(ilp, ilp.a, ilp.a_bound, ilp.a_rows, x, 1) &&
      rows_hold(ilp, ilp.b, ilp.b_bound, ilp.b_rows, x, 0);

    logic integer objective_value(ontime_ilp ilp, \list<integer> x) =
      dot(ilp.objective, x, 0, variables(ilp));

    predicate has_solution(ontime_ilp ilp) = \exists \list<integer> x; solves(ilp, x);

    // v is the program's optimum.
    predicate max_value(ontime_ilp ilp, integer v) =
      (\exists \list<integer> x; solves(ilp, x) && objective_value(ilp, x) == v) &&
      (\forall \list<integer> x; solves(ilp, x) ==> objective_value(ilp, x) <= v);
*/
#endif
