/* A problem that is made of some of the jobs of another. It has one machine, unless that is changed
   before subproblem_finish. */
#ifndef SEARCH_SOLVER_SUBPROBLEM_H
#define SEARCH_SOLVER_SUBPROBLEM_H
#include "search/solver/solver.h"

struct subproblem {
  struct instance instance;
  int64_t *length, *due;
  int64_t *weight;  /* only for the objective `weight` */
  int32_t *job;     /* where each of its jobs stands in the whole */
  int32_t *machine; /* for its answer */
};

/* Allocates for every job of the whole. The objective is `time`, or that of the whole. Call subproblem_close whatever it returns. */
bool subproblem_open(struct subproblem *sub, const struct instance *whole,
                     ontime_objective objective, struct budget *budget);
void subproblem_close(struct subproblem *sub, struct budget *budget);

void subproblem_clear(struct subproblem *sub);

/* Appends job j with a due date of its own, which is no earlier than the last. A job that cannot
   meet it is left out. */
void subproblem_add(struct subproblem *sub, const struct instance *whole, int64_t j, int64_t due);

/* Like subproblem_add, with the job's times divided by a divisor of its length. */
void subproblem_add_divided(struct subproblem *sub, const struct instance *whole, int64_t j,
                            int64_t due, int64_t divisor);

/* Caps the due dates, so that an instance with a job is reduced, and returns an empty answer. */
struct answer subproblem_finish(struct subproblem *sub);

#endif
