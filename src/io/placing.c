#include "io/placing.h"

#include <stdlib.h>

struct machine {
  int64_t free;
  int32_t number;
};

static bool is_sooner(struct machine a, struct machine b)
{
  return a.free < b.free || (a.free == b.free && a.number < b.number);
}

static void sift_down(struct machine *heap, int64_t count)
{
  for (int64_t at = 0, child; (child = 2 * at + 1) < count; at = child) {
    child += child + 1 < count && is_sooner(heap[child + 1], heap[child]);
    if (!is_sooner(heap[child], heap[at]))
      return;
    struct machine parent = heap[at];
    heap[at] = heap[child];
    heap[child] = parent;
  }
}

static bool assign_machines(struct entry *entries, int64_t count, const struct job_list *jobs,
                            int64_t machines, struct budget *budget)
{
  machines = machines < count ? machines : count;
  struct machine *heap = budget_alloc(budget, machines, sizeof *heap);
  if (!heap)
    return false;
  for (int32_t i = 0; i < machines; i++)
    heap[i].number = i + 1;
  for (struct entry *entry = entries; entry < entries + count; entry++) {
    if (entry->has_machine)
      continue;
    entry->machine = entry->start == NO_START ? heap->number : 1;
    heap->free += jobs->length[entry->job];
    sift_down(heap, machines);
  }
  budget_free(budget, heap);
  return true;
}

static int order_of(int64_t a, int64_t b)
{
  return (a > b) - (a < b);
}

/* A job of length 0 goes before one that starts at the same time. */
static int compare_entries(const void *left, const void *right, void *lengths)
{
  const struct entry *a = left, *b = right;
  const int64_t *length = lengths;
  if (a->machine != b->machine)
    return order_of(a->machine, b->machine);
  if (a->start != b->start)
    return order_of(a->start, b->start);
  if (a->start != NO_START && length[a->job] != length[b->job])
    return order_of(length[a->job], length[b->job]);
  return a->line != b->line ? order_of(a->line, b->line) : order_of(a->job, b->job);
}

static void sort_entries(struct entry *entries, int64_t count, const struct job_list *jobs)
{
  for (int64_t k = 1; k < count; k++)
    if (compare_entries(&entries[k - 1], &entries[k], jobs->length) > 0) {
      qsort_r(entries, (size_t)count, sizeof *entries, compare_entries, jobs->length);
      return;
    }
}

bool place_entries(struct entry *entries, int64_t count, const struct job_list *jobs,
                   int32_t machines, bool drop_late, struct budget *budget, struct plan *plan)
{
  ontime_schedule *schedule = &plan->schedule;
  plan->line = budget_alloc(budget, count, 2 * sizeof(int64_t) + 2 * sizeof(int32_t));
  if (!plan->line || (count && !assign_machines(entries, count, jobs, machines, budget)))
    return false;
  schedule->start = plan->line + count;
  schedule->job = (int32_t *)(schedule->start + count);
  schedule->machine = schedule->job + count;
  sort_entries(entries, count, jobs);
  for (int64_t k = 0, end = 0; k < count; k++) {
    const struct entry *entry = &entries[k];
    int64_t idle_from = k > 0 && entry[-1].machine == entry->machine ? end : 0;
    int64_t start = entry->start == NO_START ? idle_from : entry->start;
    if (__builtin_add_overflow(start, jobs->length[entry->job], &end))
      end = INT64_MAX;
    if (drop_late && end > jobs->due[entry->job])
      continue;
    plan->line[schedule->count] = entry->line;
    schedule->start[schedule->count] = start;
    schedule->job[schedule->count] = entry->job;
    schedule->machine[schedule->count++] = entry->machine;
  }
  return true;
}
