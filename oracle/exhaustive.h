/* Exhaustive search, for any weights and any number of machines. */
#ifndef ORACLE_EXHAUSTIVE_H
#define ORACLE_EXHAUSTIVE_H
#include "spec/lemmas/extension.h"
#include "spec/poll.h"

/*@ predicate searchable(int64_t *p, int64_t *d, int64_t *w, integer n, integer m) =
      readable(p, d, n) && \valid_read(w + (0 .. n - 1)) && ordered(p, d, n) && summable(w, n) &&
      1 <= m <= MAX_JOBS;

    // The jobs before j that x selects keep machine i busy for busy[i].
    predicate occupies(int64_t *p, \list<integer> x, integer j, integer m, uint64_t *busy) =
      \forall integer i; 1 <= i <= m ==> load(p, x, j, i) == busy[i];

    predicate unchanged{A, B}(uint64_t *busy, integer m) =
      \forall integer i; 1 <= i <= m ==> \at(busy[i], A) == \at(busy[i], B);

    // On machines that are this busy, the jobs from j on can gain v.
    predicate rest_attains(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer j,
                           uint64_t *busy, integer v) =
      \forall \list<integer> x; partial(p, d, x, j, m) && occupies(p, x, j, m, busy) ==>
        attainable(p, d, w, n, m, gain(w, x, j) + v);

    // The jobs from j on cannot gain more than v, if job j is tardy or on a machine up to `last`.
    predicate rest_ceiling(int64_t *p, int64_t *d, int64_t *w, integer n, integer m, integer j,
                           uint64_t *busy, integer last, integer v) =
      \forall \list<integer> x; feasible(p, d, x, n, m) && occupies(p, x, j, m, busy) &&
        (j < n ==> \nth(x, j) <= last) ==> gain(w, x, n) <= gain(w, x, j) + v;
*/

/* The most that the jobs from j on can gain, or -1 if the budget ran out. */
/*@ requires searchable(p, d, w, n, m) && 0 <= j <= n;
    requires \valid(busy + (1 .. m));
    requires \forall integer i; 1 <= i <= m ==> busy[i] <= MAX_TOTAL;
    requires \separated(busy + (1 .. m), p + (0 .. n - 1));
    requires \separated(busy + (1 .. m), d + (0 .. n - 1));
    requires \separated(busy + (1 .. m), w + (0 .. n - 1));
    terminates \true;
    decreases n - j;
    assigns busy[1 .. m];
    ensures restored: unchanged{Pre, Post}(busy, m);
    ensures range: \result == -1 || 0 <= \result <= \old(total(w, n) - total(w, j));
    ensures answers: \result < 0 ==> budget_runs_out;
    ensures attained: \result >= 0 ==> rest_attains{Pre}(p, d, w, n, m, j, busy, \result);
    ensures best: \result >= 0 ==> rest_ceiling{Pre}(p, d, w, n, m, j, busy, m, \result);
*/
int64_t exhaustive_rest(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                        int64_t j, uint64_t *busy, struct budget *budget);

/* The optimum, or -1 if the budget ran out. */
/*@ requires searchable(p, d, w, n, m);
    requires \valid(busy + (1 .. m));
    requires idle: \forall integer i; 1 <= i <= m ==> busy[i] == 0;
    requires \separated(busy + (1 .. m), p + (0 .. n - 1));
    requires \separated(busy + (1 .. m), d + (0 .. n - 1));
    requires \separated(busy + (1 .. m), w + (0 .. n - 1));
    terminates \true;
    assigns busy[1 .. m];
    ensures optimal: \result == -1 || max_gain{Pre}(p, d, w, n, m, \result);
    ensures answers: \result < 0 ==> budget_runs_out;
*/
int64_t exhaustive(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                   uint64_t *busy, struct budget *budget);

#endif
