/* What a unit of time is worth at each due date, if jobs may be cut. */
#ifndef SOLVE_AUTO_PRICES_H
#define SOLVE_AUTO_PRICES_H
#include "base/heap.h"
#include "spec/poll.h"

/* Sets price[j] from each job's density: its weight for a unit of length, on any scale. `left` and
   `heap` are workspace. False if the budget ran out. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && \valid_read(density + (0 .. n - 1));
    requires \valid(price + (0 .. n - 1)) && \valid(left + (0 .. n - 1));
    requires \valid(heap + (0 .. n - 1));
    requires \separated(price + (0 .. n - 1), left + (0 .. n - 1), heap + (0 .. n - 1),
                        p + (0 .. n - 1));
    requires \separated(price + (0 .. n - 1), left + (0 .. n - 1), heap + (0 .. n - 1),
                        d + (0 .. n - 1));
    terminates \true;
    assigns price[0 .. n - 1], left[0 .. n - 1], heap[0 .. n - 1];
    ensures falling: \result ==> \forall integer j; 0 <= j < n - 1 ==> price[j] >= price[j + 1];
*/
bool prices(const int64_t *p, const int64_t *d, const uint64_t *density, int64_t n, uint64_t *price,
            uint64_t *left, struct entry *heap, struct budget *budget);

#endif
