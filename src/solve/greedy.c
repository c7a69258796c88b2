#include "solve/greedy.h"

struct lane {
  int64_t latest_start;
  int32_t machine;
};

/* Puts a lane in place of the root of a heap that has the latest start on top. */
static void sink(struct lane *heap, int64_t size, struct lane lane)
{
  int64_t at = 0;
  for (int64_t child = 1; child < size; at = child, child = 2 * at + 1) {
    child += child + 1 < size && heap[child + 1].latest_start > heap[child].latest_start;
    if (heap[child].latest_start <= lane.latest_start)
      break;
    heap[at] = heap[child];
  }
  heap[at] = lane;
}

/* The gain, and the selection if `machine` is not null. */
static int64_t fill(const struct instance *instance, struct lane *heap, int32_t *machine)
{
  for (int32_t i = 0; i < instance->machines; i++)
    heap[i] = (struct lane){INT64_MAX, i + 1};
  int64_t gain = 0;
  for (int64_t j = instance->count - 1; j >= 0; j--) {
    struct lane lane = heap[0];
    int64_t end = lane.latest_start < instance->due[j] ? lane.latest_start : instance->due[j];
    lane.latest_start = end - instance->length[j];
    if (machine)
      machine[j] = lane.latest_start >= 0 ? lane.machine : 0;
    if (lane.latest_start >= 0) {
      gain += instance->weight[j];
      sink(heap, instance->machines, lane);
    }
  }
  return gain;
}

void fall_back_on_greedy(const struct instance *instance, struct budget *budget,
                         struct answer *answer)
{
  struct lane *heap = budget_alloc(budget, instance->machines, sizeof *heap);
  if (heap && fill(instance, heap, NULL) > answer_gain(answer, instance))
    fill(instance, heap, answer->machine);
  budget_free(budget, heap);
}
