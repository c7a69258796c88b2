/* Lawler and Moore's program for any weights on one machine, as a table over time. */
#ifndef SEARCH_LAWLER_MOORE_WEIGHTED_H
#define SEARCH_LAWLER_MOORE_WEIGHTED_H
#include "search/solver/solver.h"

void weighted_table_solve(const struct instance *instance, struct budget *budget,
                          struct answer *answer);
double weighted_table_effort(const struct instance *instance);

#endif
