/* A beam search from the last job to the first. A state is the time that each machine has left, in
   descending order. The states with the greatest bounds are kept, unless they cannot beat `known`. */
#ifndef SEARCH_PRICES_BEAM_H
#define SEARCH_PRICES_BEAM_H
#include "base/tuning.h"
#include "search/prices/pricing.h"

struct beam_call {
  const struct pricing *pricing;
  const struct job_prices *table;
  int64_t known;
  int64_t width;    /* the most states that are kept after each job */
  int32_t *machine; /* unless null, gets a selection that beats `known`, if one is found */
  /* Unless null, gets the rows of proved/prices/states.h. The search stops if there are more than
     `room`, which is at least 1. */
  int64_t *rows;
  int64_t room;
};

struct beam_result {
  int64_t gain;       /* `known`, or more */
  int64_t states;     /* visited */
  int64_t gain_bound; /* nothing gains more; INT64_MAX if the search was stopped */
};

struct beam_result beam_search(struct beam_call call, struct budget *budget);

/* What a state claims: its undecided jobs gain at most gain_bound. */
struct state_evidence {
  int64_t undecided; /* the number of jobs, from the first */
  int64_t most_on_time;
  int64_t gain_bound;
  const int64_t *times; /* the free time of each machine, or null if each has all the time */
};

/* Writes a row of proved/prices/states.h. Returns where the row's links go. */
int64_t *write_state(struct state_evidence state, struct jobs jobs, int64_t *row);

/* About the work of one state, in the budget's units. */
static inline int64_t beam_state_work(int64_t machines)
{
  return BEAM_STATE_WORK + BEAM_STATE_WORK_PER_MACHINE * machines;
}

#endif
