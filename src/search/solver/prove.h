/* How a solver gets its answer proved: it has the gate run a method, and recovers a schedule from
   the tables that the method leaves. */
#ifndef SEARCH_SOLVER_PROVE_H
#define SEARCH_SOLVER_PROVE_H
#include "evidence/record.h"
#include "search/solver/answer.h"
#include "trusted/gate/submit.h"

/* A solver is at work on the machines pooled into one (proved/gate/pooling.h). */
struct pooling {
  const int64_t *due;
  int64_t gain_bound; /* the least that the gate has proved */
};

/* The search's side of its dealings with the gate. */
struct submissions {
  struct gate_state *gate;
  struct reduction_numbers reduction; /* goes with each submission */
  struct bound_result latest;         /* the gate's reply, or all zeros before the first */
  struct pooling *pooling;            /* null unless the methods run on the pooled machine */
  struct evidence_record *record; /* null unless someone wants the evidence for the best bound */
};

/* A run of a method of proved/gate/methods.h. */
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

/* Every submission gives the gate its quick bound. This makes one, with no method, if there has been none. */
void submit_quick_bound(struct submissions *submissions);

/* Has the gate run a proved solver. That settles the answer, unless the budget runs out or the
   workspace is too small. */
void answer_prove(const struct instance *instance, struct budget *budget, struct answer *answer,
                  struct proved_run run);

/* Has the gate compute a bound from the evidence that run.fill writes, even if the budget has run
   out. Call it with the best schedule in the answer. It settles the answer if that schedule, or the
   greedy one, meets the bound. For a subproblem it does nothing. */
void answer_prove_bound(const struct instance *instance, struct budget *budget,
                        struct answer *answer, struct proved_run run);

#endif
