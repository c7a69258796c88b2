/* The schedules to fall back on when a solver is stopped. From the last job to the first, each goes
   as late as it can on the machine that has the most time left. O(n log m). On one machine it takes
   all the jobs after the break job, so it is within pmax of the bound. For other problems a second schedule goes forwards,
   which is often better. */
#ifndef SEARCH_SOLVER_GREEDY_H
#define SEARCH_SOLVER_GREEDY_H
#include "search/solver/answer.h"

/* Offers the jobs in order to the machine with the least load: those whose mark is not 0, or all if
   `marks` is null. Replaces the answer's schedule if that gains more. */
void offer_in_order(const struct instance *instance, const int32_t *marks, struct budget *budget,
                    struct answer *answer);

/* Replaces the answer's schedule if a greedy schedule gains more. */
void fall_back_on_greedy(const struct instance *instance, struct budget *budget,
                         struct answer *answer);

/* What the first greedy schedule gains, or 0 if memory runs out. */
int64_t greedy_gain(const struct instance *instance, struct budget *budget);

#endif
