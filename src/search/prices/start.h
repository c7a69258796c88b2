/* The first prices, from the relaxation in which the machines pool their
   time and a job may run in part. O(n log n). */
#ifndef SEARCH_PRICES_START_H
#define SEARCH_PRICES_START_H
#include "search/prices/pricing.h"

/* Sets the prices and the rate. Returns the number of jobs up to the last due date that binds, or
   -1 without the memory. */
int64_t start_prices(struct pricing *pricing, struct budget *budget);

#endif
