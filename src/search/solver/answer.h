/* What a solver has found so far. */
#ifndef SEARCH_SOLVER_ANSWER_H
#define SEARCH_SOLVER_ANSWER_H
#include "base/budget.h"
#include "search/model/instance.h"
#include "search/solver/observer.h"

struct answer {
  /* For each job of the instance its machine, from 1, or 0 if it is tardy. Each machine runs its
     jobs in the instance's order. All zeros at first, and feasible whenever a solver returns. */
  int32_t *machine;
  int64_t gain_bound; /* no schedule gains more; at first the quick bound */
  bool settled;       /* the solver claims that its schedule gains exactly gain_bound */
  const char *algorithm;
  bool is_subproblem; /* its jobs are not the caller's, so its methods run outside the gate */
  struct submissions *submissions; /* see prove.h; not used for a subproblem */
  struct observer *observer;       /* null if nobody listens */
};

/* Claims that the schedule gains `optimum` and none gains more. */
void answer_settle(struct answer *answer, int64_t optimum);

/* What the answer's schedule gains. */
int64_t answer_gain(const struct answer *answer, const struct instance *instance);

/* Copies a schedule into the answer if it gains more. Returns what the answer then gains. */
int64_t answer_take_better(struct answer *answer, const struct instance *instance,
                           const int32_t *machine);

/* Tells the observer that a stop would now give a schedule that gains `gain`, and that none gains
   more than `gain_bound`. It takes constant time, and changes nothing in the answer. */
void answer_report(const struct answer *answer, int64_t gain, int64_t gain_bound);

#endif
