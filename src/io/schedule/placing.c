#include "io/schedule/placing.h"

#include "base/machine_queue.h"
#include "io/jobs/moment.h"
#include "trusted/model/constraints.h"

#include <stdlib.h>

static bool assign_machines(struct plan_entry *entries, int64_t count, const struct job_list *jobs,
                            struct budget *budget)
{
  int64_t needed = count + jobs->constraints.busy_count;
  int64_t machines = jobs->machines < needed ? jobs->machines : needed;
  struct machine_queue queue;
  if (!machine_queue_open(&queue, machines, budget))
    return false;
  for (int32_t machine = 1; machine <= machines; machine++)
    machine_queue_add(&queue, machine, free_from(jobs->constraints, machine));
  for (struct plan_entry *entry = entries; entry < entries + count; entry++) {
    if (entry->has_machine)
      continue;
    int32_t machine = machine_queue_take(&queue, jobs->length[entry->job]);
    entry->machine = entry->start == NO_START ? machine : 1;
  }
  machine_queue_close(&queue, budget);
  return true;
}

/* A job of length 0 goes before one that starts at the same time. */
static int compare_entries(const void *left, const void *right, void *lengths)
{
  const struct plan_entry *a = left, *b = right;
  const int64_t *length = lengths;
  if (a->machine != b->machine)
    return order_of(a->machine, b->machine);
  if (a->start != b->start)
    return order_of(a->start, b->start);
  if (a->start != NO_START && length[a->job] != length[b->job])
    return order_of(length[a->job], length[b->job]);
  return a->line != b->line ? order_of(a->line, b->line) : order_of(a->job, b->job);
}

static void sort_entries(struct plan_entry *entries, int64_t count, const struct job_list *jobs)
{
  for (int64_t k = 1; k < count; k++)
    if (compare_entries(&entries[k - 1], &entries[k], jobs->length) > 0) {
      qsort_r(entries, (size_t)count, sizeof *entries, compare_entries, jobs->length);
      return;
    }
}

static bool start_listing(struct listed_schedule *listed, int64_t count, struct budget *budget)
{
  ontime_schedule *schedule = &listed->schedule;
  listed->line = budget_alloc(budget, count, 2 * sizeof(int64_t) + 2 * sizeof(int32_t));
  if (!listed->line)
    return false;
  schedule->start = listed->line + count;
  schedule->job = (int32_t *)(schedule->start + count);
  schedule->machine = schedule->job + count;
  return true;
}

static void list_entry(struct listed_schedule *listed, const struct plan_entry *entry,
                       int64_t start)
{
  ontime_schedule *schedule = &listed->schedule;
  listed->line[schedule->count] = entry->line;
  schedule->start[schedule->count] = start;
  schedule->job[schedule->count] = entry->job;
  schedule->machine[schedule->count] = entry->machine;
  schedule->count++;
}

/* A start that is as near as its digits allow to the end of the job before it means that end. */
static int64_t start_of(const struct plan_entry *entry, int64_t idle_from)
{
  struct moment start = {.ticks = entry->start, .slack = entry->slack};
  return entry->start == NO_START || is_same_moment(start, idle_from) ? idle_from : entry->start;
}

bool place_entries(struct plan_entry *entries, int64_t count, const struct job_list *jobs,
                   bool drop_late, struct budget *budget, struct listed_schedule *on_time,
                   struct listed_schedule *all_runs)
{
  if (!start_listing(on_time, count, budget) ||
      (all_runs && !start_listing(all_runs, count, budget)) ||
      (count && !assign_machines(entries, count, jobs, budget)))
    return false;
  sort_entries(entries, count, jobs);
  for (int64_t k = 0, end = 0; k < count; k++) {
    const struct plan_entry *entry = &entries[k];
    if (k == 0 || entry[-1].machine != entry->machine)
      end = entry->machine > 0 ? free_from(jobs->constraints, entry->machine) : 0;
    int64_t start = start_of(entry, end);
    if (__builtin_add_overflow(start, jobs->length[entry->job], &end))
      end = INT64_MAX;
    if (all_runs)
      list_entry(all_runs, entry, start);
    if (!entry->is_tardy && !(drop_late && end > jobs->due[entry->job]))
      list_entry(on_time, entry, start);
  }
  return true;
}
