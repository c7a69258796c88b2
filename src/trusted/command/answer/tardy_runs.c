/* Trusted: starts no tardy job before its machine is free. */
#include "trusted/command/answer/tardy_runs.h"

#include "base/machine_queue.h"
#include "trusted/model/constraints.h"

#include <stdlib.h>

static int compare_due_dates(const void *left, const void *right, void *due_dates)
{
  const struct tardy_run *a = left, *b = right;
  const int64_t *due = due_dates;
  if (due[a->job] != due[b->job])
    return due[a->job] < due[b->job] ? -1 : 1;
  return (a->job > b->job) - (a->job < b->job);
}

static int compare_places(const void *left, const void *right, void *due_dates)
{
  const struct tardy_run *a = left, *b = right;
  if (a->machine != b->machine)
    return a->machine < b->machine ? -1 : 1;
  return compare_due_dates(left, right, due_dates);
}

/* Leaves out machines that are idle, as long as each tardy job could still have one. */
static bool queue_machines(struct machine_queue *queue, const struct job_list *jobs,
                           const ontime_schedule *schedule, struct budget *budget)
{
  int64_t needed = jobs->count + jobs->constraints.busy_count;
  int64_t machines = jobs->machines < needed ? jobs->machines : needed;
  if (!machine_queue_open(queue, machines, budget))
    return false;
  int64_t k = 0;
  for (int32_t machine = 1; machine <= machines; machine++) {
    int64_t free_at = free_from(jobs->constraints, machine);
    for (; k < schedule->count && schedule->machine[k] == machine; k++)
      free_at = schedule->start[k] + jobs->length[schedule->job[k]];
    machine_queue_add(queue, machine, free_at);
  }
  return true;
}

struct tardy_run *run_tardy_jobs(const struct job_list *jobs, const ontime_schedule *schedule,
                                 const bool *is_on_time)
{
  struct budget budget;
  struct machine_queue queue;
  budget_start(&budget, NULL);
  int64_t count = jobs->count - schedule->count;
  struct tardy_run *run = queue_machines(&queue, jobs, schedule, &budget)
                              ? budget_alloc(&budget, count, sizeof *run)
                              : NULL;
  if (run) {
    for (int32_t j = 0, k = 0; j < jobs->count; j++)
      if (!is_on_time[j])
        run[k++].job = j;
    qsort_r(run, (size_t)count, sizeof *run, compare_due_dates, jobs->due);
    for (int64_t k = 0; k < count; k++) {
      run[k].machine = machine_queue_take(&queue, jobs->length[run[k].job]);
      run[k].start = (int64_t)queue.now;
    }
    qsort_r(run, (size_t)count, sizeof *run, compare_places, jobs->due);
  }
  machine_queue_close(&queue, &budget);
  return run;
}
