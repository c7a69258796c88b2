/* A caller's problem: its limits, its checker, and its way to and from the solver's instance. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H
#include "base/budget.h"
#include "model/instance.h"

/* A problem that is within its limits, with the weights of its objective spelled out. */
struct problem {
  int64_t count, machines;
  const int64_t *length, *due, *weight;
  ontime_objective objective;
  int64_t total_weight;
  int64_t *ones; /* the weights of ONTIME_COUNT */
};

/* ONTIME_BAD_INPUT sets the result's error; ONTIME_STOPPED means that memory ran out. */
ontime_status problem_open(struct problem *problem, const ontime_problem *given,
                           struct budget *budget, ontime_result *result);
void problem_close(struct problem *problem, struct budget *budget);

/* Runs the proved checker, with a byte of workspace for each job, and sets the result's on_time
   and tardy, or its error. */
bool problem_check(const struct problem *problem, const ontime_schedule *schedule, uint8_t *seen,
                   ontime_result *result);

/* The instance, and what leads back from it. */
struct reduced {
  struct instance instance;
  int32_t *job;     /* the caller's number for each job of the instance */
  int32_t *machine; /* zeros, for the solver's answer */
  int64_t divisor, base, unit;
};

/* ONTIME_STOPPED if the budget runs out. Free the instance in every case. */
ontime_status problem_reduce(const struct problem *problem, uint8_t *seen, struct budget *budget,
                             struct reduced *reduced);
void reduced_free(struct reduced *reduced, struct budget *budget);

#endif
