/* Makes the solver's instance from the caller's jobs. The order, the divisor and the cap come from
   unproved code, so this checks them: a wrong one makes the reduction invalid, never the answer. */
#ifndef MODEL_REDUCE_H
#define MODEL_REDUCE_H
#include "spec/poll.h"
#include "spec/reduction.h"

struct reduction {
  bool valid;
  int64_t base, unit; /* a gain of v for the solver is a cost of base - unit * v for the caller */
  int64_t total, total_weight;
};

/*@ predicate apart(int64_t *a, integer n, int64_t *P, int64_t *D, int64_t *W, integer N) =
      \valid(a + (0 .. n - 1)) && \separated(a + (0 .. n - 1), P + (0 .. N - 1)) &&
      \separated(a + (0 .. n - 1), D + (0 .. N - 1)) && \separated(a + (0 .. n - 1), W + (0 .. N - 1));
*/

/* Pass W == P and w == p for the paper's objective; otherwise w is an array of its own. */
/*@ requires 0 <= N <= MAX_JOBS && 0 <= n <= N && 1 <= m && 1 <= g && 0 <= cap <= MAX_TOTAL;
    requires readable(P, D, N) && \valid_read(W + (0 .. N - 1)) && \valid_read(job + (0 .. n - 1));
    requires \valid(seen + (0 .. N - 1)) && \separated(seen + (0 .. N - 1), job + (0 .. n - 1));
    requires apart(p, n, P, D, W, N) && apart(d, n, P, D, W, N) && apart(w, n, P, D, W, N);
    requires \separated(p + (0 .. n - 1), d + (0 .. n - 1));
    requires w == p ? W == P : \separated(w + (0 .. n - 1), p + (0 .. n - 1), d + (0 .. n - 1));
    terminates \true;
    assigns seen[0 .. N - 1], p[0 .. n - 1], d[0 .. n - 1], w[0 .. n - 1];
    ensures ready: \result.valid ==> ordered(p, d, n) && summable(p, n) && summable(w, n);
    ensures sums: \result.valid ==> \result.total == total(p, n) && \result.total_weight == total(w, n);
    ensures same: \result.valid ==> stands_for(P, D, W, N, m, p, d, w, n, \result.base, \result.unit);
*/
struct reduction reduce(const int64_t *P, const int64_t *D, const int64_t *W, int64_t N,
                        const int32_t *job, int64_t n, int64_t g, int64_t cap, uint8_t *seen,
                        int64_t *p, int64_t *d, int64_t *w, struct budget *budget)
    /*@ ghost (int64_t m) */;

#endif
