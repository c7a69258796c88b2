/* The window that is sure to hold an optimum. */
#ifndef PROVED_WINDOW_OPTIMUM_H
#define PROVED_WINDOW_OPTIMUM_H
#include "proved/model/bound/break_job.h"
#include "proved/model/workspace.h"

/*@ predicate at_most(int64_t *p, integer n, integer pmax) = \forall integer j; 0 <= j < n ==> p[j] <= pmax;

    logic integer square(integer x) = x * x;

    // No window needs to be wider than the last due date, or than pmax squared.
    predicate sufficient_width(int64_t *p, int64_t *d, integer n, integer width) =
      d[n - 1] <= width || \exists integer pmax; at_most(p, n, pmax) && square(pmax) <= width;

    predicate window_fits(struct jobs in, struct workspace_size size) =
      1 <= size.i32 && sufficient_width(in.length, in.due, in.count, 64 * size.u64 - 1);
*/

/*@ requires jobs: ordered(p, d, n) && readable(p, d, n) && 1 <= n;
    requires split: is_break(p, d, n, h, gap) && (h == 0 ? gap == 0 : gap < p[h - 1]);
    terminates \true;
    assigns \nothing;
    ensures wide: 0 <= \result <= MAX_TOTAL && (gap == 0 || wide(p, d, n, h, \result));
    ensures narrow: \forall integer width; sufficient_width(p, d, n, width) ==> \result <= width;
*/
int64_t window_width(const int64_t *p, const int64_t *d, int64_t n, int64_t h, int64_t gap);

/* The table is w.u64 and the cache w.i32. If w.u32 has an entry for each offset, it is left with
   the job that first reached it. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w);
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !window_fits{Pre}(in, w.size);
*/
int64_t window_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
