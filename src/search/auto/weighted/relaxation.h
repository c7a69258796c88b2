/* The linear relaxation, in which a job may be partly on time. It gives the time prices and the
   margins. Close the evidence with time_prices_close, whatever a function returns. */
#ifndef SEARCH_AUTO_WEIGHTED_RELAXATION_H
#define SEARCH_AUTO_WEIGHTED_RELAXATION_H
#include "search/lists/time_prices.h"

/* Gives the answer the solution, rounded down. The margins are fine enough for the selections that
   gain as much or more. False if the budget ran out. */
bool relax(const struct instance *instance, struct answer *answer,
           struct time_price_evidence *prices, struct budget *budget);

/* Like `relax`, for a known gain, with a fee for each job, and with the levels of the plain prices. False also if a fee
   is of no use: the relaxation has no more jobs than can be on time, and no fewer than its gain
   would take. */
bool relax_with_fee(const struct instance *instance, int64_t known,
                    const struct time_price_evidence *plain, struct time_price_evidence *prices,
                    struct budget *budget);

#endif
