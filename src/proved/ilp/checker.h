/* The checker of solutions to triangle-fold programs. */
#ifndef PROVED_ILP_CHECKER_H
#define PROVED_ILP_CHECKER_H
#include "proved/ilp/layout.h"

enum ilp_verdict { ILP_FEASIBLE, ILP_VIOLATED, ILP_OVERFLOW };

struct ilp_outcome {
  enum ilp_verdict verdict;
  int64_t value;
};

/*@ // The first n entries of x, as a vector.
    logic \list<integer> vector(int64_t *x, integer n) =
      n <= 0 ? \Nil : (vector(x, n - 1) ^ [| (integer)x[n - 1] |]);

    predicate has_rows(ontime_ilp ilp, int64_t *matrix, int64_t *bound, integer rows) =
      0 <= rows <= MAX_SIDE && \valid_read(matrix + (0 .. rows * variables(ilp) - 1)) &&
      \valid_read(bound + (0 .. rows * ilp.blocks - 1));
*/

/*@ requires shape: shaped(ilp) && \valid_read(x + (0 .. variables(ilp) - 1));
    requires objective: \valid_read(ilp.objective + (0 .. variables(ilp) - 1));
    requires a: has_rows(ilp, ilp.a, ilp.a_bound, ilp.a_rows);
    requires b: has_rows(ilp, ilp.b, ilp.b_bound, ilp.b_rows);
    terminates \true;
    assigns \nothing;
    ensures accepts: \result.verdict == ILP_FEASIBLE ==>
      solves(ilp, vector(x, variables(ilp))) &&
      \result.value == objective_value(ilp, vector(x, variables(ilp)));
    ensures rejects: \result.verdict == ILP_VIOLATED ==> !solves(ilp, vector(x, variables(ilp)));
*/
struct ilp_outcome check_triangle_fold(ontime_ilp ilp, const int64_t *x);

#endif
