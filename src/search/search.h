/* The search: all the unproved work of one call of ontime_solve. It reduces the problem, runs a
   solver, submits evidence to the gate, and writes a schedule. */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H
#include "search/solver/solver.h"
#include "trusted/model/problem.h"

struct search_request {
  const struct solver *solver;
  const ontime_problem *problem;
  ontime_options options;
  double most_effort;             /* the solver does not run if its effort is above this */
  ontime_observer *observer;      /* may be null */
  struct evidence_record *record; /* may be null; the caller frees it */
};

/* Whether a call has an answer, and if not, why. */
struct diagnosis {
  ontime_status status;
  struct error error;
  const char *algorithm;
  int64_t claimed_cost; /* the solver claimed that no schedule costs less */
  int64_t cost;         /* of its schedule, or -1 if that has not passed the check */
};

/* What the search returns. It points to no array. */
struct proposal {
  struct diagnosis diagnosis;
  int64_t count;       /* of the entries that it wrote into the schedule */
  bool claims_optimum; /* for that schedule */
  ontime_stop stop;    /* the limit that kept it from an optimum, if any */
  struct observer observer;
};

/* The request must have passed check_request (search/review.h). */
struct proposal search(struct search_request request, struct gate_state *gate,
                       struct proposal_arrays arrays, struct budget *budget);

#endif
