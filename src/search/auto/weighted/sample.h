/* Improves a schedule by solving a sample of its jobs exactly, with the others left as they are. A
   job's chance is inverse to its margin. So the sample has the jobs that are most in doubt, and a few
   at each greater distance for them to be paired with. */
#ifndef SEARCH_AUTO_WEIGHTED_SAMPLE_H
#define SEARCH_AUTO_WEIGHTED_SAMPLE_H
#include "search/lists/selection.h"

/* The sample has up to `size` jobs that are on time, and as many that are tardy. It is the same on
   every run. False if the budget ran out. */
bool improve_on_sample(struct lists *lists, const struct instance *instance,
                       const struct time_price_evidence *prices, int64_t size, int32_t *machine);

#endif
