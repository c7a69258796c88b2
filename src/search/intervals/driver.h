/* The solver for one machine that keeps its loads as the intervals of proved/intervals/intervals.h. */
#ifndef SEARCH_INTERVALS_DRIVER_H
#define SEARCH_INTERVALS_DRIVER_H
#include "search/solver/portfolio.h"

void intervals_solve(const struct instance *instance, struct budget *budget, struct answer *answer);

/* Whether the lengths are so close to each other that their sums are likely to form few
   intervals, and so long that a table of bits would be slower. */
bool intervals_suit(const struct instance *instance);

struct strategy intervals_strategy(const struct instance *instance);

#endif
