/* A beam search from the last job to the first. A state is the time that each machine has left, in
   descending order. Those with the greatest bounds are kept, and none that cannot beat `known`. */
#ifndef SEARCH_PRICES_BEAM_H
#define SEARCH_PRICES_BEAM_H
#include "base/tuning.h"
#include "search/prices/pricing.h"

struct beam_call {
  const struct pricing *pricing;
  const struct job_prices *table;
  int64_t known, width;
  int32_t *machine; /* unless null, gets a selection that beats `known`, if one is found */
  /* Unless null, gets the rows of proved/prices/states.h. The search stops if there are more than
     `room`, which is at least 1. */
  int64_t *rows, room;
};

struct beam_result {
  int64_t gain;    /* `known`, or more */
  int64_t states;  /* visited */
  int64_t ceiling; /* nothing gains more; INT64_MAX if the search was stopped */
};

struct beam_result beam_search(struct beam_call call, struct budget *budget);

/* About the work of one state, in the budget's units. */
static inline int64_t beam_state_work(int64_t machines)
{
  return BEAM_STATE_WORK + BEAM_STATE_WORK_PER_MACHINE * machines;
}

#endif
