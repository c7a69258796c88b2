/* The oracles' tables for one machine, on a workspace. */
#ifndef SOLVE_LAWLER_MOORE_TABLE_H
#define SOLVE_LAWLER_MOORE_TABLE_H
#include "model/workspace.h"

/* The table is w.i32, and is left as oracle/lawler_moore.h describes it. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w);
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || w.size.i32 <= \old(in.due[in.count - 1]);
*/
int64_t load_table_optimum(struct jobs in, struct workspace w, struct budget *budget);

/* For any weights. The table is w.u64. */
/*@ requires valid: solvable(in) && usable(w, in) && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w);
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || w.size.u64 <= \old(in.due[in.count - 1]);
*/
int64_t weight_table_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
