/* The first prices and the first schedule, from the relaxation in which the machines pool their
   time and a job may run in part. O(n log n). */
#ifndef SEARCH_PRICES_START_H
#define SEARCH_PRICES_START_H
#include "search/prices/pricing.h"

/* Sets the prices and the rate. Returns the number of jobs up to the last due date that binds, or
   -1 without the memory. */
int64_t start_prices(struct pricing *pricing, struct budget *budget);

/* Offers the jobs that the relaxation runs to the machine with the least load, in order. Replaces
   the schedule if that gains more than `known`, and returns the greater gain. */
int64_t start_schedule(const struct pricing *pricing, int64_t known, int32_t *machine,
                       struct budget *budget);

#endif
