/* The schedules to fall back on when a solver is stopped. From the last job to the first, each goes
   as late as it can on the machine that has the most time left. O(n log m). On one machine it takes
   all the jobs after the break job, so it is within pmax of the bound. For other problems a second schedule goes forwards,
   which is often better. */
#ifndef SEARCH_SOLVER_GREEDY_H
#define SEARCH_SOLVER_GREEDY_H
#include "proved/base/heap.h"
#include "search/solver/answer.h"

/* Offers the jobs in order to the machine with the least load: all of them, or those with a positive
   price. Returns the gain, and writes the selection unless `machine` is null. The heap has an entry for
   each machine. */
int64_t fill_forwards(struct jobs jobs, const double *price, struct entry *heap, int32_t *machine);

/* Replaces the answer's schedule if a greedy schedule gains more. */
void fall_back_on_greedy(const struct instance *instance, struct budget *budget,
                         struct answer *answer);

/* What the first greedy schedule gains, or 0 if memory runs out. */
int64_t greedy_gain(const struct instance *instance, struct budget *budget);

#endif
