/* The solver for one machine that keeps its loads as the intervals of solve/spans.h. */
#ifndef SOLVE_INTERVALS_H
#define SOLVE_INTERVALS_H
#include "solve/race.h"

void intervals_solve(const struct instance *instance, struct budget *budget, struct answer *answer);

/* Whether the lengths are so close to each other that their sums are likely to form few
   intervals, and so long that a table of bits would be slower. */
bool intervals_suit(const struct instance *instance);

struct runner intervals_runner(const struct instance *instance);

#endif
