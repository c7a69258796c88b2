/* What a solver has found so far, and how it gets that proved. */
#ifndef SEARCH_SOLVER_ANSWER_H
#define SEARCH_SOLVER_ANSWER_H
#include "base/budget.h"
#include "proved/gate/methods.h"
#include "search/model/instance.h"

struct answer {
  /* For each job of the instance its machine, from 1, or 0 if it is tardy. Each machine runs its
     jobs in the instance's order. All zeros at first, and feasible whenever a solver returns. */
  int32_t *machine;
  int64_t gain_bound; /* no schedule gains more; at first the quick bound */
  bool settled;       /* the solver claims that its schedule gains exactly gain_bound */
  bool proved;        /* and proved code has computed that number */
  const char *algorithm;
  struct prover *prover; /* null for a subproblem, whose answer needs no label */
};

/* Claims that the schedule gains `optimum` and none gains more. */
void answer_settle(struct answer *answer, int64_t optimum);

/* What the answer's schedule gains. */
int64_t answer_gain(const struct answer *answer, const struct instance *instance);

/* Tells the caller's observer that a stop would now give a schedule that gains `gain`, and that
   none gains more than `gain_bound`. A number that is no better than an earlier one is ignored, and so
   is a subproblem's report. It takes constant time, and changes nothing in the answer. */
void answer_report(const struct answer *answer, int64_t gain, int64_t gain_bound);

/* A run of a solver of proved/gate/methods.h. */
struct proved_run {
  struct method_call call;
  struct workspace_size size;
  /* Puts a selection that gains the optimum into the answer, with the help of what the solver left
     in w. False if the budget runs out. Null if the answer has one already. */
  bool (*recover)(const struct instance *, struct workspace w, int64_t optimum, struct budget *,
                  struct answer *);
  /* Unless null, this writes evidence into the workspace before the solver runs. */
  void (*fill)(const void *context, struct workspace w);
  const void *context;
};

/* Has the gate run a proved solver. That settles the answer, unless the budget runs out or the
   workspace is too small. */
void answer_prove(const struct instance *instance, struct budget *budget, struct answer *answer,
                  struct proved_run run);

/* Has the gate compute a bound from the evidence that run.fill writes, even if the budget has run
   out. Call it last, with the best schedule in the answer, settled or not. A schedule that meets
   the bound gets a certificate. */
void answer_prove_bound(struct answer *answer, struct proved_run run);

/* The way from there to the gate and the observer, which lie in a layer above the solvers. */
struct prover {
  void (*run)(struct prover *, struct answer *, const struct proved_run *);
  void (*report)(struct prover *, int64_t gain, int64_t gain_bound);
};

/* The second half of answer_prove: settles the answer if the solver returned an optimum and its
   selection can be recovered. */
bool answer_recover(const struct instance *instance, struct budget *budget, struct answer *answer,
                    const struct proved_run *run, int64_t optimum, struct workspace w);

#endif
