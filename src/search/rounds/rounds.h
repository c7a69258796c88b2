/* The search for several machines, in rounds of growing work. Each round improves the prices, then
   looks for schedules with them. */
#ifndef SEARCH_ROUNDS_ROUNDS_H
#define SEARCH_ROUNDS_ROUNDS_H
#include "search/solver/answer.h"

/* Other methods that take turns with the search. Each gets about `work`, and either may be null. */
struct other_methods {
  /* Improves a schedule from the beam search. */
  void (*refill)(double work, const struct instance *, struct budget *, struct answer *);
  /* Tries to settle the answer after each round, and without end if the search runs out of memory. */
  void (*solve)(double work, const struct instance *, struct budget *, struct answer *);
};

/* Takes the answer's schedule as the one to beat. */
void search_with_prices(struct other_methods others, const struct instance *instance,
                        struct budget *budget, struct answer *answer);

#endif
