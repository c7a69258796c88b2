/* A job's density is its weight for a unit of its length. */
#ifndef SEARCH_MODEL_DENSITY_H
#define SEARCH_MODEL_DENSITY_H
#include "base/budget.h"
#include "search/model/instance.h"
#include "trusted/gate/submit.h"

/* A key for proved/base/heap.h that rises with a number, which is at least 0; and the way back. */
uint64_t key_of(double number);
double number_of(uint64_t key);

/* Among jobs with one due date, puts the denser ones first. The jobs that are in doubt then lie
   together, which keeps the lists of the weighted program short. False if the budget runs out. */
bool order_ties_by_density(struct instance_arrays arrays, int64_t n, struct budget *budget);

#endif
