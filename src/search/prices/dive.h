/* Diving: gives a machine the set of jobs that the linear program uses most, finds prices for the
   rest, and repeats. */
#ifndef SEARCH_PRICES_DIVE_H
#define SEARCH_PRICES_DIVE_H
#include "search/prices/generation.h"

struct dive_call {
  const struct generation *root; /* over all the jobs */
  int64_t known;
  int64_t width;    /* of the beam search that tries to complete each partial schedule */
  uint64_t seed;    /* varies the choices */
  int64_t kept;     /* this many machines, drawn at random, first keep their jobs in `machine` */
  int32_t *machine; /* the schedule that gains `known`, until a better one is found */
};

/* Returns what the schedule gains afterwards. */
int64_t dive(struct dive_call call, struct budget *budget);

#endif
