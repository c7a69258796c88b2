/* Sets the first n entries of a table to zero. False if the budget ran out. */
#ifndef PROVED_MODEL_CLEAR_H
#define PROVED_MODEL_CLEAR_H
#include "spec/poll.h"
#include "spec/steps.h"

/*@ requires 0 <= n && \valid(table + (0 .. n - 1));
    terminates \true;
    assigns table[0 .. n - 1], steps;
    ensures zeros: \result ==> \forall integer k; 0 <= k < n ==> table[k] == 0;
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * n;
*/
bool clear_i32(int32_t *table, int64_t n, struct budget *budget);

/*@ requires 0 <= n && \valid(table + (0 .. n - 1));
    terminates \true;
    assigns table[0 .. n - 1], steps;
    ensures zeros: \result ==> \forall integer k; 0 <= k < n ==> table[k] == 0;
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * n;
*/
bool clear_u64(uint64_t *table, int64_t n, struct budget *budget);

#endif
