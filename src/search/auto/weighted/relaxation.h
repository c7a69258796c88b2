/* The linear relaxation, in which a job may be partly on time. Its prices and margins are the
   evidence of proved/lists/gain_bound.h. Free that with workspace_free, whatever is returned. */
#ifndef SEARCH_AUTO_WEIGHTED_RELAXATION_H
#define SEARCH_AUTO_WEIGHTED_RELAXATION_H
#include "search/solver/prove.h"

/* Takes the jobs by due date, and drops the least dense so far while one would be tardy. */
bool select_by_density(const struct instance *instance, int32_t *machine, struct budget *budget);

/* The margins are fine enough for selections that gain `known` or more. False if the budget ran
   out. */
bool relax(const struct instance *instance, int64_t known, struct workspace *prices,
           struct budget *budget);

/* The same with a fee for each job, and the levels of the plain prices. False also if the relaxation
   has no more jobs than can be on time, and no fewer than its gain would take, so that a fee is of no use. */
bool relax_with_fee(const struct instance *instance, int64_t known, struct workspace plain,
                    struct workspace *prices, struct budget *budget);

#endif
