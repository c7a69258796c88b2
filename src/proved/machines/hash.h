/* Finds repeated vectors in a table that is much smaller than the window. */
#ifndef PROVED_MACHINES_HASH_H
#define PROVED_MACHINES_HASH_H
#include "proved/machines/rows.h"
#include "spec/steps.h"

/* An earlier row with the same vector as row `count`. If it finds none, it enters row `count` in the
   hash table and returns -1. A slot holds a row's number plus 1, or 0. */
/*@ requires range: 1 <= m <= MAX_JOBS && 0 <= count < rows <= MACHINES_MAX_ROWS && 1 <= slots <= 2 * MACHINES_MAX_ROWS;
    requires valid: \valid(vectors + (0 .. row_start(m, rows) - 1)) && \valid(slot + (0 .. slots - 1));
    terminates \true;
    assigns slot[0 .. slots - 1], steps;
    ensures earlier: -1 <= \result < count;
    ensures same: 0 <= \result ==> same_vector(vectors + row_start(m, \result), vectors + row_start(m, count), m);
    ensures time: SPENT <= 9 * m + 16;
*/
int64_t find_or_enter_row(uint64_t *vectors, int64_t m, int64_t count, int32_t *slot, int64_t slots)
    /*@ ghost (int64_t rows) */;

#endif
