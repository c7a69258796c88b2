/* Lawler and Moore's dynamic program for m machines. Its table has a cell for each vector of loads:
   the loads are the digits of the cell's index in base d[n - 1] + 1. The entries are those of
   oracle/lawler_moore.h. */
#ifndef ORACLE_LAWLER_MOORE_MACHINES_H
#define ORACLE_LAWLER_MOORE_MACHINES_H
#include "oracle/lawler_moore.h"
#include "oracle/power.h"

/* The most on-time volume, or -1 if the budget ran out, and a cell whose loads add up to it. */
struct fullest {
  int64_t volume, cell;
};

/*@ requires jobs: readable(p, d, n) && ordered(p, d, n) && 0 < n && 1 <= m;
    requires size: cells == power(d[n - 1] + 1, m) <= MAX_TOTAL && \valid(first_job + (0 .. cells - 1));
    requires blank: \forall integer t; 0 <= t < cells ==> first_job[t] == 0;
    requires apart: \separated(first_job + (0 .. cells - 1), p + (0 .. n - 1)) &&
      \separated(first_job + (0 .. cells - 1), d + (0 .. n - 1));
    terminates \true;
    assigns first_job[0 .. cells - 1], steps;
    ensures optimal: 0 <= \result.volume ==> max_gain(p, d, p, n, m, \result.volume);
    ensures range: 0 <= \result.cell < cells;
    ensures answers: \result.volume < 0 ==> budget_runs_out;
    ensures time: SPENT <= n * (m * (2 * cells + 3 * m) + 1) + (m + 1) * cells;
*/
struct fullest lawler_moore_machines(const int64_t *p, const int64_t *d, int64_t n, int64_t m,
                                     int32_t *first_job, int64_t cells, struct budget *budget);

#endif
