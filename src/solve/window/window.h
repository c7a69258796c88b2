/* The dynamic program on a window of offsets around the break job; spec/window.h defines them.
   It takes O(n pmax^2 / 64) time at worst, and O(n) when the first window meets the bound. The
   exchange argument is that of Klein, Polak and Rohwedder, "On Minimizing Tardy Processing Time,
   Max-Min Skewed Convolution, and Triangular Structured ILPs", section 3. */
#ifndef SOLVE_WINDOW_WINDOW_H
#define SOLVE_WINDOW_WINDOW_H
#include "solve/bits/bits.h"
#include "spec/window.h"

/* A width that is sure to hold an optimum. */
/*@ requires ordered(p, d, n) && readable(p, d, n) && is_break(p, d, n, h, gap) && gap < MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= MAX_TOTAL && wide(p, d, n, h, \result);
*/
int64_t window_width(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap);

/* The largest offset within `width`, or -1 if the budget runs out. `redundant` cached, by length
   modulo `slots`, the jobs that brought nothing new. */
/*@ requires ordered(p, d, n) && readable(p, d, n) && is_break(p, d, n, h, gap);
    requires valid_bits(table, width) && valid_first_job(first_job, width);
    requires 1 <= slots && \valid(redundant + (0 .. slots - 1));
    terminates \true;
    assigns table[0 .. width / 64], first_job[0 .. width], redundant[0 .. slots - 1];
    ensures range: -1 <= \result <= width;
    ensures real: 0 <= \result ==> attainable(p, d, p, n, 1, \result + suffix_length(p, h, n));
    ensures optimal: 0 <= \result && (\result == gap || wide(p, d, n, h, width)) ==>
      max_gain(p, d, p, n, 1, \result + suffix_length(p, h, n));
*/
int64_t window_search(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap,
                      int64_t width, uint64_t *table, uint32_t *first_job, int32_t *redundant,
                      int64_t slots, struct budget *budget);

#endif
