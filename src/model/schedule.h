/* Builds the schedules that callers get. If memory runs out, the schedule is left empty. */
#ifndef MODEL_SCHEDULE_H
#define MODEL_SCHEDULE_H
#include "model/problem.h"

void schedule_free(ontime_schedule *schedule, struct budget *budget);

/* The jobs that take no time, and then those of the instance that reduced->machine selects. The
   schedule may take over the instance's memory, which is then only fit to be freed. */
bool schedule_selection(const struct problem *problem, struct reduced *reduced,
                        struct budget *budget, ontime_schedule *schedule);

/* For a call that was stopped before its jobs were ordered: each that fits, as they come. */
void schedule_as_given(const struct problem *problem, struct budget *budget,
                       ontime_schedule *schedule);

#endif
