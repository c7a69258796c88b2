/* Lawler and Moore's program with one bit for each load: O(nP/64) time. Lawler and Moore, "A
   Functional Equation and its Application to Resource Allocation and Sequencing Problems". */
#ifndef SOLVE_BITSET_BITSET_H
#define SOLVE_BITSET_BITSET_H
#include "solve/bits/bits.h"

/* The most work that can be on time, or -1 if the budget runs out. */
/*@ requires ordered(p, d, n) && readable(p, d, n) && \forall integer j; 0 <= j < n ==> d[j] <= horizon;
    requires valid_bits(table, horizon) && valid_first_job(first_job, horizon);
    terminates \true;
    assigns table[0 .. horizon / 64], first_job[0 .. horizon];
    ensures range: -1 <= \result <= horizon;
    ensures optimal: 0 <= \result ==> max_gain(p, d, p, n, 1, \result);
*/
int64_t bitset_optimum(const int64_t *p, const int64_t *d, int64_t n, int64_t horizon,
                       uint64_t *table, uint32_t *first_job, struct budget *budget);

#endif
