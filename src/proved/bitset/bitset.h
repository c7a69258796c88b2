/* Lawler and Moore's program with one bit for each load: O(nP/64) time. Lawler and Moore, "A
   Functional Equation and its Application to Resource Allocation and Sequencing Problems". */
#ifndef PROVED_BITSET_BITSET_H
#define PROVED_BITSET_BITSET_H
#include "proved/model/workspace.h"

//@ predicate bitset_fits(struct jobs in, struct workspace_size size) = in.due[in.count - 1] / 64 < size.u64;

/* The table is w.u64. If w.u32 has an entry for each load, it is left with the job that first
   reached it. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length && in.machines == 1;
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !bitset_fits{Pre}(in, w.size);
    ensures time: \let D = \old(in.due[in.count - 1]); SPENT <= (4 * in.count + 1) * (D / 64 + 1) + D + 1;
*/
int64_t bitset_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
