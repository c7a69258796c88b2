/* Lawler and Moore's program, visiting only the loads that are new. */
#ifndef SOLVE_NEAR_LINEAR_NEAR_LINEAR_H
#define SOLVE_NEAR_LINEAR_NEAR_LINEAR_H
#include "solve/near_linear/fingerprint.h"
#include "spec/selection.h"

/* Fills a table of zeros with the stamps of oracle/lawler_moore.h, using fingerprints to the base r
   in a workspace of zeros. Returns the greatest load, or -1 if the budget ran out. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 < n;
    requires string(s, words) && d[n - 1] < 64 * words && \valid(first_job + (0 .. 64 * words - 1));
    requires \separated(s + (0 .. FINGERPRINT_SIZE(words) - 1), first_job + (0 .. 64 * words - 1),
                        p + (0 .. n - 1));
    requires \separated(s + (0 .. FINGERPRINT_SIZE(words) - 1), first_job + (0 .. 64 * words - 1),
                        d + (0 .. n - 1));
    terminates \true;
    assigns s[0 .. FINGERPRINT_SIZE(words) - 1], first_job[0 .. 64 * words - 1];
    ensures -1 <= \result <= d[n - 1];
*/
int64_t near_linear(const int64_t *p, const int64_t *d, int64_t n, uint64_t r, uint64_t *s,
                    int64_t words, int32_t *first_job, struct budget *budget);

#endif
