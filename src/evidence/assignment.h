/* Carries a schedule between a problem with constraints and its relaxation. Both have the same
   assignment, which gives each job its machine, or 0 if the job is tardy. What these functions give is
   checked afterwards. Each returns false if memory ran out. */
#ifndef EVIDENCE_ASSIGNMENT_H
#define EVIDENCE_ASSIGNMENT_H
#include "trusted/model/relaxation.h"

/* Each machine runs its jobs in order of their due dates. A job is left out if it would be late, or
   would make a job late that must be on time. The schedule has room for every job. */
bool schedule_assignment(const ontime_problem *problem, ontime_constraints constraints,
                         const int32_t *machine_of, struct budget *budget,
                         ontime_schedule *schedule);

/* Sets the machine of each of the caller's `jobs` jobs, from a schedule of the relaxation. */
bool assignment_from_relaxed(const ontime_problem *relaxed, int64_t jobs,
                             const ontime_schedule *schedule, struct budget *budget,
                             int32_t *machine_of);

/* Fills `out` with the relaxation's schedule for a valid schedule of the caller's `jobs` jobs. */
bool relaxed_schedule(const ontime_problem *relaxed, int64_t jobs, const ontime_schedule *schedule,
                      struct budget *budget, ontime_schedule *out);

#endif
