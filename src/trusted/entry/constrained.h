/* Solving a problem with constraints, by solving relaxations of it. */
#ifndef TRUSTED_ENTRY_CONSTRAINED_H
#define TRUSTED_ENTRY_CONSTRAINED_H
#include "evidence/record.h"

/* ontime_solve_constrained, with the observer and the record of solve_recorded. */
ontime_status solve_constrained(const ontime_problem *problem, ontime_constraints constraints,
                                const ontime_options *options, ontime_observer *observer,
                                struct evidence_record *record, ontime_result *result);

/* conflict.c. Whether the jobs that must be on time can all be: ONTIME_OK if they can, and then
   `machine_of` has their machines; ONTIME_INVALID if they cannot; or else why that is not known.
   The problem and the constraints are within their limits. */
ontime_status assign_required_jobs(const ontime_problem *problem, ontime_constraints constraints,
                                   struct budget *budget, int32_t *machine_of);

#endif
