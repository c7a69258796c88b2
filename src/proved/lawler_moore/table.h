/* The oracles' tables, on a workspace. */
#ifndef PROVED_LAWLER_MOORE_TABLE_H
#define PROVED_LAWLER_MOORE_TABLE_H
#include "oracle/power.h"
#include "proved/model/workspace.h"

/* The table is w.i32, and is left as oracle/lawler_moore.h describes it. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || w.size.i32 <= \old(in.due[in.count - 1]);
    ensures time: \let D = \old(in.due[in.count - 1]); SPENT <= in.count * (2 * D + 1) + 3 * D + 2;
*/
int64_t load_table_optimum(struct jobs in, struct workspace w, struct budget *budget);

/* For any weights. The table is w.u64. */
/*@ requires valid: solvable(in) && usable(w, in) && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || w.size.u64 <= \old(in.due[in.count - 1]);
    ensures time: \let D = \old(in.due[in.count - 1]); SPENT <= in.count * (2 * D + 1) + 3 * D + 2;
*/
int64_t weight_table_optimum(struct jobs in, struct workspace w, struct budget *budget);

/*@ predicate vector_table_fits(struct jobs in, struct workspace_size size) =
      1 <= size.u64 && power(in.due[in.count - 1] + 1, in.machines) <= \min(size.i32, MAX_TOTAL);
*/

/* For any number of machines. The table is w.i32, and is left as oracle/lawler_moore_machines.h
   describes it. The cell of the optimum is left in w.u64[0]. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !vector_table_fits{Pre}(in, w.size);
    ensures time: \let m = in.machines; \let cells = power(\old(in.due[in.count - 1]) + 1, m);
      SPENT <= in.count * (m * (2 * cells + 3 * m) + 1) + (m + 3) * cells + m;
*/
int64_t vector_table_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
