#include "io/schedule/placing.h"

#include "proved/base/heap.h"

#include <stdlib.h>

/* Of the machines that are free first, the one with the lowest number takes the next job. A key has
   no space for both, so those machines have a heap of their own. A heap has its greatest
   key on top, so keys are complemented. */
struct machines {
  struct entry *first, *later; /* by number; by the time at which they are free */
  int64_t first_count, later_count;
  uint64_t now; /* when those in `first` are free */
};

static uint32_t take_machine(struct machines *m, int64_t length)
{
  if (m->first_count == 0)
    for (m->now = ~m->later->key; m->later_count > 0 && ~m->later->key == m->now;) {
      heap_push(m->first, m->first_count++, ~(uint64_t)m->later->id, m->later->id);
      heap_pop(m->later, m->later_count--);
    }
  uint32_t machine = m->first->id;
  if (length > 0) {
    heap_pop(m->first, m->first_count--);
    heap_push(m->later, m->later_count++, ~(m->now + (uint64_t)length), machine);
  }
  return machine;
}

static bool assign_machines(struct plan_entry *entries, int64_t count, const struct job_list *jobs,
                            struct budget *budget)
{
  int64_t machines = jobs->machines < count ? jobs->machines : count;
  struct entry *block = budget_alloc(budget, 2 * machines, sizeof *block);
  if (!block)
    return false;
  struct machines m = {.first = block, .later = block + machines};
  for (uint32_t number = 1; number <= machines; number++)
    heap_push(m.first, m.first_count++, ~(uint64_t)number, number);
  for (struct plan_entry *entry = entries; entry < entries + count; entry++) {
    if (entry->has_machine)
      continue;
    uint32_t machine = take_machine(&m, jobs->length[entry->job]);
    entry->machine = entry->start == NO_START ? (int32_t)machine : 1;
  }
  budget_free(budget, block);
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

bool place_entries(struct plan_entry *entries, int64_t count, const struct job_list *jobs,
                   bool drop_late, struct budget *budget, struct plan *plan)
{
  ontime_schedule *schedule = &plan->schedule;
  plan->line = budget_alloc(budget, count, 2 * sizeof(int64_t) + 2 * sizeof(int32_t));
  if (!plan->line || (count && !assign_machines(entries, count, jobs, budget)))
    return false;
  schedule->start = plan->line + count;
  schedule->job = (int32_t *)(schedule->start + count);
  schedule->machine = schedule->job + count;
  sort_entries(entries, count, jobs);
  for (int64_t k = 0, end = 0; k < count; k++) {
    const struct plan_entry *entry = &entries[k];
    int64_t idle_from = k > 0 && entry[-1].machine == entry->machine ? end : 0;
    int64_t start = entry->start == NO_START ? idle_from : entry->start;
    if (__builtin_add_overflow(start, jobs->length[entry->job], &end))
      end = INT64_MAX;
    if (drop_late && end > jobs->due[entry->job])
      continue;
    plan->line[schedule->count] = entry->line;
    schedule->start[schedule->count] = start;
    schedule->job[schedule->count] = entry->job;
    schedule->machine[schedule->count] = entry->machine;
    schedule->count++;
  }
  return true;
}
