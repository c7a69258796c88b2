/* What solvers deal with: jobs in due-date order, and a choice of those that run on time.
   spec/reduction.h shows that the best such choice gives the optimum of spec/problem.h. */
#ifndef SPEC_SELECTION_H
#define SPEC_SELECTION_H
#include "spec/problem.h"

#define MAX_JOBS 100000000
#define MAX_TOTAL 0x4000000000000000

/*@ predicate ordered(int64_t *p, int64_t *d, integer n) =
      0 <= n <= MAX_JOBS &&
      (\forall integer j; 0 <= j < n ==> 1 <= p[j] <= d[j] <= MAX_TOTAL) &&
      (\forall integer i, j; 0 <= i <= j < n ==> d[i] <= d[j]);

    predicate readable(int64_t *p, int64_t *d, integer n) =
      \valid_read(p + (0 .. n - 1)) && \valid_read(d + (0 .. n - 1));

    // No sum of v overflows.
    predicate summable(int64_t *v, integer n) =
      nonnegative(v, n) && \forall integer j; 0 <= j <= n ==> 0 <= total(v, j) <= MAX_TOTAL;

    // A selection x puts job j on machine \nth(x, j), or leaves it tardy if that is 0.
    // The load of machine i from the jobs j < n.
    logic integer load(int64_t *p, \list<integer> x, integer n, integer i) =
      n <= 0 ? 0 : load(p, x, n - 1, i) + (\nth(x, n - 1) == i ? p[n - 1] : 0);

    // The weight of the selected jobs j < n.
    logic integer gain(int64_t *w, \list<integer> x, integer n) =
      n <= 0 ? 0 : gain(w, x, n - 1) + (\nth(x, n - 1) != 0 ? w[n - 1] : 0);

    // Run in the order of their numbers, the selected jobs are on time.
    predicate feasible(int64_t *p, int64_t *d, \list<integer> x, integer n, integer m) =
      \forall integer j; 0 <= j < n ==> 0 <= \nth(x, j) <= m &&
        (\nth(x, j) != 0 ==> load(p, x, j, \nth(x, j)) + p[j] <= d[j]);

    predicate attainable(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      \exists \list<integer> x; feasible(p, d, x, n, m) && gain(w, x, n) == v;

    predicate ceiling(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      \forall \list<integer> x; feasible(p, d, x, n, m) ==> gain(w, x, n) <= v;

    predicate max_gain(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer v) =
      attainable(p, d, w, n, m, v) && ceiling(p, d, w, n, m, v);
*/
#endif
