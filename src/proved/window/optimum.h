/* The window that is sure to hold an optimum. */
#ifndef PROVED_WINDOW_OPTIMUM_H
#define PROVED_WINDOW_OPTIMUM_H
#include "proved/model/bound/break_job.h"
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"

/*@ logic integer square(integer x) = x * x;

    // No window needs to be wider than the last due date, or than pmax squared.
    logic integer widest_window(int64_t *p, int64_t *d, integer n) = \min(d[n - 1], square(greatest_length(p, n)));

    predicate window_fits(struct jobs in, struct workspace_size size) =
      1 <= size.i32 && widest_window(in.length, in.due, in.count) < 64 * size.u64;
*/

/*@ requires jobs: ordered(p, d, n) && readable(p, d, n) && 1 <= n;
    requires split: is_break(p, d, n, h, gap) && (h == 0 ? gap == 0 : gap < p[h - 1]);
    terminates \true;
    assigns steps;
    ensures wide: 0 <= \result <= MAX_TOTAL && (gap == 0 || wide(p, d, n, h, \result));
    ensures narrow: \result <= widest_window(p, d, n);
    ensures time: SPENT <= n;
*/
int64_t window_width(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap);

/* The table is w.u64 and the cache w.i32. If w.u32 has an entry for each offset, it is left with
   the job that first reached it. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !window_fits{Pre}(in, w.size);
    ensures time: \let W = widest_window{Pre}(in.length, in.due, in.count);
      SPENT <= (4 * in.count + 1) * (W / 64 + 1) + 2 * (in.count + W + 1);
*/
int64_t window_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
