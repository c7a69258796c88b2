/* A problem for one machine, made of some of the jobs of another. */
#ifndef SOLVE_AUTO_SUBPROBLEM_H
#define SOLVE_AUTO_SUBPROBLEM_H
#include "solve/solver.h"

struct part {
  struct instance instance;
  int64_t *length, *due, *weight;
  int32_t *job;     /* where each of its jobs stands in the whole */
  int32_t *machine; /* room for its answer */
};

/* Makes room for every job of the whole. Call part_close whatever it returns. */
bool part_open(struct part *part, const struct instance *whole, struct budget *budget);
void part_close(struct part *part, struct budget *budget);

void part_clear(struct part *part);

/* Appends job j with a due date of its own, which is no earlier than the last. A job that cannot
   meet it is left out. */
void part_add(struct part *part, const struct instance *whole, int64_t j, int64_t due);

/* Makes the instance a reduced one, if it has a job, and returns an empty answer for it. */
struct answer part_finish(struct part *part);

#endif
