/* Tries every way to run some of the jobs on time, in O((m + 1)^n) time.

   The recursion goes one level down for each job taken, and tries the last jobs first. So depth k
   comes only after 2^(k-1) calls, and the stack stays small however many jobs there are. */
#include "oracle/exhaustive.h"

int64_t exhaustive_rest(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                        int64_t j, uint64_t *busy, struct budget *budget)
{
  int64_t best = 0;
  for (int64_t k = n - 1; k >= j; k--) {
    if (budget_spent(budget, 4 * m))
      return -1;
    for (int64_t i = 1; i <= m; i++) {
      if ((int64_t)busy[i] > d[k] - p[k])
        continue;
      busy[i] += (uint64_t)p[k];
      int64_t rest = exhaustive_rest(p, d, w, n, m, k + 1, busy, budget);
      busy[i] -= (uint64_t)p[k];
      if (rest < 0)
        return -1;
      if (best < w[k] + rest)
        best = w[k] + rest;
    }
  }
  return best;
}

int64_t exhaustive(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                   uint64_t *busy, struct budget *budget)
{
  return exhaustive_rest(p, d, w, n, m, 0, busy, budget);
}
