/* Machines and times for the tardy jobs, which must still be made. */
#ifndef TRUSTED_COMMAND_ANSWER_TARDY_RUNS_H
#define TRUSTED_COMMAND_ANSWER_TARDY_RUNS_H
#include "base/budget.h"
#include "trusted/command/list/job_list.h"

struct tardy_run {
  int32_t job, machine;
  int64_t start;
};

/* The tardy jobs follow the schedule in order of their due dates, each on the machine that is free
   first. Returns them by machine and in running order, for budget_free; or null if memory ran out. */
struct tardy_run *run_tardy_jobs(const struct job_list *jobs, const ontime_schedule *schedule,
                                 const bool *is_on_time);

#endif
