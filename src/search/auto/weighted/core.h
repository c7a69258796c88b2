/* For any weights on one machine: Lawler and Moore's program on the jobs that are in doubt. */
#ifndef SEARCH_AUTO_WEIGHTED_CORE_H
#define SEARCH_AUTO_WEIGHTED_CORE_H
#include "search/solver/prove.h"

void core_solve(const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
