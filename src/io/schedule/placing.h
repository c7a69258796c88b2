/* Turns the entries of a plan into a schedule, filling in the machines and times that they omit. */
#ifndef IO_SCHEDULE_PLACING_H
#define IO_SCHEDULE_PLACING_H
#include "io/schedule/plan.h"

#define NO_START INT64_MAX

struct plan_entry {
  int32_t job, machine;
  bool has_machine, is_tardy;
  int64_t start, line;
  int64_t slack; /* by how much the start may be off */
};

/* For sorting: -1, 0 or 1. */
static inline int order_of(int64_t a, int64_t b)
{
  return (a > b) - (a < b);
}

/* A job with neither a machine nor a start goes to the machine that is free first. With
   `drop_late`, the entries are an order of all jobs, in which a late job is tardy but still takes
   its time. `all_runs` may be null. False at a limit. */
bool place_entries(struct plan_entry *entries, int64_t count, const struct job_list *jobs,
                   bool drop_late, struct budget *budget, struct listed_schedule *on_time,
                   struct listed_schedule *all_runs);

#endif
