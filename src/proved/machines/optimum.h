/* The most on-time volume on m machines, in n pmax^O(m) time. Theorem 4 of Klein, Polak and
   Rohwedder, "On Minimizing Tardy Processing Time, Max-Min Skewed Convolution, and Triangular
   Structured ILPs".

   For each job in turn, a table lists the vectors of loads (vectors.h) that lie in a window
   (window.h). The lemma on imbalance and load (imbalance/balance.h) shows that some optimum stays there. */
#ifndef PROVED_MACHINES_OPTIMUM_H
#define PROVED_MACHINES_OPTIMUM_H
#include "proved/machines/trail.h"
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"
#include "spec/lemmas/power.h"

/*@ // The most vectors that the window holds.
    logic integer window_vectors(integer m, integer pmax) = (m + 1) * power(pmax * pmax + 1, m);

    logic integer machines_steps(integer n, integer m, integer pmax) =
      20 * n * (m + 1) * (m + 1) * window_vectors(m, pmax);

    logic integer machines_rows(struct jobs in, struct workspace_size size) =
      \min(MACHINES_MAX_ROWS, \min(size.i32 / 2, (size.u64 - in.count - 1) / (2 * in.machines + 2)));

    logic integer machines_moves(struct jobs in, struct workspace_size size) =
      \min(MACHINES_MAX_MOVES, (size.u32 - 2 * machines_rows(in, size)) / MOVE_WORDS);

    // There is a row for each vector of the window and one more, and as many moves for each job.
    predicate holds_window(integer n, integer vectors, integer rows, integer moves) =
      vectors < rows && n * vectors + 1 < moves;

    // There is a row, and two moves, for each way to place the jobs.
    predicate has_all_ways(integer m, integer n, integer rows, integer moves) =
      power(m + 1, n) <= rows && 2 * power(m + 1, n) <= moves;

    // Either workspace is enough. Far less usually is.
    predicate machines_fit(struct jobs in, struct workspace_size size) =
      \let rows = machines_rows(in, size);
      \let moves = machines_moves(in, size);
      \let vectors = window_vectors(in.machines, greatest_length(in.length, in.count));
      in.count < size.u64 &&
      (holds_window(in.count, vectors, rows, moves) || has_all_ways(in.machines, in.count, rows, moves));
*/

/* The optimum, or `known` if that is greater. w.u64 holds a word for each job and one more, then two
   tables with m + 1 words in a row. w.i32 has two slots for each row. w.u32 ends with two words for
   each row, and begins with the trail, which leads to the optimum if that is above `known`. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures optimal: 0 <= \result && \result != known ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !machines_fit{Pre}(in, w.size);
    ensures time: SPENT <= machines_steps(in.count, in.machines, greatest_length{Pre}(in.length, in.count));
*/
int64_t machines_optimum(struct jobs in, int64_t known, struct workspace w, struct budget *budget);

#endif
