/* The oracle's exhaustive search, on a workspace. */
#ifndef PROVED_EXHAUSTIVE_OPTIMUM_H
#define PROVED_EXHAUSTIVE_OPTIMUM_H
#include "proved/model/workspace.h"

/* w.u64[i] is the load of machine i, and is left at 0. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || w.size.u64 <= in.machines;
*/
int64_t exhaustive_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
