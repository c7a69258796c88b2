/* Checks a solution of a triangle-fold program in exact arithmetic. Each row of A keeps a running
   sum, so the time is linear in the size of the blocks and not of the triangle.

   Proved: "feasible" means that x meets every constraint and has the stated value, and "violated"
   means that it does not. The third verdict reports an overflow. */
#include "proved/ilp/checker.h"

struct sum {
  bool exact; /* false after an overflow */
  int64_t value;
};

/*@ predicate is_vector(int64_t *x, integer n) =
      \forall integer v; 0 <= v < n ==> 0 <= x[v] == \nth(vector(x, n), v);
*/

/*@ ghost
  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures same: \forall integer v; 0 <= v < n ==> \nth(vector(x, n), v) == x[v];
  @/
  static void vector_theorem(const int64_t *x, int64_t n)
  {
    /@ loop invariant range: 0 <= k <= n && \length(vector(x, k)) == k;
       loop invariant same: \forall integer v; 0 <= v < k ==> \nth(vector(x, k), v) == x[v];
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert append: vector(x, k + 1) == (vector(x, k) ^ [| (integer)x[k] |]); @/
    }
  }
*/

/*@ requires sign: 0 <= x;
    assigns \nothing;
    ensures exact: \result.exact ==> \result.value == sum + coefficient * x;
*/
static struct sum add_product(int64_t sum, int64_t coefficient, int64_t x)
{
  struct sum result = {false, 0};
  int64_t most = x > 1 ? INT64_MAX / x : INT64_MAX;
  /*@ assert fits: 0 <= most && most * x <= INT64_MAX; */
  if (x > 1 && (coefficient > most || coefficient < -most))
    return result;
  int64_t product = coefficient * x;
  result.exact = product < 0 ? sum >= INT64_MIN - product : sum <= INT64_MAX - product;
  result.value = result.exact ? sum + product : 0;
  return result;
}

/*@ requires range: 0 <= origin <= from <= to <= n && is_vector(x, n);
    requires start: start == dot(row, vector(x, n), origin, from);
    requires valid: \valid_read(row + (0 .. n - 1)) && \valid_read(x + (0 .. n - 1));
    assigns \nothing;
    ensures exact: \result.exact ==> \result.value == dot(row, vector(x, n), origin, to);
*/
static struct sum add_products(const int64_t *row, const int64_t *x, int64_t from, int64_t to,
                               int64_t start) /*@ ghost (int64_t origin, int64_t n) */
{
  struct sum sum = {true, start};
  /*@ loop invariant sum: from <= v <= to && (sum.exact ==> sum.value == dot(row, vector(x, n), origin, v));
      loop assigns v, sum;
      loop variant to - v;
  */
  for (int64_t v = from; v < to && sum.exact; v++) {
    /*@ assert entry: \nth(vector(x, n), v) == x[v]; */
    /*@ assert term: dot(row, vector(x, n), origin, v + 1) == sum.value + row[v] * x[v]; */
    sum = add_product(sum.value, row[v], x[v]);
  }
  return sum;
}

/*@ requires shape: 0 <= blocks <= MAX_SIDE && 0 <= columns <= MAX_SIDE;
    requires size: n == blocks * columns <= MAX_SIDE;
    requires valid: \valid_read(row + (0 .. n - 1)) && \valid_read(bound + (0 .. blocks - 1));
    requires vector: \valid_read(x + (0 .. n - 1)) && is_vector(x, n);
    assigns \nothing;
    ensures accepts: \result == ILP_FEASIBLE ==> row_holds(row, bound, vector(x, n), blocks, columns, shared);
    ensures rejects: \result == ILP_VIOLATED ==> !row_holds(row, bound, vector(x, n), blocks, columns, shared);
*/
static enum ilp_verdict check_row(const int64_t *row, const int64_t *bound, const int64_t *x,
                                  int64_t blocks, int64_t columns, bool shared)
/*@ ghost (int64_t n) */
{
  int64_t from = 0;
  int64_t carried = 0;
  /*@ loop invariant range: 0 <= i <= blocks && 0 <= from == i * columns;
      loop invariant carried: carried == (shared != 0 ? dot(row, vector(x, n), 0, from) : 0);
      loop invariant holds: row_holds(row, bound, vector(x, n), i, columns, shared);
      loop assigns i, from, carried;
      loop variant blocks - i;
  */
  for (int64_t i = 0; i < blocks; i++) {
    /*@ ghost row_theorem(i, blocks, columns); */
    struct sum sum =
        add_products(row, x, from, from + columns, carried) /*@ ghost (shared ? 0 : from, n) */;
    if (!sum.exact)
      return ILP_OVERFLOW;
    /*@ assert meets: meets(row, vector(x, n), columns, shared, i, bound[i]) <==> sum.value <= bound[i]; */
    if (sum.value > bound[i])
      return ILP_VIOLATED;
    carried = shared ? sum.value : 0;
    from += columns;
  }
  return ILP_FEASIBLE;
}

/*@ requires shape: shaped(ilp) && has_rows(ilp, matrix, bound, rows);
    requires vector: \valid_read(x + (0 .. variables(ilp) - 1)) && is_vector(x, n) && n == variables(ilp);
    assigns \nothing;
    ensures accepts: \result == ILP_FEASIBLE ==> rows_hold(ilp, matrix, bound, rows, vector(x, n), shared);
    ensures rejects: \result == ILP_VIOLATED ==> !rows_hold(ilp, matrix, bound, rows, vector(x, n), shared);
*/
static enum ilp_verdict check_rows(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound,
                                   int64_t rows, const int64_t *x, bool shared, int64_t n)
{
  /*@ loop invariant holds: 0 <= r <= rows && rows_hold(ilp, matrix, bound, r, vector(x, n), shared);
      loop assigns r;
      loop variant rows - r;
  */
  for (int64_t r = 0; r < rows; r++) {
    /*@ ghost row_theorem(r, rows, n);
              row_theorem(r, rows, ilp.blocks); */
    enum ilp_verdict verdict = check_row(matrix + r * n, bound + r * ilp.blocks, x, ilp.blocks,
                                         ilp.columns, shared) /*@ ghost (n) */;
    /*@ assert rejects: verdict == ILP_VIOLATED ==>
          !row_at_holds(ilp, matrix, bound, r, vector(x, n), shared); */
    /*@ assert accepts: verdict == ILP_FEASIBLE ==>
          row_at_holds(ilp, matrix, bound, r, vector(x, n), shared); */
    if (verdict != ILP_FEASIBLE)
      return verdict;
  }
  return ILP_FEASIBLE;
}

struct ilp_outcome check_triangle_fold(ontime_ilp ilp, const int64_t *x)
{
  int64_t n = ilp.blocks * ilp.columns;
  struct ilp_outcome outcome = {ILP_VIOLATED, 0};
  /*@ ghost vector_theorem(x, n); */
  /*@ loop invariant range: 0 <= v <= n;
      loop invariant sign: \forall integer u; 0 <= u < v ==> 0 <= x[u];
      loop assigns v;
      loop variant n - v;
  */
  for (int64_t v = 0; v < n; v++)
    if (x[v] < 0)
      return outcome;
  outcome.verdict = check_rows(ilp, ilp.b, ilp.b_bound, ilp.b_rows, x, false, n);
  if (outcome.verdict == ILP_FEASIBLE)
    outcome.verdict = check_rows(ilp, ilp.a, ilp.a_bound, ilp.a_rows, x, true, n);
  if (outcome.verdict == ILP_FEASIBLE) {
    struct sum value = add_products(ilp.objective, x, 0, n, 0) /*@ ghost (0, n) */;
    outcome.verdict = value.exact ? ILP_FEASIBLE : ILP_OVERFLOW;
    outcome.value = value.value;
  }
  return outcome;
}
