/* The search: all the unproved work of one call of ontime_solve. It reduces the problem, runs a
   solver, and hands the gate evidence and a schedule. */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H
#include "proved/gate/evidence.h"
#include "search/model/preprocess.h"
#include "search/solver/solver.h"
#include "trusted/model/problem.h"

struct search {
  struct prover prover;

  /* Set by the caller. run_gate allocates a workspace of that size, and calls the gate. */
  const struct solver *solver;
  double most_effort;
  ontime_observer *observer; /* may be null */
  struct gate_result (*run_gate)(struct search *, struct evidence, struct workspace_size);
  void *shell;

  /* How the call ended. After ONTIME_FAULT, `claimed` is the cost that the solver claimed, and
     `tardy` that of its schedule, or -1. */
  ontime_status status;
  ontime_stop stop;
  struct error error;
  const char *algorithm;
  int64_t claimed, tardy;

  struct budget budget;
  ontime_problem problem;
  struct reduced reduced;
  struct evidence evidence;
  const struct proved_run *run; /* of the solver that the gate is running, if any */
  struct answer *answer;        /* whose schedule the gate is about to ask for */
  const int32_t *confirming;    /* a selection to hand over instead of the answer's */
  bool submitted;               /* the gate's last run was given a schedule */
  bool claims_optimum;          /* which was called optimal */
  struct gate_result result;    /* of the gate's last run */

  int64_t observed_tardy, observed_bound; /* what the observer was told last */
};

/* False if it refuses the call. */
bool search_start(struct search *search, const ontime_problem *problem,
                  const ontime_options *options);

/* The arrays have `size` entries: one for each job, or none if memory ran out. */
void search_run(struct search *search, struct instance_arrays arrays, int64_t size);

/* Called before the gate runs, to put evidence into the solver's workspace. */
void search_fill_workspace(struct search *search, struct workspace w);

#endif
