/* A caller's constraints: their limits, and what they ask of a schedule. */
#ifndef TRUSTED_MODEL_CONSTRAINTS_H
#define TRUSTED_MODEL_CONSTRAINTS_H
#include "trusted/model/problem.h"

/* Why the problem or its constraints are outside their limits. */
struct error constraints_error(const ontime_problem *problem, ontime_constraints constraints);

/* The first constraint that a schedule breaks. The schedule has passed the proved checker, and
   `is_listed` is workspace with an entry for each job. */
struct error broken_constraint(const ontime_problem *problem, ontime_constraints constraints,
                               const ontime_schedule *schedule, uint8_t *is_listed);

/* Whether some job must be on time, or some machine is busy. */
bool is_constrained(const ontime_problem *problem, ontime_constraints constraints);

/* When the first machine becomes free. No job can start earlier. */
int64_t first_free_time(const ontime_problem *problem, ontime_constraints constraints);

static inline ontime_constraints constraints_or_none(const ontime_constraints *constraints)
{
  return constraints ? *constraints : (ontime_constraints){0};
}

static inline bool must_be_on_time(ontime_constraints constraints, int64_t job)
{
  return constraints.must && constraints.must[job];
}

/* Machines count from 1. */
static inline int64_t free_from(ontime_constraints constraints, int64_t machine)
{
  return constraints.busy && machine <= constraints.busy_count ? constraints.busy[machine - 1] : 0;
}

#endif
