/* The schedule to fall back on when a solver is stopped: from the last job to the first, each goes
   as late as it can on the machine that has the most time left. O(n log m). On one machine it takes
   all the jobs after the break job, so it is within pmax of the bound. */
#ifndef SEARCH_SOLVER_GREEDY_H
#define SEARCH_SOLVER_GREEDY_H
#include "search/solver/answer.h"

/* Replaces the answer's schedule if the greedy schedule gains more. */
void fall_back_on_greedy(const struct instance *instance, struct budget *budget,
                         struct answer *answer);

/* What the greedy schedule gains, or 0 if memory runs out. */
int64_t greedy_gain(const struct instance *instance, struct budget *budget);

#endif
