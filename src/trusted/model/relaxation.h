/* A problem with no constraints that stands for one with constraints. Each schedule that meets the
   constraints gives a schedule of the relaxation at the same cost, whatever the penalties are. So a
   bound for the relaxation is a bound for the caller's problem. docs/certificates.md defines it. */
#ifndef TRUSTED_MODEL_RELAXATION_H
#define TRUSTED_MODEL_RELAXATION_H
#include "base/budget.h"
#include "trusted/model/constraints.h"

/* The relaxation starts with the caller's jobs. On several machines, a blocking job follows for each
   busy time. A job is forced if it is a blocking job, or must be on time. */
static inline int64_t relaxed_count(const ontime_problem *problem, ontime_constraints constraints)
{
  return problem->count + (machine_count(problem) > 1 ? constraints.busy_count : 0);
}

static inline bool is_forced(const ontime_problem *problem, ontime_constraints constraints,
                             int64_t job)
{
  return job >= problem->count || must_be_on_time(constraints, job);
}

/* The problem and the constraints are within their limits. `penalty` is null, or has an entry from 0 to
   below 2^62 for each job of the relaxation, which is added to its weight if it is forced. Returns the
   block that holds the arrays of `relaxed`, for budget_free; or null if memory ran out. The sums of
   `relaxed` may be beyond the limits of a problem. */
int64_t *relax_constraints(const ontime_problem *problem, ontime_constraints constraints,
                           const int64_t *penalty, struct budget *budget, ontime_problem *relaxed);

#endif
