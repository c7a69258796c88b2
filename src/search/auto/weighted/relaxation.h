/* The linear relaxation, in which a job may be partly on time. It gives the time prices and the
   margins. Close the evidence with time_prices_close, whatever a function returns. */
#ifndef SEARCH_AUTO_WEIGHTED_RELAXATION_H
#define SEARCH_AUTO_WEIGHTED_RELAXATION_H
#include "search/lists/time_prices.h"

/* Takes the jobs by due date, and drops the least dense so far while one would be tardy. */
bool select_by_density(const struct instance *instance, int32_t *machine, struct budget *budget);

/* The margins are fine enough for selections that gain `known` or more. False if the budget ran
   out. */
bool relax(const struct instance *instance, int64_t known, struct time_price_evidence *prices,
           struct budget *budget);

/* Like `relax`, with a fee for each job, and with the levels of the plain prices. False also if a fee
   is of no use: the relaxation has no more jobs than can be on time, and no fewer than its gain
   would take. */
bool relax_with_fee(const struct instance *instance, int64_t known,
                    const struct time_price_evidence *plain, struct time_price_evidence *prices,
                    struct budget *budget);

#endif
