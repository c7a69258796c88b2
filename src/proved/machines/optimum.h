/* The most on-time volume on m machines, in n pmax^O(m) time. Theorem 4 of Klein, Polak and
   Rohwedder, "On Minimizing Tardy Processing Time, Max-Min Skewed Convolution, and Triangular
   Structured ILPs".

   For each job in turn, a table lists the vectors of loads (vectors.h) that lie in a window
   (window.h). The lemma on imbalance and load (balance.h) shows that some optimum stays there. */
#ifndef PROVED_MACHINES_OPTIMUM_H
#define PROVED_MACHINES_OPTIMUM_H
#include "proved/machines/trail.h"
#include "proved/model/workspace.h"
#include "spec/lemmas/power.h"

/*@ logic integer machines_rows(struct jobs in, struct workspace_size size) =
      \min(MACHINES_MAX_ROWS, (size.u64 - in.count - 1) / (2 * in.machines + 2));

    // There is a row, and two moves, for each way to place the jobs. Far less is usually enough.
    predicate machines_fit(struct jobs in, struct workspace_size size) =
      \let ways = power(in.machines + 1, in.count);
      in.count < size.u64 && ways <= machines_rows(in, size) &&
      4 * machines_rows(in, size) + 2 * MOVE_WORDS * ways <= size.u32;
*/

/* The optimum, or `known` if that is greater. w.u64 holds a word for each job and one more, then two
   tables with m + 1 words in a row. w.u32 ends with four words for each row, and begins with the
   trail, which leads to the optimum if that is above `known`. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length;
    terminates \true;
    assigns WORKSPACE(w);
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures optimal: 0 <= \result && \result != known ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !machines_fit(in, w.size);
*/
int64_t machines_optimum(struct jobs in, int64_t known, struct workspace w, struct budget *budget);

#endif
