/* A problem as the solvers see it: ordered, scaled, and without the jobs that are hopeless or take
   no time. */
#ifndef SEARCH_MODEL_INSTANCE_H
#define SEARCH_MODEL_INSTANCE_H
#include "ontime.h"
#include "proved/model/jobs.h"

/* Meets `ordered` and `summable` of spec/selection.h: jobs are in due-date order, each has
   1 <= length <= due <= total, and there is at least one. */
struct instance {
  int64_t count;
  const int64_t *length, *due;
  const int64_t *weight; /* what a job gains: the array of lengths itself, for ONTIME_TIME */
  int64_t machines;      /* from 1 to count */
  ontime_objective objective;
  int64_t total, total_weight, pmax;
};

/* Tests all that is said of an instance above, for REQUIRE. */
bool instance_is_reduced(const struct instance *instance);

/* The part of it that a proved solver takes. */
struct jobs instance_jobs(const struct instance *in);

#endif
