/* Writes the schedules that callers get, into arrays with an entry for each job. The functions
   return the number of entries. */
#ifndef SEARCH_MODEL_SCHEDULE_H
#define SEARCH_MODEL_SCHEDULE_H
#include "search/model/preprocess.h"
#include "trusted/model/problem.h"

/* The jobs that take no time, and then those of the instance that `machine` selects. Returns -1 if
   memory ran out. */
int64_t schedule_selection(const ontime_problem *problem, const struct reduced *reduced,
                           const int32_t *machine, ontime_schedule out, struct budget *budget);

/* For a call that was stopped before its jobs were ordered: each that fits, as they come. */
int64_t schedule_as_given(const ontime_problem *problem, ontime_schedule out);

#endif
