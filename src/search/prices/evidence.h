/* Hands prices and states to the gate, in the form of proved/prices/certificate.h. */
#ifndef SEARCH_PRICES_EVIDENCE_H
#define SEARCH_PRICES_EVIDENCE_H
#include "search/prices/pricing.h"
#include "search/solver/prove.h"

struct job_price_evidence {
  const struct pricing *gain;  /* the prices that bound the gain */
  const struct pricing *count; /* the prices that show gain->most, if that is below n */
  struct table_shape gain_shape;
  struct table_shape count_shape;
};

/* How many numbers the evidence has, with so many states. */
int64_t price_evidence_size(struct job_price_evidence evidence, int64_t states);

/* Writes the evidence of a complete beam search, of `states` states, that did not beat `known`. The
   numbers must be 0 before. */
void write_price_search(struct job_price_evidence evidence, int64_t states, int64_t known,
                        int64_t *numbers, struct budget *budget);

/* Calls answer_prove_bound with the prices. Once the budget has run out, it takes only a small table. */
void submit_prices(struct job_price_evidence evidence, const struct instance *instance,
                   struct budget *budget, struct answer *answer);

/* Calls answer_prove for an answer that a complete beam search, of `states` states, did not beat. */
void submit_states(struct job_price_evidence evidence, int64_t states,
                   const struct instance *instance, struct budget *budget, struct answer *answer);

#endif
