/* Lawler and Moore's dynamic program for m machines, with the stamps of oracle/lawler_moore.h. */
#ifndef ORACLE_LAWLER_MOORE_MACHINES_H
#define ORACLE_LAWLER_MOORE_MACHINES_H
#include "oracle/lawler_moore.h"

/* Stamps every vector of loads that the jobs can reach on time. The loads are the digits of the
   cell's index in base d[n - 1] + 1, so there are (d[n - 1] + 1)^m cells. False if the budget ran
   out. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 0 < n;
    requires 0 < cells <= MAX_TOTAL && \valid(first_job + (0 .. cells - 1));
    requires \separated(first_job + (0 .. cells - 1), p + (0 .. n - 1));
    requires \separated(first_job + (0 .. cells - 1), d + (0 .. n - 1));
    terminates \true;
    assigns first_job[0 .. cells - 1];
*/
bool lawler_moore_machines(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                           int64_t cells, struct budget *budget);

/* The stamped cell whose digits have the greatest sum, or -1 if the budget ran out. */
/*@ requires 2 <= base && 0 < cells <= MAX_TOTAL && \valid_read(first_job + (0 .. cells - 1));
    terminates \true;
    assigns \nothing;
    ensures -1 <= \result < cells;
*/
int64_t lawler_moore_fullest(const int32_t *first_job, int64_t cells, int64_t base,
                             struct budget *budget);

#endif
