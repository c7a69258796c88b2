#include "search/solver/greedy.h"

#include "proved/base/heap.h"

/* The gain, and the selection if `machine` is not null. The heap has an entry for each machine,
   whose key is the time until which it is free. */
static int64_t fill_backwards(const struct instance *instance, struct entry *heap, int32_t *machine)
{
  for (uint32_t i = 0; i < instance->machines; i++)
    heap[i] = (struct entry){.key = INT64_MAX, .id = i + 1};
  int64_t gain = 0;
  for (int64_t j = instance->count - 1; j >= 0; j--) {
    int64_t free_until = (int64_t)heap[0].key;
    int64_t due = instance->due[j];
    int64_t start = (free_until < due ? free_until : due) - instance->length[j];
    if (machine)
      machine[j] = start >= 0 ? (int32_t)heap[0].id : 0;
    if (start >= 0) {
      gain += instance->weight[j];
      heap_replace(heap, instance->machines, (uint64_t)start, heap[0].id);
    }
  }
  return gain;
}

/* The keys fall as the loads rise. */
static int64_t fill_forwards(struct jobs jobs, const int32_t *marks, struct entry *heap,
                             int32_t *machine)
{
  for (uint32_t i = 0; i < jobs.machines; i++)
    heap[i] = (struct entry){.key = UINT64_MAX, .id = i + 1};
  int64_t gain = 0;
  for (int64_t j = 0; j < jobs.count; j++) {
    uint64_t key = heap[0].key - (uint64_t)jobs.length[j];
    bool taken = (!marks || marks[j]) && UINT64_MAX - key <= (uint64_t)jobs.due[j];
    if (machine)
      machine[j] = taken ? (int32_t)heap[0].id : 0;
    if (taken) {
      gain += jobs.weight[j];
      heap_replace(heap, jobs.machines, key, heap[0].id);
    }
  }
  return gain;
}

void offer_in_order(const struct instance *instance, const int32_t *marks, struct budget *budget,
                    struct answer *answer)
{
  struct jobs jobs = instance_jobs(instance);
  struct entry *heap = budget_alloc(budget, instance->machines, sizeof *heap);
  if (heap && fill_forwards(jobs, marks, heap, NULL) > answer_gain(answer, instance))
    fill_forwards(jobs, marks, heap, answer->machine);
  budget_free(budget, heap);
}

void fall_back_on_greedy(const struct instance *instance, struct budget *budget,
                         struct answer *answer)
{
  struct entry *heap = budget_alloc(budget, instance->machines, sizeof *heap);
  if (heap && fill_backwards(instance, heap, NULL) > answer_gain(answer, instance))
    fill_backwards(instance, heap, answer->machine);
  budget_free(budget, heap);
  if (instance->machines > 1 || instance->objective != ONTIME_TIME)
    offer_in_order(instance, NULL, budget, answer);
}

int64_t greedy_gain(const struct instance *instance, struct budget *budget)
{
  struct entry *heap = budget_alloc(budget, instance->machines, sizeof *heap);
  int64_t gain = heap ? fill_backwards(instance, heap, NULL) : 0;
  budget_free(budget, heap);
  return gain;
}
