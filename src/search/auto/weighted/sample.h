/* Improves a schedule by solving a sample of its jobs exactly, with the others left as they are. A
   job's chance is inverse to its margin. So the sample has the jobs that are most in doubt, and a few
   at each greater distance for them to be paired with. A third of it are the jobs nearest to the due dates
   that bind, where the relaxation is furthest from a schedule. */
#ifndef SEARCH_AUTO_WEIGHTED_SAMPLE_H
#define SEARCH_AUTO_WEIGHTED_SAMPLE_H
#include "search/lists/selection.h"

/* The sample has up to 2 `size` jobs, and advances the random state. False if the budget ran out. */
bool improve_on_sample(struct lists *lists, const struct instance *instance,
                       const struct time_price_evidence *prices, int64_t size, uint64_t *random,
                       int32_t *machine);

#endif
