/* A caller's problem: its limits, and what its defaults and objectives mean. */
#ifndef TRUSTED_MODEL_PROBLEM_H
#define TRUSTED_MODEL_PROBLEM_H
#include "ontime.h"

struct error {
  const char *text; /* null if there is none */
  int64_t job;      /* the job that the error is about, or -1 */
};

/* Why the problem is outside its limits. */
struct error problem_error(const ontime_problem *problem);

static inline int64_t machine_count(const ontime_problem *problem)
{
  return problem->machines ? problem->machines : 1;
}

/* What job j costs if it is tardy. */
static inline int64_t job_weight(const ontime_problem *problem, int64_t j)
{
  if (problem->objective == ONTIME_TIME)
    return problem->length[j];
  return problem->objective == ONTIME_WEIGHT ? problem->weight[j] : 1;
}

#endif
