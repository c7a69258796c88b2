/* The method that checks a tree of branch and cut. It only reads w.i64, which starts with the number
   of lines, and then has the five arrays of proved/tree/lines.h in their order. */
#ifndef PROVED_TREE_TREE_H
#define PROVED_TREE_TREE_H
#include "proved/model/workspace.h"
#include "proved/tree/cuts.h"
#include "proved/tree/leaf.h"

enum { TREE_ARRAYS = 5 };

/*@ predicate stored_tree(struct jobs in, struct workspace w, struct tree t) =
      t.jobs == in && t.numbers == w.i64 && t.size == w.size.i64 && t.lines == w.i64[0] &&
      t.kind == w.i64 + 1 && t.vector == w.i64 + (1 + t.lines) && t.limit == w.i64 + (1 + 2 * t.lines) &&
      t.end == w.i64 + (1 + 3 * t.lines) && t.detail == w.i64 + (1 + 4 * t.lines);

    // The other branch has the opposite inequality, and nothing from the first branch is in force there.
    predicate right_fork(struct tree t, integer r) =
      \let other = t.end[r]; r < other < t.lines - 1 && t.kind[other] == LINE_AT_LEAST &&
      t.vector[other] == t.vector[r] && t.limit[other] == t.limit[r] + 1 && t.kind[other + 1] != LINE_AT_LEAST &&
      \forall integer q; r <= q < other ==> t.end[q] <= other;

    predicate right_line(struct tree t, integer r) =
      LINE_TIME_CUT <= t.kind[r] <= LINE_LEAF &&
      (t.kind[r] == LINE_LEAF ==> right_leaf(t, r)) &&
      (t.kind[r] != LINE_LEAF ==> r + 1 < t.lines && t.kind[r + 1] != LINE_AT_LEAST) &&
      (t.kind[r] == LINE_TIME_CUT ==> right_time_cut(t, r)) &&
      (t.kind[r] == LINE_PRICE_CUT ==> right_price_cut(t, r)) &&
      (t.kind[r] == LINE_AT_MOST ==> right_fork(t, r));

    predicate right_tree(struct tree t, integer known) =
      numbers_in_range(t) && t.kind[0] == LINE_AT_LEAST && t.vector[0] == 0 && t.limit[0] == known + 1 &&
      \forall integer r; 0 <= r < t.lines ==> right_line(t, r);
*/

/* `known`, if the tree shows that no selection gains more; or -1. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns \nothing;
    ensures result: \result == -1 || \result == known;
    ensures bound: 0 <= \result ==> ceiling(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures answers: !budget_runs_out && 1 <= w.size.i64 < MAX_TOTAL && 1 <= w.i64[0] && TREE_ARRAYS * w.i64[0] < w.size.i64 &&
      (\forall struct tree t; stored_tree(in, w, t) ==> right_tree(t, known)) ==> \result == known;
*/
int64_t tree_gain_bound(struct jobs in, int64_t known, struct workspace w, struct budget *budget);

#endif
