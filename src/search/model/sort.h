/* Orders jobs by due date, in linear time. Nothing here is proved: the gate checks all of it. */
#ifndef SEARCH_MODEL_SORT_H
#define SEARCH_MODEL_SORT_H
#include "base/budget.h"
#include "search/model/instance.h"
#include "trusted/gate/submit.h"

/* A summary of the jobs that take time and can be on time. */
struct job_summary {
  int64_t count, total, pmax, divisor, earliest, latest;
  bool sorted;
};

/* The lengths are at least 0, and their sum is at most ONTIME_MAX_TOTAL. */
struct job_summary summarise_jobs(const ontime_problem *problem);

/* Copies the summarised jobs by due date, equal ones in the caller's order, and their weights if the
   objective is `weight`. False if the budget runs out. */
bool sort_jobs(const ontime_problem *problem, const struct job_summary *summary,
               struct instance_arrays out, struct budget *budget);

#endif
