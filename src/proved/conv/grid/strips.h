/* The second phase of `grid`: the scan of the two strips beyond a corner. */
#ifndef PROVED_CONV_GRID_STRIPS_H
#define PROVED_CONV_GRID_STRIPS_H
#include "proved/conv/grid/staircase.h"

//@ logic integer scan_steps(integer step) = 16 * step + 16;

/* Follows the staircase on from an empty corner, a chunk of ranks at a time, until no entry beyond
   can improve on the best term. Where the indices of all the witnesses so far lie close together,
   it scans that run of indices instead of the chunk. */
/*@ requires corner: valid_query(q) && empty_corner(q.a, q.b, q.k, x, y) && 1 <= step <= MAX_ENTRIES;
    terminates \true;
    assigns steps;
    ensures entry: settled(\result, q);
    ensures time: decided_within(q.a, q.b, q.skew, q.k, x + step, y + step) ==> SPENT < scan_steps(step);
*/
int64_t scan_strips(struct query q, int64_t x, int64_t y, int64_t step);

#endif
