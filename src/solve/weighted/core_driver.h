/* For any weights on one machine: Lawler and Moore's program on the jobs that are in doubt. */
#ifndef SOLVE_WEIGHTED_CORE_DRIVER_H
#define SOLVE_WEIGHTED_CORE_DRIVER_H
#include "solve/answer.h"

void core_solve(const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
