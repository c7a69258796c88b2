/* Moore and Hodgson's algorithm, with the evidence that most_jobs (proved/lists/count_bound.h)
   takes. */
#ifndef SEARCH_MOORE_HODGSON_DRIVER_H
#define SEARCH_MOORE_HODGSON_DRIVER_H
#include "search/solver/solver.h"

/* Returns the most jobs that can be on time, or -1 if the budget ran out. Marks them in `machine`,
   unless that is null. */
int64_t moore_hodgson_count(const struct instance *instance, int32_t *machine, int64_t *dropped,
                            struct budget *budget);

#endif
