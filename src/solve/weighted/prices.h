/* What a unit of time is worth at each due date, if jobs may be cut. */
#ifndef SOLVE_WEIGHTED_PRICES_H
#define SOLVE_WEIGHTED_PRICES_H
#include "base/heap.h"
#include "model/jobs.h"
#include "spec/poll.h"

/* Sets price[j] from each job's density: its weight for a unit of length, on any scale. `left` and
   `heap` are workspace. False if the budget ran out. */
/*@ requires jobs: solvable(in) && \valid_read(density + (0 .. in.count - 1));
    requires valid: \let n = in.count;
      \valid(price + (0 .. n - 1)) && \valid(left + (0 .. n - 1)) && \valid(heap + (0 .. n - 1));
    requires apart: \let n = in.count;
      \separated(price + (0 .. n - 1), left + (0 .. n - 1), heap + (0 .. n - 1), in.length + (0 .. n - 1)) &&
      \separated(price + (0 .. n - 1), left + (0 .. n - 1), heap + (0 .. n - 1), in.due + (0 .. n - 1));
    terminates \true;
    assigns price[0 .. in.count - 1], left[0 .. in.count - 1], heap[0 .. in.count - 1];
    ensures falling: \result ==> \forall integer j; 0 <= j < in.count - 1 ==> price[j] >= price[j + 1];
*/
bool prices(struct jobs in, const uint64_t *density, uint64_t *price, uint64_t *left,
            struct entry *heap, struct budget *budget);

#endif
