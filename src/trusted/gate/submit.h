/* All that the search can do with the gate's state. */
#ifndef TRUSTED_GATE_SUBMIT_H
#define TRUSTED_GATE_SUBMIT_H
#include "ontime.h"
#include "proved/gate/evidence.h"
#include "proved/model/workspace.h"

struct gate_state;

/* Where the search writes the reduced jobs. Each array has an entry for each of the caller's jobs. */
struct instance_arrays {
  int32_t *order;
  int64_t *length;
  int64_t *due;
  int64_t *weight;     /* only for the objective `weight` */
  const int64_t *ones; /* the weights for the objective `count`, which the gate has written */
};

/* The gate's arrays that the search may write. The gate checks them each time that it reads them. */
struct proposal_arrays {
  bool allocated; /* if not, memory ran out, and the search can write nothing */
  struct instance_arrays instance;
  ontime_schedule schedule; /* has room for all the jobs */
};

/* Gives the gate a new workspace for its next method, and sets `copy` to it. False if memory ran
   out, and then the workspace is empty. */
bool gate_allocate_workspace(struct gate_state *gate, struct workspace_size size,
                             struct workspace *copy);
void gate_free_workspace(struct gate_state *gate);

/* Runs prove_bound, and keeps the bounds. The method's tables stay in the workspace. */
struct bound_result submit_evidence(struct gate_state *gate, struct evidence evidence);

#endif
