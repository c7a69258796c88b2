/* The one path from a caller's problem to a result. */
#ifndef TRUSTED_ENTRY_SOLVE_H
#define TRUSTED_ENTRY_SOLVE_H
#include "search/search.h"

/* ontime_solve_observed with a given solver. If its effort on the reduced instance is above
   `most_effort`, it does not run and the status is ONTIME_UNSUPPORTED. After ONTIME_FAULT,
   tardy_bound holds what the solver claimed, and tardy what its schedule gives, or -1 if the
   checker rejected it. */
ontime_status solve_and_certify(struct search_request request, ontime_result *result);

/* ontime_solve_observed, which also fills a record, unless that is null. A record asks for a proved
   answer, as the option `verified` does. */
ontime_status solve_recorded(const ontime_problem *problem, const ontime_options *options,
                             ontime_observer *observer, struct evidence_record *record,
                             ontime_result *result);

#endif
