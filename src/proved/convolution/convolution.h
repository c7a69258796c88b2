#ifndef PROVED_CONVOLUTION_CONVOLUTION_H
#define PROVED_CONVOLUTION_CONVOLUTION_H
#include "proved/conv/grid/grid.h"
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"

/* The most that the total length and the number of jobs may add up to. */
#define CONVOLUTION_LIMIT 100000000

/*@ predicate convolution_fits(struct jobs in, struct workspace_size size) =
      \let s = total(in.length, in.count) + in.count;
      s <= CONVOLUTION_LIMIT && size.u8 >= 8 * s + 32 && size.i32 >= 5 * s &&
      size.u32 >= 4 * s + 2 && size.i64 >= 3 * s && size.u64 >= 2 * in.count + 1;

    // For n jobs, where s is their total length plus n. grid.h has `entry_steps`.
    logic integer convolution_steps(integer s, integer n) = s * ((entry_steps(s) + 11) * log2_up(n) + 3);
*/

/* The least workspace for n jobs, where s is their total length plus n. */
/*@ requires range: 0 <= n <= s <= CONVOLUTION_LIMIT;
    terminates \true;
    assigns \nothing;
    ensures sizes: \result.u8 == 8 * s + 32 && \result.i32 == 5 * s && \result.u32 == 4 * s + 2 &&
      \result.i64 == 3 * s && \result.u64 == 2 * n + 1;
*/
struct workspace_size convolution_size(int64_t n, int64_t s);

/* The most length that can be on time, or -1. GMP needs w.u8 to be aligned as by malloc. */
/*@ requires jobs: solvable(in) && in.weight == in.length && in.machines == 1;
    requires room: usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !convolution_fits{Pre}(in, w.size);
    ensures time: \let s = \old(total(in.length, in.count)) + in.count;
      s <= CONVOLUTION_LIMIT && !budget_runs_out ==> SPENT <= convolution_steps(s, in.count);
*/
int64_t convolution_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
