/* Someone's schedule for a job list, as `ontime check` reads it: the CSV or JSON that `solve`
   writes, such a table in a workbook, or job names one per line. Whether it is feasible is for ontime_check to say. */
#ifndef IO_SCHEDULE_PLAN_H
#define IO_SCHEDULE_PLAN_H
#include "io/jobs/joblist.h"

struct listed_schedule {
  ontime_schedule schedule;
  int64_t *line; /* where the file lists each entry of the schedule */
};

struct plan {
  struct listed_schedule on_time;
  struct listed_schedule
      all_runs; /* with the tardy jobs that have times; empty without run_tardy */
  /* Its error says why the file, though readable, is no schedule of these jobs. */
  struct report fault;
};

/* These tell whether the file was read; if not, the report says why. The budget may be null. Free
   the plan in every case. Of the options, the encoding, the order of dates and run_tardy count. */
bool read_plan_file(const char *path, const struct job_list *jobs,
                    const struct read_options *options, struct budget *budget, struct plan *plan,
                    struct report *report);
bool read_plan_memory(const void *bytes, size_t size, const struct job_list *jobs,
                      struct budget *budget, struct plan *plan, struct report *report);
void plan_free(struct plan *plan);

#endif
