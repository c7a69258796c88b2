#include "base/machine_queue.h"

bool machine_queue_open(struct machine_queue *queue, int64_t machines, struct budget *budget)
{
  *queue =
      (struct machine_queue){.first = budget_alloc(budget, machines, 2 * sizeof(struct entry))};
  if (queue->first)
    queue->later = queue->first + machines;
  return queue->first;
}

void machine_queue_close(struct machine_queue *queue, struct budget *budget)
{
  budget_free(budget, queue->first);
}

void machine_queue_add(struct machine_queue *queue, int32_t machine, int64_t free_at)
{
  heap_push(queue->later, queue->later_count++, ~(uint64_t)free_at, (uint32_t)machine);
}

int32_t machine_queue_take(struct machine_queue *queue, int64_t length)
{
  struct entry *later = queue->later;
  if (queue->first_count == 0)
    for (queue->now = ~later->key; queue->later_count > 0 && ~later->key == queue->now;) {
      heap_push(queue->first, queue->first_count++, ~(uint64_t)later->id, later->id);
      heap_pop(later, queue->later_count--);
    }
  uint32_t machine = queue->first->id;
  if (length > 0) {
    heap_pop(queue->first, queue->first_count--);
    heap_push(later, queue->later_count++, ~(queue->now + (uint64_t)length), machine);
  }
  return (int32_t)machine;
}
