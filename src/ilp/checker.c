/* Checks a solution of a triangle-fold program in exact arithmetic. Each row of A keeps a running
   sum, so the time is linear in the size of the blocks and not of the triangle. */
#include "ilp/checker.h"

struct sum {
  bool exact; /* false after an overflow */
  int64_t value;
};

/*@ requires 0 <= x;
    assigns \nothing;
    ensures \result.exact ==> \result.value == sum + coefficient * x;
*/
static struct sum add_product(int64_t sum, int64_t coefficient, int64_t x)
{
  struct sum result = {false, 0};
  int64_t most = x > 1 ? INT64_MAX / x : INT64_MAX;
  /*@ assert 0 <= most && most * x <= INT64_MAX; */
  if (x > 1 && (coefficient > most || coefficient < -most))
    return result;
  int64_t product = coefficient * x;
  result.exact = product < 0 ? sum >= INT64_MIN - product : sum <= INT64_MAX - product;
  result.value = result.exact ? sum + product : 0;
  return result;
}

/*@ requires 0 <= origin <= from <= to <= n && in_orthant(x, n);
    requires start == dot(row, x, origin, from);
    requires \valid_read(row + (0 .. n - 1)) && \valid_read(x + (0 .. n - 1));
    assigns \nothing;
    ensures \result.exact ==> \result.value == dot(row, x, origin, to);
*/
static struct sum add_products(const int64_t *row, const int64_t *x, int64_t from, int64_t to,
                               int64_t start) /*@ ghost (int64_t origin, int64_t n) */
{
  struct sum sum = {true, start};
  /*@ loop invariant from <= v <= to && (sum.exact ==> sum.value == dot(row, x, origin, v));
      loop assigns v, sum;
      loop variant to - v;
  */
  for (int64_t v = from; v < to && sum.exact; v++)
    sum = add_product(sum.value, row[v], x[v]);
  return sum;
}

/*@ ghost
  /@ requires 0 <= i < n <= MAX_SIDE && 0 <= width <= MAX_SIDE;
     assigns \nothing;
     ensures 0 <= i * width <= MAX_SIDE * i && i * width + width <= n * width;
  @/
  static void slice_theorem(int64_t i, int64_t n, int64_t width)
  {
    /@ loop invariant 0 <= w <= width && 0 <= i * w <= MAX_SIDE * i && i * w + w <= n * w;
       loop assigns w;
       loop variant width - w;
    @/
    for (int64_t w = 0; w < width; w++) {
    }
  }
*/

/*@ requires 0 <= blocks <= MAX_SIDE && 0 <= columns <= MAX_SIDE;
    requires n == blocks * columns <= MAX_SIDE;
    requires \valid_read(row + (0 .. n - 1)) && \valid_read(bound + (0 .. blocks - 1));
    requires \valid_read(x + (0 .. n - 1)) && in_orthant(x, n);
    assigns \nothing;
    ensures \result == ILP_FEASIBLE ==> row_holds(row, bound, x, blocks, columns, shared);
    ensures \result == ILP_VIOLATED ==> !row_holds(row, bound, x, blocks, columns, shared);
*/
static enum ilp_verdict check_row(const int64_t *row, const int64_t *bound, const int64_t *x,
                                  int64_t blocks, int64_t columns, bool shared)
/*@ ghost (int64_t n) */
{
  int64_t from = 0, carried = 0;
  /*@ loop invariant 0 <= i <= blocks && 0 <= from == i * columns;
      loop invariant carried == (shared != 0 ? dot(row, x, 0, from) : 0);
      loop invariant row_holds(row, bound, x, i, columns, shared);
      loop assigns i, from, carried;
      loop variant blocks - i;
  */
  for (int64_t i = 0; i < blocks; i++, from += columns) {
    /*@ ghost slice_theorem(i, blocks, columns); */
    struct sum sum =
        add_products(row, x, from, from + columns, carried) /*@ ghost (shared ? 0 : from, n) */;
    if (!sum.exact)
      return ILP_OVERFLOW;
    /*@ assert meets(row, x, columns, shared, i, bound[i]) <==> sum.value <= bound[i]; */
    if (sum.value > bound[i])
      return ILP_VIOLATED;
    carried = shared ? sum.value : 0;
  }
  return ILP_FEASIBLE;
}

/*@ requires shaped(ilp) && has_rows(ilp, matrix, bound, rows);
    requires \valid_read(x + (0 .. variables(ilp) - 1)) && in_orthant(x, variables(ilp));
    assigns \nothing;
    ensures \result == ILP_FEASIBLE ==> rows_hold(ilp, matrix, bound, rows, x, shared);
    ensures \result == ILP_VIOLATED ==> !rows_hold(ilp, matrix, bound, rows, x, shared);
*/
static enum ilp_verdict check_rows(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound,
                                   int64_t rows, const int64_t *x, bool shared)
{
  int64_t n = ilp.blocks * ilp.columns;
  /*@ loop invariant 0 <= r <= rows && rows_hold(ilp, matrix, bound, r, x, shared);
      loop assigns r;
      loop variant rows - r;
  */
  for (int64_t r = 0; r < rows; r++) {
    /*@ ghost slice_theorem(r, rows, n);
              slice_theorem(r, rows, ilp.blocks); */
    enum ilp_verdict verdict = check_row(matrix + r * n, bound + r * ilp.blocks, x, ilp.blocks,
                                         ilp.columns, shared) /*@ ghost (n) */;
    /*@ assert verdict == ILP_VIOLATED ==> !row_at_holds(ilp, matrix, bound, r, x, shared); */
    /*@ assert verdict == ILP_FEASIBLE ==> row_at_holds(ilp, matrix, bound, r, x, shared); */
    if (verdict != ILP_FEASIBLE)
      return verdict;
  }
  return ILP_FEASIBLE;
}

struct ilp_outcome check_triangle_fold(ontime_ilp ilp, const int64_t *x)
{
  int64_t n = ilp.blocks * ilp.columns;
  struct ilp_outcome outcome = {ILP_VIOLATED, 0};
  /*@ loop invariant 0 <= v <= n && in_orthant(x, v);
      loop assigns v;
      loop variant n - v;
  */
  for (int64_t v = 0; v < n; v++)
    if (x[v] < 0)
      return outcome;
  outcome.verdict = check_rows(ilp, ilp.b, ilp.b_bound, ilp.b_rows, x, false);
  if (outcome.verdict == ILP_FEASIBLE)
    outcome.verdict = check_rows(ilp, ilp.a, ilp.a_bound, ilp.a_rows, x, true);
  if (outcome.verdict == ILP_FEASIBLE) {
    struct sum value = add_products(ilp.objective, x, 0, n, 0) /*@ ghost (0, n) */;
    outcome.verdict = value.exact ? ILP_FEASIBLE : ILP_OVERFLOW;
    outcome.value = value.value;
  }
  return outcome;
}
