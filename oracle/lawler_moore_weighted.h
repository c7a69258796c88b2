/* Lawler and Moore's dynamic program in its general form: a job gains any weight. */
#ifndef ORACLE_LAWLER_MOORE_WEIGHTED_H
#define ORACLE_LAWLER_MOORE_WEIGHTED_H
#include "spec/lemmas/extension.h"
#include "spec/poll.h"
#include "spec/steps.h"

/*@ logic integer relaxed(integer kept, integer source, integer w) =
      source + w > kept ? source + w : kept;
*/

/* Lets a job of length p and weight w end at each time from low to high. False if the budget ran
   out. */
/*@ requires 1 <= p <= low && high <= MAX_TOTAL && 0 <= w;
    requires \valid(best + (0 .. high));
    requires \forall integer t; 0 <= t <= high ==> best[t] + w <= MAX_TOTAL;
    terminates \true;
    assigns best[low .. high], steps;
    ensures \result ==> \forall integer t; low <= t <= high ==>
      best[t] == relaxed(\old(best[t]), \old(best[t - p]), w);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * \max(0, high - low + 1);
*/
bool lawler_moore_relax(uint64_t *best, int64_t low, int64_t high, int64_t p, int64_t w,
                        struct budget *budget);

/* The most on-time weight on one machine, or -1 if the budget ran out. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 < n;
    requires \valid_read(w + (0 .. n - 1)) && summable(w, n);
    requires \valid(best + (0 .. d[n - 1]));
    requires blank: \forall integer t; 0 <= t <= d[n - 1] ==> best[t] == 0;
    requires \separated(best + (0 .. d[n - 1]), p + (0 .. n - 1));
    requires \separated(best + (0 .. d[n - 1]), d + (0 .. n - 1));
    requires \separated(best + (0 .. d[n - 1]), w + (0 .. n - 1));
    terminates \true;
    assigns best[0 .. d[n - 1]], steps;
    ensures optimal: \result == -1 || max_gain(p, d, w, n, 1, \result);
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures time: SPENT <= n * (2 * d[n - 1] + 1) + d[n - 1];
*/
int64_t lawler_moore_weighted(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                              uint64_t *best, struct budget *budget);

#endif
