/* Makes the solvers' instance from the caller's jobs. Nothing here is proved: the gate checks the
   result with check_reduction. */
#ifndef SEARCH_MODEL_PREPROCESS_H
#define SEARCH_MODEL_PREPROCESS_H
#include "base/budget.h"
#include "search/model/instance.h"
#include "trusted/gate/submit.h"

/* The instance, and what leads back from it. A gain of v there is a cost of base - unit * v. */
struct reduced {
  struct instance instance;
  const int32_t *order; /* the caller's number for each job of the instance */
  int64_t divisor, base, unit;
  int64_t empty; /* how many of the caller's jobs take no time and are on time */
};

/* What the caller loses if the instance gains that much. */
static inline int64_t cost_of_gain(const struct reduced *reduced, int64_t gain)
{
  return reduced->base - reduced->unit * gain;
}

/* Writes the instance into the arrays. False if the budget runs out. */
bool preprocess(const ontime_problem *problem, struct instance_arrays arrays, struct budget *budget,
                struct reduced *reduced);

#endif
