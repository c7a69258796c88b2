/* Solvers for one machine and any weights, on the lists of proved/lists/lists.h. Their cost does not
   depend on how large the lengths are. */
#ifndef SEARCH_LISTS_DRIVER_H
#define SEARCH_LISTS_DRIVER_H
#include "search/solver/portfolio.h"

/* Lists over all the jobs. */
void lists_solve(const struct instance *instance, struct budget *budget, struct answer *answer);

/* Lists over the jobs around the break job, more each time, until the schedule meets the gain
   bound or the lists hold every job. */
void lists_widen(const struct instance *instance, struct budget *budget, struct answer *answer);

struct strategy lists_strategy(void);
double lists_effort(const struct instance *instance);

#endif
