/* Hands prices and states to the gate, in the form of proved/prices/certificate.h. */
#ifndef SEARCH_PRICES_EVIDENCE_H
#define SEARCH_PRICES_EVIDENCE_H
#include "search/prices/pricing.h"
#include "search/solver/prove.h"

struct price_evidence {
  const struct pricing *gain, *count; /* `count` is read only if gain->most needs it */
  struct table_shape gain_shape, count_shape;
};

/* As answer_prove_bound. */
void submit_prices(struct price_evidence evidence, const struct instance *instance,
                   struct budget *budget, struct answer *answer);

/* As answer_prove, for an answer that a complete beam search of that many states did not beat. */
void submit_states(struct price_evidence evidence, int64_t states, const struct instance *instance,
                   struct budget *budget, struct answer *answer);

#endif
